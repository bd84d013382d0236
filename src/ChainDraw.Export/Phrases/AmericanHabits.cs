namespace ChainDraw.Export.Phrases;

/// <summary>How an inch drawing writes its words and figures (ASME Y14.5).</summary>
internal static class AmericanHabits
{
    private static readonly (string British, string American)[] Words =
    [
        ("entred", "entered"),
        ("entre", "enter"),
        ("anticlockwise", "counterclockwise"),
        ("catalogue", "catalog"),
        ("brackets", "parentheses"),
        ("grey", "gray"),
        ("millimetre", "millimeter"),
        ("plate wheel", "plate sprocket"),
        ("simplex", "single strand"),
        ("duplex", "double strand"),
        ("triplex", "triple strand"),
        ("spigot", "pilot"),
    ];

    public static string Spelt(string phrase) =>
        Words.Aggregate(phrase, (text, word) => text.Replace(word.British, word.American, StringComparison.Ordinal));

    /// <summary>With every decimal, since their count sets the tolerance, and with no zero before a point.</summary>
    public static string Padded(string number, int places, char decimalMark)
    {
        var mark = number.IndexOf(decimalMark, StringComparison.Ordinal);
        var padded = mark < 0 ? number + decimalMark + new string('0', places) : number.PadRight(mark + 1 + places, '0');
        return WithoutLeadingZero(padded);
    }

    public static string WithoutLeadingZero(string number)
    {
        var sign = number.StartsWith('-') ? 1 : 0;
        return number.AsSpan(sign).StartsWith("0.") ? number.Remove(sign, 1) : number;
    }
}
