using ChainDraw.Geometry;

namespace ChainDraw.App.Input;

/// <summary>A column of a list: a field, perhaps with its unit, or something of the user's own.</summary>
/// <param name="Index">Counted from 0.</param>
/// <param name="Text">The heading as written.</param>
/// <param name="Heading">What it says, with any unit that a row of units adds.</param>
internal sealed record ListColumn(int Index, string Text, Heading Heading)
{
    /// <summary>The field that it is taken for, once its cells have been seen.</summary>
    public Field? Field { get; init; } = Heading.Field;

    /// <summary>True when another column gives the field, and this one only where that is empty.</summary>
    public bool IsStandIn { get; init; }

    /// <summary>True when its cells are also the application, in the rows where they name one.</summary>
    public bool GivesApplication { get; init; }

    /// <summary>True when its cells are the units of the column before it.</summary>
    public bool GivesUnits { get; init; }

    /// <summary>Why a bare number in it cannot be taken in the usual unit.</summary>
    public Notice? Doubt { get; init; }

    public bool IsRead => Field is not null || GivesApplication;

    public Unit? Unit => Field?.Measure.Find(Heading.UnitText);

    public bool HasWrongUnit => Field?.Kind == FieldKind.Number && Heading.UnitText is not ("" or "-") && Unit is null;

    public static ListColumn Of(int index, string text) => new(index, text.Trim(), Heading.Read(text.Trim()));

    /// <summary>What in the heading is, or may be, a unit of this measure.</summary>
    public string? UnitWrittenFor(Measure measure)
    {
        var unit =
            Heading.UnitText.Length > 0 ? Heading.UnitText
            : measure.Find("in") is not null && new HeadingWords(Text).EndsInIn ? "in"
            : Heading.WithoutBrackets(Text).Unit;
        // A bracket that we cannot read may hold a unit that we do not know.
        var mayBeUnit = measure.Units.Length > 1 && unit is not ("" or "-") && Heading.MeasureOf(unit) is null;
        return mayBeUnit || measure.Find(unit) is not null ? unit : null;
    }

    /// <summary>With what a row of units has above or below the heading.</summary>
    public ListColumn WithUnit(string unit)
    {
        var measure = Heading.MeasureOf(unit);
        if (Heading.UnitText.Length > 0 && Heading.Field is { Kind: FieldKind.Number } field)
        {
            var agrees = measure is null || field.Measure.Find(unit) == field.Measure.Find(Heading.UnitText);
            return agrees ? this : new ListColumn(Index, Text, Heading with { UnitText = $"{Heading.UnitText} + {unit}" });
        }
        if (measure is not null && Heading.Read($"{Text} ({unit})".Trim()) is var read && (read.IsKnown || !Heading.IsKnown))
        {
            return new ListColumn(Index, Text.Length > 0 ? Text : unit, read);
        }
        var hasChoiceOfUnits = Heading.Field?.Measure.Units.Length > 1;
        return hasChoiceOfUnits ? new ListColumn(Index, Text, Heading with { UnitText = unit }) : this;
    }
}
