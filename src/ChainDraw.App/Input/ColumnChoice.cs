using ChainDraw.App.Problems;
using ChainDraw.Geometry.Tables;

namespace ChainDraw.App.Input;

/// <summary>Decides which column of a block gives which field, from the headings and from what the cells hold.</summary>
internal sealed class ColumnChoice(ListHeader header, ListPlaces places, IReadOnlyCollection<string> flagKeys)
{
    private readonly ColumnSurvey[] _surveys = Array.ConvertAll(header.Columns, column => new ColumnSurvey(column, header));
    private int _drives;

    public ListHeader Header => header;

    /// <summary>Final once <see cref="Settle"/> has run.</summary>
    public ListColumn[] Columns { get; } = [.. header.Columns];

    public List<Problem> Problems { get; } = [];

    /// <summary>The user's own columns, and any that is refused.</summary>
    public IEnumerable<ListColumn> Unread =>
        Carried.Values.Select(index => Columns[index]).Where(column => !column.IsRead && !column.GivesUnits);

    public IEnumerable<Conventions> Conventions =>
        from column in Columns
        where column.Field?.Kind is FieldKind.Number or FieldKind.Date
        select _surveys[column.Index].Conventions;

    /// <summary>The columns for the summary: all that are not headed by a field's own name. Equal headings are numbered.</summary>
    public OrderedDictionary<(string Text, int Occurrence), int> Carried { get; } = [];

    public void Observe(GridRow row)
    {
        _drives++;
        Array.ForEach(_surveys, survey => survey.Observe(row));
    }

    public void Settle()
    {
        foreach (var column in header.Columns.Where(column => column.Field is not null))
        {
            Columns[column.Index] = column with { Field = FieldByCells(column, _surveys[column.Index]) };
        }
        foreach (var column in header.Columns.Where(GivesUnits))
        {
            Columns[column.Index] = column with { Field = null, GivesUnits = true };
        }
        foreach (var column in Array.FindAll(Columns, IsBehindGearbox))
        {
            Columns[column.Index] = column with { Field = null };
        }
        foreach (var rivals in Columns.Where(column => column.Field is not null).GroupBy(column => column.Field!.Key).ToList())
        {
            Rank([.. rivals.OrderByDescending(column => column.Heading.IsOwnName)]);
        }
        Array.ForEach(Array.FindAll(Columns, column => column.Heading.EitherShafts is not null), ChooseShaft);
        ChooseApplications();
        foreach (var column in Columns)
        {
            if (column.HasWrongUnit)
            {
                var unit = column.Heading.UnitText;
                Problems.Add(QuantityReader.WrongUnit(PlaceOf(column), unit, unit, column.Field!.Measure));
            }
            else if (column is { Field: null, Heading.EitherShafts: null, GivesUnits: false })
            {
                CheckUnknown(column, _surveys[column.Index]);
            }
            if ((column.Field is null || !column.Heading.IsOwnName) && (column.Text.Length > 0 || _surveys[column.Index].Filled > 0))
            {
                Carried[(column.Text, Carried.Keys.Count(key => key.Text == column.Text))] = column.Index;
            }
        }
    }

    /// <summary>A column under another name than the first release's may be the user's own, as Rating is when it holds IP55.</summary>
    private static Field? FieldByCells(ListColumn column, ColumnSurvey cells)
    {
        var field = column.Field!;
        if (field.Key == "centres" && cells is { HasNumbers: true, HasValues: false })
        {
            return Fields.Find(Fields.Drive, "centre_distance");
        }
        if (column.Heading.IsOwnName && field.Since == 1)
        {
            return field;
        }
        if (column.HasWrongUnit && field.Since > 1)
        {
            return null;
        }
        if (cells.Filled == 0 || (column.Unit is not null && field.Since == 1))
        {
            return field;
        }
        // A number that cannot be read must fail its row, and not be dropped.
        var keepsAnyNumber = field.Kind is FieldKind.Number or FieldKind.Date && !cells.IsSaidOtherwise;
        return cells.HasValues || (keepsAnyNumber && cells.HasNumbers && field.Since == 1) ? field : null;
    }

    /// <summary>A column named Units that holds mm or in is the field of that name, and sets the output.</summary>
    private bool GivesUnits(ListColumn column) =>
        _surveys[column.Index] is { HasUnitsOfPrevious: true } cells && !(column.Heading.IsOwnName && cells.HasValues);

    /// <summary>The motor's speed or shaft is not the sprocket's where a gearbox's is given too.</summary>
    private bool IsBehindGearbox(ListColumn column) =>
        column is { Field: { } field, Heading.IsOfMotor: true }
        && Array.Exists(Columns, other => other.Heading.IsOfGearbox && other.Field?.Key == field.Key);

    private void ChooseApplications()
    {
        var hasFactor = Has("application") || Has("load") || Has("service_factor");
        if (!hasFactor && Array.FindIndex(_surveys, survey => survey.HoldsApplications) is >= 0 and var index)
        {
            Columns[index] = Columns[index] with { GivesApplication = true };
        }
    }

    private void Rank(ListColumn[] rivals)
    {
        var first = rivals[0];
        foreach (var other in rivals.Skip(1))
        {
            if (other.Heading.IsOwnName)
            {
                Problems.Add(Problem.Of(PlaceOf(other), "column-twice", first.Field!.Key, places.Column(first)));
            }
            var isNeeded = first.Field!.Group != "title" && (!first.Heading.IsOwnName || _surveys[first.Index].Filled < _drives);
            Columns[other.Index] = isNeeded ? other with { IsStandIn = true } : other with { Field = null };
        }
    }

    private void ChooseShaft(ListColumn column)
    {
        var open = Array.FindAll(column.Heading.Keys, key => !Has(key));
        if (open.Length == 0 || !_surveys[column.Index].HasNumbers)
        {
            return;
        }
        var leaf = column.Heading.EitherShafts;
        var isAlone = header.Columns.Count(other => other.Heading.EitherShafts == leaf) == 1;
        // Beside one shaft's speed, another in rpm is the other shaft's. In a list of motors, the shaft is the motor's.
        var isOtherSpeed = leaf == "speed" && open.Length == 1 && !Has("ratio") && column.Heading.UnitText.Length > 0;
        var isMotorShaft = leaf == "bore" && open.Length == 2 && IsOfMotor("power");
        if (isAlone && (isOtherSpeed || isMotorShaft))
        {
            Columns[column.Index] = column with { Field = Fields.Find(Fields.Drive, open[0]) };
            return;
        }
        Suggest(column, "which-shaft", open);
    }

    private void CheckUnknown(ListColumn column, ColumnSurvey cells)
    {
        var name = Heading.WithoutBrackets(column.Text).Name;
        // A stored list may have a column of its own that is nearly a newer field.
        var (nearest, edits) = Names.Nearest(name, Fields.Drive.Where(field => field.Since == 1).Select(field => field.Key));
        var key = Names.Key(name);
        var isSlip = key.Length >= 3 && edits <= (key.Length < 7 ? 1 : 2) && !key.StartsWith("unit", StringComparison.Ordinal);
        if (isSlip && !column.Heading.IsKnown)
        {
            Suggest(column, "column-misspelt", [nearest]);
        }
        else if (cells.HasNumbers && Lacking(column.Heading.Hint ?? cells.Measure?.Key) is { Length: > 0 } keys)
        {
            Suggest(column, column.Heading.Hint == "gearbox" ? "column-gearbox" : "column-like-duty", keys);
        }
        else if (cells.HasNumbers && Measure.Speed.Find(column.Heading.UnitText) is not null && Lacking("speed") is [_, ..] speeds)
        {
            Suggest(column, "column-like-duty", speeds);
        }
    }

    /// <summary>A suggested heading keeps the column's unit, or its numbers would then be read in ours.</summary>
    private void Suggest(ListColumn column, string code, string[] keys)
    {
        var unit = Fields.Find(Fields.Drive, keys[0]) is { Kind: FieldKind.Number } field ? column.UnitWrittenFor(field.Measure) : null;
        Problems.Add(Problem.Of(PlaceOf(column), code, [keys]).WithHeadingUnit(unit));
    }

    /// <summary>The fields of this kind that the duty still lacks.</summary>
    private string[] Lacking(string? hint)
    {
        string[] speeds = ["driver.speed", "driven.speed"];
        string[] AllOf(params string[] keys) => keys.Any(Has) ? [] : keys;

        var hasRatio = Has("ratio") || (Has("driver.teeth") && Has("driven.teeth"));
        var lacksSpeed = speeds.Count(Has) + (hasRatio ? 1 : 0) < 2;
        var lacksEffort = AllOf("power", "driver.torque", "driven.torque", "pull").Length > 0;
        return hint switch
        {
            "power" when lacksEffort => ["power"],
            "torque" when lacksEffort => ["driver.torque", "driven.torque"],
            "speed" when lacksSpeed => Array.FindAll(speeds, key => !Has(key)),
            "ratio" when lacksSpeed => AllOf("ratio"),
            "teeth" when lacksSpeed => AllOf("driver.teeth", "driven.teeth"),
            "centre_distance" when !Has("links") => AllOf("centre_distance"),
            "bore" => AllOf("driver.bore", "driven.bore"),
            "service_factor" when !Has("application") && !Has("load") => AllOf("service_factor"),
            "gearbox" when IsOfMotor("driver.speed") => ["driver.speed"],
            _ => [],
        };
    }

    private bool IsOfMotor(string key) => Array.Exists(Columns, column => column.Field?.Key == key && column.Heading.IsOfMotor);

    private bool Has(string key) => flagKeys.Contains(key) || Array.Exists(Columns, column => column.Field?.Key == key);

    private string PlaceOf(ListColumn column) => places.Heading(header, column);
}
