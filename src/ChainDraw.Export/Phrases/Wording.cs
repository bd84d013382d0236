using System.Globalization;
using ChainDraw.Export.Drawings;
using ChainDraw.Geometry;
using ChainDraw.Geometry.Layout;
using ChainDraw.Geometry.Parts;
using ChainDraw.Geometry.Requests;

namespace ChainDraw.Export.Phrases;

internal enum Precision
{
    /// <summary>As a tape measures: whole millimetres, or tenths of an inch.</summary>
    Rough,

    /// <summary>As a rule measures: tenths of a millimetre, or hundredths of an inch.</summary>
    Fitting,

    /// <summary>A machined size that needs no care. On an inch sheet, the count of decimals sets the tolerance.</summary>
    General,
    Normal,
    Fine,
}

/// <summary>Phrases, numbers and units in the output's language. A phrase's <c>{0:mm}</c> says how its value is shown.</summary>
internal sealed class Wording(Language language, Units units) : IFormatProvider, ICustomFormatter
{
    public const string Blank = "–";
    private const int MostPlaces = 10;
    public const double NewtonMetresPerPoundFoot = NewtonsPerPound * MetresPerFoot;

    private const double NewtonsPerPound = 4.4482216,
        KgPerPound = 0.45359237,
        LitresPerGallon = 3.785411784,
        MetresPerFoot = 0.3048,
        PsiPerMegapascal = 145.0377;

    private readonly Dictionary<string, string> _phrases = PhraseBook.Open(PhraseBook.Code(language));

    public static Wording English { get; } = new(Language.English, Units.Millimetres);

    /// <summary>True for drawings and datasheets, which in inches keep American habits.</summary>
    public bool IsDrafted { get; init; }

    /// <summary>Names a field in a refusal, perhaps with a value to give it.</summary>
    public Func<string, string?, string> MentionField { get; init; } = KeyAndValue;

    public bool Inch => units == Units.Inches;
    public double MmPerUnit => Inch ? Limits.MmPerInch : 1;
    public char DecimalMark => language == Language.English ? '.' : ',';
    public string LengthUnit => Inch ? "in" : "mm";
    public string PowerUnit => Inch ? "hp" : "kW";
    public double KwPerUnit => Inch ? Limits.KwPerHorsepower : 1;

    public string this[string key] => IsAmerican ? AmericanHabits.Spelt(Phrase(key)) : Phrase(key);

    private int ExtraPlaces { get; init; }

    private bool IsAmerican => IsDrafted && Inch && language == Language.English;

    public string Say(string key, params object?[] values) => string.Format(this, this[key], values);

    /// <summary>A notice of some kind, such as a warning or an assumption, followed by its remarks.</summary>
    public string Tell(string kind, Notice notice) =>
        string.Join(' ', notice.Remarks.Select(remark => Tell("remark", remark)).Prepend(State(kind, notice, withRemedy: true)));

    /// <summary>The notice alone. A sheet goes without the remedy, which would leave the fitter a choice.</summary>
    public string State(string kind, Notice notice, bool withRemedy)
    {
        var key = notice.Variant is null ? $"{kind}.{notice.Code}" : $"{kind}.{notice.Code}.{notice.Variant}";
        if (kind != "warning")
        {
            return Say(key, notice.Values);
        }
        var sentences = this[key].Split(" | ");
        return CloseFigures.Format(this, withRemedy ? string.Join(' ', sentences) : sentences[0], notice.Values);
    }

    public string Warning(Notice notice) => Tell("warning", notice);

    /// <summary>A refusal's phrase marks the fields that it mentions: <c>`stock_only`</c>, or <c>`centres=fixed`</c>.</summary>
    public string Refusal(Notice notice)
    {
        var pieces = (PhraseBook.Refusals(language).GetValueOrDefault(notice.Code) ?? Phrase(notice.Code)).Split('`');
        for (var i = 1; i < pieces.Length; i += 2)
        {
            var setting = pieces[i].Split('=');
            pieces[i] = MentionField(setting[0], setting.ElementAtOrDefault(1));
        }
        return CloseFigures.Format(this, string.Concat(pieces), notice.Values);
    }

    public static string KeyAndValue(string key, string? value) => value is null ? key : $"{key} = \"{value}\"";

    public Wording WithExtraPlaces(int count) =>
        new(language, units) { IsDrafted = IsDrafted, MentionField = MentionField, ExtraPlaces = count };

    /// <summary>The names that we gave are translated; a user's are kept, and lose their middle when too long for a table.</summary>
    public string WheelName(string name) =>
        name is "driver" or "driven" or Tensioner.Name
            ? this["wheel." + name]
            : Font.Printable(name.Length <= 48 ? name : $"{name[..36]}…{name[^10..]}");

    /// <summary>The same after a noun, whose gender it need not share.</summary>
    public string ShaftName(string name) => name is "driver" or "driven" ? this["wheel.on-" + name] : WheelName(name);

    /// <summary>The built-in applications are translated; English takes the catalog's own words.</summary>
    public string Application(Application application) =>
        language == Language.English
            ? application.Description
            : PhraseBook.Open("applications-" + PhraseBook.Code(language)).GetValueOrDefault(application.Key, application.Description);

    public int Places(Precision precision) =>
        precision switch
        {
            Precision.Rough => Inch ? 1 : 0,
            Precision.Fitting => Inch ? 2 : 1,
            Precision.General => 2,
            Precision.Normal => Inch ? 3 : 2,
            _ => Inch ? 4 : 3,
        };

    public string Number(double? value, int places) =>
        value is { } number ? Decimals.Text(number, Min(places + ExtraPlaces, MostPlaces)).Replace('.', DecimalMark) : Blank;

    /// <summary>At least three significant figures, and every whole digit.</summary>
    public string Figure(double? value)
    {
        var text = Number(value, value is { } number and not 0 ? Clamp(2 - (int)Floor(Log10(Abs(number))), 0, 8) : 0);
        return IsDrafted && Inch ? AmericanHabits.WithoutLeadingZero(text) : text;
    }

    /// <summary>Rounded down, so that an overloaded chain never shows 1.00.</summary>
    public string Margin(double? ratio) =>
        ratio is { } value ? Invariant($"{Floor(100 * value) / 100:F2}").Replace('.', DecimalMark) : Blank;

    /// <summary>A length without its unit, as on a dimension.</summary>
    public string Size(double? mm, Precision precision = Precision.Normal)
    {
        var number = Number(mm / MmPerUnit, Places(precision));
        return IsDrafted && Inch && mm is not null ? AmericanHabits.Padded(number, Places(precision), DecimalMark) : number;
    }

    public string Length(double? mm, Precision precision = Precision.Normal) => With(Size(mm, precision), LengthUnit);

    /// <summary>A size that parts are sold by, in its own system whatever the output's: 38, or 1-15/16.</summary>
    public string Nominal(double mm, bool inch)
    {
        const int finest = 64;
        var steps = mm / Limits.MmPerInch * finest;
        if (!inch || Abs(steps - Round(steps)) > 0.02)
        {
            return inch ? Number(mm / Limits.MmPerInch, 4) : Number(mm, 3);
        }
        var (whole, top, bottom) = ((int)Round(steps) / finest, (int)Round(steps) % finest, finest);
        while (top > 0 && top % 2 == 0)
        {
            (top, bottom) = (top / 2, bottom / 2);
        }
        return top == 0 ? Invariant($"{whole}")
            : whole == 0 ? Invariant($"{top}/{bottom}")
            : Invariant($"{whole}-{top}/{bottom}");
    }

    /// <summary>Such sizes with their unit: 10 × 8 × 45 mm.</summary>
    public string Nominals(bool inch, params double[] sizes) =>
        $"{string.Join(" × ", sizes.Select(size => Nominal(size, inch)))} {(inch ? "in" : "mm")}";

    public string Power(double? kw) => With(Figure(kw / KwPerUnit), PowerUnit);

    public string Rpm(double? rpm) => With(Figure(rpm), this["unit.rpm"]);

    public string Speed(double? metresPerSecond) => Either(metresPerSecond, "m/s", 60 / MetresPerFoot, "ft/min");

    public string Force(double? newtons) => Either(newtons, "N", 1 / NewtonsPerPound, "lbf");

    public string Torque(double? newtonMetres) => Either(newtonMetres, "N·m", 1 / NewtonMetresPerPoundFoot, "lbf·ft");

    public string Pressure(double? megapascals) =>
        Inch && megapascals is { } value
            ? With(Figure(100 * Round(value * PsiPerMegapascal / 100)), "psi")
            : With(Figure(megapascals), "MPa");

    public string Mass(double? kg) => Either(kg, "kg", 1 / KgPerPound, "lb");

    public string Flow(double? litresPerMinute) =>
        With(Figure(Ceiling(10 * (litresPerMinute ?? 0) / (Inch ? LitresPerGallon : 1) - 1e-9) / 10), Inch ? "US gal/min" : "l/min");

    public string Degrees(double? degrees) => degrees is null ? Blank : Number(degrees, 1) + "°";

    public string Temperature(double celsius) => Inch ? With(Number(celsius * 1.8 + 32, 0), "°F") : With(Number(celsius, 0), "°C");

    public static string Date(DateOnly? date) => date?.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture) ?? "";

    object? IFormatProvider.GetFormat(Type? formatType) => formatType == typeof(ICustomFormatter) ? this : null;

    string ICustomFormatter.Format(string? format, object? arg, IFormatProvider? formatProvider)
    {
        if (arg is string text)
        {
            return format switch
            {
                "wheel" => WheelName(text),
                "field" => MentionField(text, null),
                _ => Font.Printable(text),
            };
        }
        if (arg is string[] alternatives)
        {
            var named = Array.ConvertAll(alternatives, each => format == "field" ? MentionField(each, null) : Font.Printable(each));
            return named.Length == 1 ? named[0] : $"{string.Join(", ", named[..^1])} {Phrase("word.or")} {named[^1]}";
        }
        if (arg is Application[] applications)
        {
            return string.Join("; ", applications.Select(each => $"{each.Key} ({Application(each)})"));
        }
        if (arg is Notice notice)
        {
            return Tell(format!, notice);
        }
        if (arg is Enum choice)
        {
            return this[$"{format}.{choice}"];
        }
        double? value = arg is null ? null : Convert.ToDouble(arg, CultureInfo.InvariantCulture);
        return format switch
        {
            "raw" => value?.ToString(CultureInfo.InvariantCulture) ?? Blank,
            "mm" => Length(value),
            "mm0" => Length(value, Inch ? Precision.Fitting : Precision.Rough),
            "mm1" => Length(value, Precision.Fitting),
            "tape" => Length(value, Precision.Rough),
            "kw" => Power(value),
            "rpm" => Rpm(value),
            "force" => Force(value),
            "torque" => Torque(value),
            "mpa" => Pressure(value),
            "kg" => Mass(value),
            "speed" => Speed(value),
            "margin" => Margin(value),
            "flow" => Flow(value),
            "deg" => Degrees(value),
            "temp" => Temperature(value!.Value),
            "1" => Number(value, 1),
            _ => Number(value, 2),
        };
    }

    private string Phrase(string key) => _phrases.TryGetValue(key, out var phrase) ? phrase : PhraseBook.Input(language)[key];

    private string Either(double? metric, string unit, double toImperial, string imperialUnit) =>
        Inch ? With(Figure(metric * toImperial), imperialUnit) : With(Figure(metric), unit);

    private static string With(string number, string unit) => number == Blank ? Blank : $"{number} {unit}";
}
