using ChainDraw.App.Problems;
using ChainDraw.Export;
using ChainDraw.Geometry;
using ChainDraw.Geometry.Tables;

namespace ChainDraw.App.Input;

/// <summary>A spreadsheet of drives, in one or more blocks that each have their header.</summary>
internal sealed class DriveList
{
    private const int MostBlocks = 1000;

    private readonly Conventions _conventions = new();
    private readonly OrderedDictionary<ListHeader, ColumnChoice> _blocks = [];
    private readonly Dictionary<int, DriveFields> _replaced = [];
    private readonly IEnumerable<ListRow> _rows;

    /// <summary>Reads the whole file once, to hold it to the limits and to learn its columns and how it writes numbers and dates.</summary>
    /// <param name="bytes">The file.</param>
    /// <param name="name">Its name, whose ending tells a workbook from text.</param>
    /// <param name="flags">Values that will override every row's.</param>
    public DriveList(byte[] bytes, string name, IEnumerable<KeyValuePair<Field, Cell>>? flags = null)
    {
        Flags = [.. flags ?? []];
        var given = Flags.Where(flag => !flag.Value.IsBlank).Select(flag => flag.Key.Key).ToList();
        var source = ListSource.Choose(bytes, name);
        Places = new ListPlaces(name, source.IsTransposed, new DriveFields().With(Flags).Language ?? Language.English);
        Remarks = new ListRemarks(Places);
        var flagsGiveDuty = given.Exists(key => key is "driver.speed" or "driven.speed" or "driver.teeth" or "driver.part");
        _rows = new ListScanner(source.GivenHeader, flagsGiveDuty).Scan(source.Reading.Rows);
        Survey(given);
        foreach (var block in _blocks.Values)
        {
            block.Settle();
            _conventions.Learn(block.Conventions);
        }
        foreach (var block in _blocks.Values.Reverse())
        {
            CastDoubts(block.Columns);
            Remarks.TellOfColumns(block, source.Reading.HiddenColumns);
        }
        Remarks.TellOfFile(source, bytes);
        CarriedHeadings = [.. _blocks.Values.SelectMany(block => block.Carried.Keys).Distinct()];
    }

    public string Name => Places.FileName;
    public int Count { get; private set; }
    public List<KeyValuePair<Field, Cell>> Flags { get; }
    public ListPlaces Places { get; }
    public ListRemarks Remarks { get; }

    /// <summary>The user's columns that the summary carries, from all blocks.</summary>
    public (string Text, int Occurrence)[] CarriedHeadings { get; }

    /// <summary>The drives.</summary>
    /// <exception cref="Problem">A header is in doubt, so that no row under it can be trusted.</exception>
    public IEnumerable<ListRow> Rows => HeaderProblems is { Count: > 0 } problems ? throw Refusal(problems) : UncheckedRows;

    /// <summary>The drives, even under a header that is in doubt.</summary>
    public IEnumerable<ListRow> UncheckedRows => _rows.Where(row => row.Kind == RowKind.Drive);

    /// <summary>Empty when the rows can be trusted. Harmless unread columns are no faults, and are named once the list is read.</summary>
    public List<Problem> HeaderProblems => [.. _blocks.Values.SelectMany(block => block.Problems)];

    public Problem Refusal(List<Problem> problems) => Problem.All(problems).In(Places.Language).At(Place.Form);

    public static bool IsList(string path) =>
        Path.GetExtension(path).ToLowerInvariant() is ".csv" or ".tsv" or ".xlsx" or ".xlsm" or ".xls";

    /// <summary>Takes a drive in place of a row's cells. The row keeps its language and the user's own columns.</summary>
    public void Replace(int rowNumber, DriveFields drive) => _replaced[rowNumber] = drive;

    public bool IsReplaced(ListRow row) => _replaced.ContainsKey(row.Number);

    public string DriveName(ListRow row)
    {
        var name = _replaced.TryGetValue(row.Number, out var drive)
            ? drive.Cells.GetValueOrDefault(Fields.Find(Fields.Drive, "name")!)
            : CellOf(row, "name");
        return Accents.Composed(name?.Display ?? "");
    }

    public DriveFields FieldsOf(ListRow row)
    {
        if (!_replaced.TryGetValue(row.Number, out var drive))
        {
            return (CellsOf(row) ?? throw Problem.Of(Places.Column(0), "above-header")).Read().With(Flags);
        }
        if (CellOf(row, "language") is { IsEmpty: false } language)
        {
            drive.Cells[Fields.Find(Fields.Drive, "language")!] = language;
        }
        return drive.With(Flags);
    }

    /// <summary>Names a row's fields by its columns, or by the flags that override them.</summary>
    public Place PlaceOf(ListRow row)
    {
        string? NameOf(string key, Language language) =>
            ColumnOf(row, key) is { } column ? (Places with { Language = language }).Column(column) : null;

        return IsReplaced(row) ? Place.Form : Place.Column(NameOf).WithFlags(Flags.Select(flag => flag.Key.Key));
    }

    public ListColumn? CarriedColumn(ListRow row, (string Text, int Occurrence) heading) =>
        row.Header is { } header && _blocks[header].Carried.TryGetValue(heading, out var index) ? _blocks[header].Columns[index] : null;

    /// <summary>The column that gives a row the field of a key in the file, even if the row has been replaced.</summary>
    public ListColumn? ColumnOf(ListRow row, string key) => CellsOf(row)?.ColumnOf(key);

    /// <summary>Those of a row's values in the file that can be read, even if the row has been replaced.</summary>
    public Values ValuesInFile(ListRow row)
    {
        try
        {
            return CellsOf(row) is { } cells ? DriveInput.Readable(cells.Read().With(Flags)) : [];
        }
        catch (Problem)
        {
            return [];
        }
    }

    private Cell? CellOf(ListRow row, string key) => ColumnOf(row, key) is { } column ? row.Grid.At(column.Index) : null;

    private RowFields? CellsOf(ListRow row) =>
        row.Header is { } header ? new RowFields(row.Grid, _blocks[header].Columns, Places, _conventions) : null;

    private void Survey(List<string> flagKeys)
    {
        foreach (var (index, row) in _rows.Index())
        {
            Count += row.Kind == RowKind.Drive ? 1 : 0;
            if (Count > Grid.MostRows || index > 2 * Grid.MostRows)
            {
                throw Grid.TooManyRows(Name);
            }
            Remarks.Observe(row);
            if (row is { Kind: RowKind.Drive, Header: { } header })
            {
                if (!_blocks.TryGetValue(header, out var block))
                {
                    _blocks[header] = block = new ColumnChoice(header, Places, flagKeys);
                }
                block.Observe(row.Grid);
            }
            if (_blocks.Count > MostBlocks)
            {
                throw Problem.Of(Name, "too-many-headers");
            }
        }
        if (_blocks.Count == 0)
        {
            throw Problem.Of(Name, "no-drives");
        }
    }

    /// <summary>A column with no unit is not taken in ours when a note, or the same column of another block, has another.</summary>
    private void CastDoubts(ListColumn[] columns)
    {
        foreach (var column in Array.FindAll(columns, column => column is { Unit: null, Field.Measure.Units.Length: > 1 }))
        {
            var measure = column.Field!.Measure;
            var ofBlocks =
                from block in _blocks.Values
                from other in block.Columns
                where block.Columns != columns && other.Field?.Key == column.Field.Key && other.Unit is not null
                select (Unit: other.Unit!.Symbol, Row: block.Header.Number);
            var spoken = Remarks.UnitsSpokenOf.Concat(ofBlocks).Where(each => measure.Find(each.Unit) is not null).ToList();
            if (spoken.Count > 0 && spoken.TrueForAll(each => measure.Find(each.Unit) != measure.Units[0]))
            {
                columns[column.Index] = column with { Doubt = new Notice("unit-in-doubt", Places.RowAlone(spoken[0].Row), spoken[0].Unit) };
            }
        }
    }
}
