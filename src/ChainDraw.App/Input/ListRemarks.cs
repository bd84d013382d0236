using ChainDraw.App.Problems;
using ChainDraw.Export;
using ChainDraw.Geometry.Tables;

namespace ChainDraw.App.Input;

/// <summary>What is said of a list as a whole: how it was read, and what was passed over and why.</summary>
internal sealed class ListRemarks(ListPlaces places)
{
    private const int MostNamed = 20;

    /// <summary>After one of these a unit is a statement, as in "sizes in inches", and not a tag such as CV-101.</summary>
    private static readonly string[] UnitLeads =
        ["in", "en", "em", "are", "unit", "units", "unites", "unita", "unidades", "power", "puissance", "potenza", "potencia"];

    private readonly ListPlaces _places = places with { Language = Language.English };
    private readonly SortedDictionary<RowKind, int> _passed = [];
    private readonly List<int> _hidden = [];
    private readonly List<string> _taken = [];

    public List<ListRemark> All { get; } = [];

    /// <summary>For the terminal, after the columns that were taken for fields.</summary>
    public List<string> Notes => [.. _taken, .. ForTerminal(areWarnings: false)];

    public List<string> Warnings => [.. ForTerminal(areWarnings: true)];

    /// <summary>The units that titles and notes speak of, each with its row.</summary>
    public List<(string Unit, int Row)> UnitsSpokenOf { get; } = [];

    /// <summary>Such as "3 other rows passed over (1 header, 2 notes)".</summary>
    public string PassedOver
    {
        get
        {
            static string Counted(int count, string noun) => Invariant($"{count} {noun}{(count == 1 ? "" : "s")}");

            var kinds = _passed.Select(kind => Counted(kind.Value, Noun(kind.Key)));
            return $"{Counted(_passed.Values.Sum(), "other " + _places.RowNoun)} passed over ({string.Join(", ", kinds)})";
        }
    }

    public void Observe(ListRow row)
    {
        if (row.Kind == RowKind.Drive)
        {
            _hidden.AddRange(row.Grid.IsHidden ? [row.Number] : []);
            return;
        }
        var count = _passed[row.Kind] = _passed.GetValueOrDefault(row.Kind) + 1;
        if (row.Kind == RowKind.Header)
        {
            return;
        }
        var text = string.Join(' ', row.Grid.Typed.Select(cell => cell.Display));
        var words = Names.Words(text);
        foreach (var (lead, word) in words.Zip(words.Skip(1)))
        {
            var isUnit = UnitLeads.Contains(lead) && word.Length > 1 && word != "in" && Heading.MeasureOf(word) is not null;
            if (isUnit && !UnitsSpokenOf.Exists(each => each.Unit == word))
            {
                UnitsSpokenOf.Add((word, row.Number));
            }
        }
        if (count <= MostNamed && SettingIn(row.Grid) is { } field)
        {
            All.Add(new ListRemark("outside-table", row.Number, _ => Problem.Quote(text)) { IsWarning = true, Flag = field.Flag });
        }
        else if (count <= MostNamed && row.Kind != RowKind.Title)
        {
            var code = row.Kind switch
            {
                RowKind.Total => "passed-total",
                RowKind.Continuation => "passed-continuation",
                _ => "passed-note",
            };
            All.Add(new ListRemark(code, row.Number, _ => Problem.Quote(text)));
        }
    }

    public void TellOfColumns(ColumnChoice block, int[] hiddenColumns)
    {
        static Func<ListPlaces, string> Labels(ListColumn[] columns) => named => string.Join(", ", columns.Select(named.Column));
        bool IsEvident(ListColumn column) =>
            column.Heading.IsOwnName && column.Field == column.Heading.Field && !(block.Header.HasUnitRow && column.Unit is not null);

        var read = Array.FindAll(block.Columns, column => column.IsRead);
        if (Array.FindAll(read, column => !IsEvident(column)) is { Length: > 0 } taken)
        {
            _taken.Insert(0, $"{_places.Row(block.Header.Number)}: took {string.Join("; ", taken.Select(Taken))}.");
        }
        if (Array.FindAll(read, column => hiddenColumns.Contains(column.Index)) is { Length: > 0 } hidden)
        {
            All.Add(new ListRemark("hidden-columns", block.Header.Number, Labels(hidden)));
        }
        if (block.Problems.Count == 0 && block.Unread.ToArray() is { Length: > 0 } own)
        {
            All.Add(new ListRemark("own-columns", null, Labels(own)) { IsWarning = true });
            if (Array.FindAll(own, column => HoursHeading.Is(column.Text)) is { Length: > 0 } hours)
            {
                All.Add(new ListRemark("hours-column", null, Labels(hours)) { IsWarning = true });
            }
        }
    }

    public void TellOfFile(ListSource source, byte[] bytes)
    {
        static string Sheets(IEnumerable<Reading> sheets) => string.Join(", ", sheets.Select(sheet => Problem.Quote(sheet.SheetName!)));

        if (_hidden.Count > 0)
        {
            var more = _hidden.Count > MostNamed ? Invariant($" (+{_hidden.Count - MostNamed})") : "";
            All.Add(new ListRemark("hidden-rows", null, named => string.Join(", ", _hidden.Take(MostNamed).Select(named.RowAlone)) + more));
        }
        if (Sheets(source.Unread.Where(sheet => !sheet.IsHidden)) is { Length: > 0 } unread)
        {
            All.Add(new ListRemark("unread-sheets", null, _ => unread) { IsWarning = true });
        }
        if (Sheets(source.Unread.Where(sheet => sheet.IsHidden)) is { Length: > 0 } hidden)
        {
            All.Add(new ListRemark("hidden-sheets", null, _ => hidden));
        }
        if (source.Reading.SheetName is null && InputFile.EncodingNote(bytes, _places.FileName) is { } assumed)
        {
            All.Add(new ListRemark("old-encoding", null, _ => "") { TerminalText = assumed });
        }
    }

    private IEnumerable<string> ForTerminal(bool areWarnings) =>
        All.Where(remark => remark.IsWarning == areWarnings).Select(remark => remark.ForTerminal(places));

    private static string Noun(RowKind kind) => kind.ToString().ToLowerInvariant();

    /// <summary>The field of a line such as "Service factor: 2", which looks as if it held for the whole list.</summary>
    private static Field? SettingIn(GridRow row)
    {
        var parts = row.Typed.SelectMany(cell => cell.Text.Split([':', '='], StringSplitOptions.TrimEntries)).Where(part => part != "");
        return parts.Zip(parts.Skip(1))
            .Where(pair => new Cell(pair.Second).StartsWithNumber)
            .Select(pair => Heading.Read(pair.First).Field)
            .FirstOrDefault(field => field?.Kind == FieldKind.Number);
    }

    private string Taken(ListColumn column)
    {
        var unit = column.Unit is { Symbol: { Length: > 0 } symbol } ? $" in {(symbol == "in" ? "inches" : symbol)}" : "";
        string?[] keys = [column.Field?.Key, column.GivesApplication ? "application" : null];
        var fields = string.Join(" and ", keys.OfType<string>());
        return $"{_places.Column(column)} for {fields}{unit}{(column.IsStandIn ? ", where that is empty" : "")}";
    }
}
