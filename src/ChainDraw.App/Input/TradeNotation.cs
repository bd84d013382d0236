using System.Globalization;
using System.Text.RegularExpressions;

namespace ChainDraw.App.Input;

/// <summary>What engineers write around a number: Ø38, 38H7, Z17, 1/2 in hex, 2 ft 3 in. A plain number meets no pattern.</summary>
internal static partial class TradeNotation
{
    private const int InchesPerFoot = 12;

    private static readonly string[] HexWords = ["hexagonal", "hexagon", "hex", "a/f", "af", "six pans", "esagonale", "sextavado"];

    public static string? WithoutHexWord(string text)
    {
        var word = Array.Find(HexWords, word => text.EndsWith(word, StringComparison.OrdinalIgnoreCase));
        return word is null ? null : text[..^word.Length].TrimEnd();
    }

    /// <summary>The number and its unit alone, and the ISO fit if one followed a bore.</summary>
    public static (string Text, string? Fit) Plain(string text, Field field)
    {
        var plain = Symbol().Replace(text, "");
        if (field.Leaf == "teeth")
        {
            return (plain.TrimStart('Z', 'z', ' '), null);
        }
        plain = field.Measure == Measure.Length ? DiameterSign().Replace(plain, "") : plain;
        return field.Leaf == "bore" && Fit().Match(plain) is { Success: true } fit
            ? (plain.Remove(fit.Index, fit.Length), fit.Groups[1].Value)
            : (plain, null);
    }

    /// <summary>The diameter of a thread such as M6; null for any other text.</summary>
    public static int? MetricThread(string text) =>
        text is ['M' or 'm', .. var size] && int.TryParse(size, CultureInfo.InvariantCulture, out var mm) && mm > 0 ? mm : null;

    /// <summary>In inches; null for any other text.</summary>
    public static double? FeetAndInches(string text)
    {
        if (!text.AsSpan().ContainsAny("f'′’") || Feet().Match(text) is not { Success: true } match)
        {
            return null;
        }
        var (feet, inches) = (NumberText.Read(match.Groups[1].Value)!, NumberText.Read(match.Groups[2].Value));
        return inches is { Value: >= 0 and < InchesPerFoot } && Measure.Length.Find(inches.Rest) == Measure.Inch
            ? feet.Value * InchesPerFoot + inches.Value
            : null;
    }

    /// <summary>What a spreadsheet's number format shows beside the number, such as its unit.</summary>
    public static string LabelOf(string shown) =>
        shown.Any(letter => letter is '"' or '\'' or > '9') ? Figures().Replace(shown, " ", count: 1).Trim() : "";

    [GeneratedRegex(@"^[A-Za-z][12]?\s*=\s*")]
    private static partial Regex Symbol();

    [GeneratedRegex(@"^\s*(?:[Øø⌀∅Φφ]|[Dd]ia\.?|DIA\.?)\s*|\s*(?:[Øø⌀∅]|[Dd]ia\.?|DIA\.?)\s*$")]
    private static partial Regex DiameterSign();

    [GeneratedRegex(@"(?<=[0-9]|mm)\s*(js[5-9]|JS[5-9]|[fghjkmnpFGHJKMNP](?:[5-9]|1[01]))(?:/[a-z]{1,2}[5-9])?(?=\s*(?:mm)?$)")]
    private static partial Regex Fit();

    [GeneratedRegex(@"^([0-9]{1,3})\s*(?:ft\.?|feet|foot|['′’])\s*-?\s*([0-9].*)$")]
    private static partial Regex Feet();

    [GeneratedRegex(@"-?[.,]?[0-9](?:[0-9.,/ ]*[0-9](?!/min))?\.?(?:[Ee][+-][0-9]+)?")]
    private static partial Regex Figures();
}
