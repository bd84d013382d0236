using ChainDraw.Geometry.Requests;

namespace ChainDraw.Geometry.Parts;

/// <summary>How far a size may lie above and below its figure, in millimetres, and the ISO 286 class that says so.</summary>
internal sealed record Deviation(double Upper, double Lower, string? Fit = null)
{
    public static Deviation Either(double amount, string? fit = null) => new(amount, -amount, fit);
}

/// <summary>What we ask of a shop. docs/sheets.md gives the source of each figure, or marks it as a house rule.</summary>
internal static class Tolerances
{
    private const double Inch = Limits.MmPerInch;

    // ISO 286, in micrometres, for the sizes up to each step.
    private static readonly double[] Steps =
    [
        3, 6, 10, 18, 30, 50, 80, 120, 180, 250, 315, 400, 500, 630, 800, 1000, 1250, 1600, 2000, 2500,
    ];
    private static readonly double[] Grade7 = [10, 12, 15, 18, 21, 25, 30, 35, 40, 46, 52, 57, 63, 70, 80, 90, 105, 125, 150, 175, 210];
    private static readonly double[] Grade9 =
    [
        25, 30, 36, 43, 52, 62, 74, 87, 100, 115, 130, 140, 155, 175, 200, 230, 260, 310, 370, 440, 540,
    ];
    private static readonly double[] Grade11 =
    [
        60, 75, 90, 110, 130, 160, 190, 220, 250, 290, 320, 360, 400, 440, 500, 560, 660, 780, 920, 1100, 1350,
    ];
    private static readonly double[] Grade14 = [250, 300, 360, 430, 520, 620, 740, 870, 1000, 1150, 1300, 1400, 1550, 1750, 2000, 2300];
    private static readonly double[] Grade6 = [6, 8, 9, 11, 13, 16, 19, 22, 25, 29, 32];
    private static readonly double[] UpperOfG6 = [-2, -4, -5, -6, -7, -9, -10, -12, -14, -15, -17, -18, -20];
    private static readonly double[] UpperOfP9 = [-6, -12, -15, -18, -22, -26, -32, -37];
    private static readonly double[] UpperOfN7 = [-4, -4, -4, -5, -7, -8, -9, -10, -12, -14, -14, -16, -17];

    // Ryle Sprocket's radial runout in inches, for the bottom diameters up to each step.
    private static readonly double[] InchRunoutSteps = [4, 5, 7, 9, 11, 13, 15, 20, 25, 35, 45, 60, 75];
    private static readonly double[] InchRunouts = [.006, .008, .010, .012, .014, .016, .018, .020, .024, .026, .028, .032, .040, .048];

    public static Deviation Taper { get; } = new(0.05, 0);
    public static Deviation GuideGrooveWidth { get; } = Deviation.Either(0.13);
    public static Deviation GuideGrooveDiameter { get; } = new(0, -0.76);
    public static Deviation RowSpacing { get; } = Deviation.Either(0.1);

    public static Deviation OfBore(Bore bore)
    {
        if (bore.IsHex || bore.IsPilot)
        {
            return new Deviation(Iso(bore.IsHex ? Grade11 : Grade9, bore.Diameter), 0, bore.IsHex ? "H11" : "H9");
        }
        var inches = bore.Diameter / Inch;
        return bore.IsInch
            ? new Deviation(Inch * (inches < 2.0001 ? .002 : inches < 3.0001 ? .003 : .004), 0)
            : new Deviation(Iso(Grade7, bore.Diameter), 0, "H7");
    }

    /// <summary>The outer ring turns under a steady load, so it is pressed in.</summary>
    public static Deviation BearingSeat(double diameter) => Below(UpperOfN7, Grade7, diameter, "N7");

    /// <summary>The inner rings stand still, and may slide on.</summary>
    public static Deviation Axle(double diameter) => Below(UpperOfG6, Grade6, diameter, "g6");

    public static Deviation KeywayWidth(Bore bore, bool reverses) =>
        bore.IsInch ? new Deviation(.002 * Inch, 0)
        : reverses ? Below(UpperOfP9, Grade9, bore.Keyway!.Width, "P9")
        : Deviation.Either(Floor(500 * Iso(Grade9, bore.Keyway!.Width) + 1e-6) / 1000, "JS9");

    public static Deviation KeywayDepth(Bore bore) =>
        new(bore.IsInch ? .010 * Inch : bore.Diameter <= 22 ? 0.1 : bore.Diameter <= 130 ? 0.2 : 0.3, 0);

    public static Deviation ToothWidth(double width) => new(0, -Iso(Grade14, width), "h14");

    /// <summary>A silent chain with centre guides must not overhang its teeth.</summary>
    public static Deviation GroovedFace(double width) => new(Iso(Grade14, width), 0);

    /// <summary>Minus only, on the root diameter of ISO teeth and on the size across it.</summary>
    public static double IsoRoot(double diameter) => diameter <= 127 ? 0.25 : diameter <= 250 ? 0.3 : Iso(Grade11, diameter);

    public static (double Radial, double Axial) RollerRunouts(double rootDiameter, bool inch) =>
        (
            inch ? Inch * InchRunouts[StepOf(InchRunoutSteps, rootDiameter / Inch)] : Clamp(0.0008 * rootDiameter + 0.08, 0.15, 0.76),
            Min(0.0009 * rootDiameter + 0.08, 1.14)
        );

    public static double SilentRunout(double pitchDiameter) => Clamp(0.001 * pitchDiameter, 0.15, 0.81);

    private static Deviation Below(double[] uppers, double[] grade, double size, string fit) =>
        new(Iso(uppers, size), Iso(uppers, size) - Iso(grade, size), fit);

    private static double Iso(double[] micrometres, double size) => micrometres[Min(StepOf(Steps, size), micrometres.Length - 1)] / 1000;

    private static int StepOf(double[] steps, double size) => steps.Count(step => step < size - 1e-9);
}
