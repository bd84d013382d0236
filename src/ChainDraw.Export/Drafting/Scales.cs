using ChainDraw.Export.Phrases;

namespace ChainDraw.Export.Drafting;

/// <summary>
/// ISO 5455's scales, with the usual ones between them so that a view can fill its sheet. A scale is model millimetres to one on paper.
/// </summary>
internal static class Scales
{
    private static readonly double[] Iso =
    [
        0.02, 0.05, 0.1, 0.2, 0.25, 0.5, 1, 2, 2.5, 4, 5, 10, 15, 20, 25, 50, 100, 200, 500, 1000, 2000, 5000,
    ];
    private static readonly double[] Inch = [
        0.025, 0.05, 0.1, 0.125, 0.25, 0.5, 1, 2, 3, 4, 6, 8, 10, 12, 16, 20, 24, 32, 48, 96, 192, 384, 1200, 4800,
    ];

    /// <summary>A scale, at least twice the main one, at which a size takes about so much paper.</summary>
    public static double ForDetail(double size, double onPaper, double main, Wording words)
    {
        var scales = Close(words);
        return Min(Array.Find(scales, scale => size / scale <= onPaper), scales.LastOrDefault(larger => 2 * larger <= main, main));
    }

    /// <summary>From the greatest enlargement to the greatest reduction.</summary>
    public static double[] Close(Wording words) =>

        [
            .. Standard(words).Union(
                words.Inch ? [1 / 3.0, 1 / 1.5, 1.5, 5, 7, 14, 28, 40, 64] : [1 / 3.0, 1 / 1.5, 1.5, 3, 6, 7.5, 12.5, 30, 40, 75]
            ).Order(),
        ];

    private static double[] Standard(Wording words) => words.Inch ? Inch : Iso;

    public static string Caption(double scale, Wording words) =>
        scale >= 1 ? "1:" + words.Number(scale, 1) : words.Number(1 / scale, 1) + ":1";
}
