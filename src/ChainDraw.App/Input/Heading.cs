namespace ChainDraw.App.Input;

/// <summary>What a column's heading means.</summary>
/// <param name="Field">Null when it names none, or none for certain.</param>
/// <param name="UnitText">The unit as written; it may be no unit of the field.</param>
internal sealed record Heading(Field? Field, string UnitText)
{
    private const int Longest = 100;

    private static readonly Heading Unknown = new(null, "");
    private static readonly Measure[] Measures = [.. Measure.All, Measure.Centres];
    private static readonly string?[] AbbreviatedLeaves =
        ["power", "torque", "speed", "ratio", "teeth", "bore", "centre_distance", "service_factor"];

    /// <summary>True for the field's own name, which wins over another word for it.</summary>
    public bool IsOwnName { get; init; }

    /// <summary>For a value of one of the two shafts, the last part of its key, such as <c>bore</c>.</summary>
    public string? EitherShafts { get; init; }

    /// <summary>The part of a duty that an unknown heading brings to mind.</summary>
    public string? Hint { get; init; }

    /// <summary>True when it speaks of the motor.</summary>
    public bool IsOfMotor { get; init; }

    /// <summary>True when it speaks of a gearbox's output, which stands between the motor and the chain.</summary>
    public bool IsOfGearbox { get; init; }

    public bool IsKnown => Field is not null || EitherShafts is not null;
    public bool IsOfDuty => EitherShafts is not null || Field is { Kind: FieldKind.Number } or { Leaf: "chain" or "part" };

    /// <summary>The fields that it could be.</summary>
    public string[] Keys =>
        Field is not null ? [Field.Key]
        : EitherShafts is { } leaf ? ["driver." + leaf, "driven." + leaf]
        : [];

    public static Heading Read(string text)
    {
        if (text.Length is 0 or >= Longest)
        {
            return Unknown;
        }
        var (field, unit) = ByOwnName(text);
        var own = field is null ? null : new Heading(field, unit) { IsOwnName = true };
        // What is in brackets may change the meaning: Centres (mm), Load (kW), Torque (output).
        bool UnitSuits() => field!.Kind == FieldKind.Number ? field.Measure.Find(unit) is not null : MeasureOf(unit) is null;

        if (own is not null && (unit is "" or "-" || UnitSuits()))
        {
            return own;
        }
        var read = ByWords(text);
        read = read.IsKnown ? read : ByAbbreviations(text) ?? read;
        return own is null || read.IsKnown ? read : own;
    }

    public static Measure? MeasureOf(string unit) => Array.Find(Measures, measure => measure.Find(unit) is not null);

    public static (string Name, string Unit) WithoutBrackets(string heading) =>
        heading.Trim() is [.., ')' or ']'] text && text.LastIndexOfAny(['(', '[']) is > 0 and var open
            ? (text[..open].Trim(), text[(open + 1)..^1].Trim())
            : (heading.Trim(), "");

    /// <summary><c>Power (hp)</c>, <c>Center distance [in]</c>, <c>Power, kW</c> or <c>power_kw</c>.</summary>
    private static (Field? Field, string Unit) ByOwnName(string heading)
    {
        var (name, unit) = WithoutBrackets(heading);
        var cut = name.LastIndexOfAny([' ', '_', ',', '\n']);
        var field = unit.Length == 0 && cut > 0 ? Fields.Find(Fields.Drive, name[..cut]) : null;
        if (field?.Kind == FieldKind.Number && MeasureOf(name[(cut + 1)..]) is not null)
        {
            return (field, name[(cut + 1)..]);
        }
        return (Fields.Find(Fields.Drive, name), unit);
    }

    private static Heading ByWords(string text) => ByMachineWords(text) ?? ByTradeWords(new HeadingWords(text));

    /// <summary>
    /// Taken only where all the spellings that make sense agree: Entr. is the input after Vit., and the centres alone.
    /// Beyond the duty, a column such as Mat. or Temp. is more often the user's own.
    /// </summary>
    private static Heading? ByAbbreviations(string text)
    {
        var readings = Abbreviations.WrittenOut(text).Select(ByWords).Where(read => read.IsKnown);
        return readings.DistinctBy(read => read.Field?.Key ?? read.EitherShafts).ToList() is [var only]
            && AbbreviatedLeaves.Contains(only.Field?.Leaf ?? only.EitherShafts)
            ? only
            : null;
    }

    /// <summary>A drum shares its shaft with the sprocket, but not its material or its hub.</summary>
    private static Heading? ByMachineWords(string text)
    {
        var words = new HeadingWords(text);
        return words.RenameMachineShaft() is { } side && ByTradeWords(words) is { Field.Leaf: "speed" or "torque" or "bore" } read
            ? read with { IsOfGearbox = side == "driver", IsOfMotor = false }
            : null;
    }

    private static Heading ByTradeWords(HeadingWords words)
    {
        var (key, measure) = (words.Key(), MeasureOf(words.Unit));
        var owned = $"{words.Side ?? "driver"}.{key}";
        var isOfShaft = key is not (null or "name") && Fields.Find(Fields.Drive, key) is null or { Leaf: "torque" };
        var field = key is null ? null : Fields.Find(Fields.Drive, isOfShaft ? owned : key);
        var unit = words.Unit.Length == 0 && words.EndsInIn && field?.Measure.Find("in") is not null ? "in" : words.Unit;
        if (field is null || (unit.Length > 0 && field.Measure.Find(unit) is null))
        {
            return new Heading(null, unit) { Hint = words.Hint() ?? measure?.Key };
        }
        if (!isOfShaft || words.Side is not null || key == "torque")
        {
            return new Heading(field, unit) { IsOfMotor = words.NamesMotor };
        }
        // A bare Material or Part column is far more often the user's own.
        return field is { Kind: FieldKind.Number, Since: 1 } ? new Heading(null, unit) { EitherShafts = key } : Unknown;
    }
}
