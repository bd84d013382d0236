using ChainDraw.Geometry.Tables;

namespace ChainDraw.App.Input;

/// <summary>What the cells of one column are like, which shows whether its heading means what it seems to.</summary>
internal sealed class ColumnSurvey(ListColumn column, ListHeader header)
{
    private const int MostSampled = 50;

    private readonly List<string> _sample = [];

    /// <summary>For a field that came after the first release: the columns that say the same in the older way.</summary>
    private readonly ListColumn[][] _older = Array.ConvertAll<string, ListColumn[]>(
        column.Field?.Leaf switch
        {
            "torque" or "pull" => ["power"],
            "ratio" => ["driver.speed", "driven.speed"],
            _ => [],
        },
        key => Array.FindAll(header.Columns, other => other.Field?.Key == key)
    );

    private readonly Measure? _previous =
        column.Field is null or { Key: "units" } && column.Index > 0 ? header.Columns[column.Index - 1].Field?.Measure : null;

    public int Filled { get; private set; }

    /// <summary>True when some cell starts with a number, or stands for one that is not yet known.</summary>
    public bool HasNumbers { get; private set; }

    /// <summary>True when some cell is a value of the field, in a row that does not give the same thing otherwise.</summary>
    public bool HasValues { get; private set; }

    /// <summary>True when every row gives the same thing in the older way, as a power beside a torque does.</summary>
    public bool IsSaidOtherwise { get; private set; } = true;

    /// <summary>The measure of a unit that a cell carries, in a column that may be the user's own.</summary>
    public Measure? Measure { get; private set; }

    /// <summary>True when some cell is nothing but a unit of the column before.</summary>
    public bool HasUnitsOfPrevious { get; private set; }

    /// <summary>True under a heading such as Machine, when at least half of the first cells name applications.</summary>
    public bool HoldsApplications =>
        column is { Field.Key: "name", Heading.IsOwnName: false }
        && Names.Words(column.Text) is [var word]
        && Vocabulary.Shared.MachineOf(word) == "any"
        && _sample.Count > 0
        && 2 * _sample.Count(text => ApplicationNames.CountNamedBy(text) > 0) >= _sample.Count;

    public Conventions Conventions { get; } = new();

    public void Observe(GridRow row)
    {
        var cell = row.At(column.Index);
        if (cell.IsEmpty)
        {
            return;
        }
        if (++Filled <= MostSampled)
        {
            _sample.Add(cell.Text);
        }
        HasNumbers = HasNumbers || cell.StartsWithNumber || cell.Fault is not null || IsAwaited(cell);
        Conventions.Observe(column.Field?.Kind == FieldKind.Date ? FieldKind.Date : FieldKind.Number, cell);
        HasUnitsOfPrevious |= _previous?.Units.Length > 1 && cell.Text.Length > 1 && _previous.Find(cell.Text) is not null;
        if (column.Field is null or { Since: > 1 } || !column.Heading.IsOwnName)
        {
            Measure ??= MeasureIn(cell);
        }
        if (column.Field is not { } field)
        {
            return;
        }
        // "About 5" is a power that cannot be read, whereas a Shaft column may hold a steel such as C45.
        HasNumbers |= field.Leaf is "power" or "speed" or "centre_distance" && cell.Text.AsSpan().ContainsAnyInRange('0', '9');
        var isSaidOtherwise = _older.Length > 0 && _older.All(others => others.Any(other => !row.At(other.Index).IsEmpty));
        IsSaidOtherwise &= isSaidOtherwise;
        var isInDoubt = !column.Heading.IsOwnName || field.Since > 1 || field.Key is "centres" or "units";
        HasValues = HasValues || (isInDoubt && !isSaidOtherwise && FieldValue.Reads(field, cell with { DefaultUnit = column.Unit }));
    }

    private static bool IsAwaited(Cell cell) => cell.Text.Trim().ToUpperInvariant() is "TBD" or "TBC" or "TBA" or "?";

    private static Measure? MeasureIn(Cell cell) =>
        cell.StartsWithNumber && NumberText.Read(cell.Display) is { Rest.Length: > 1 } number ? Heading.MeasureOf(number.Rest) : null;
}
