using ChainDraw.Geometry.Sprockets;

namespace ChainDraw.Geometry.Drives;

/// <summary>The driver's speed and the ratio that is wanted, however they were given.</summary>
/// <param name="DriverRpm">Null when no speed was given.</param>
/// <param name="Ratio">Driver speed over driven speed; null when the teeth alone set it.</param>
/// <param name="Tolerance">The share by which the driven speed may miss.</param>
internal sealed record Speeds(double? DriverRpm, double? Ratio, double Tolerance)
{
    private const double Rounding = 1e-12;

    public double? DrivenRpm => DriverRpm / Ratio;

    public static Speeds Of(DriveRequest request, SprocketOrder[] orders)
    {
        var (driverRpm, drivenRpm) = (orders[request.DriverIndex].Request.SpeedRpm, request.Driven.SpeedRpm);
        var tolerance = request.SpeedTolerancePercent / 100;
        if (request.DrivenSpeedRange is { } range)
        {
            drivenRpm = (range.Least + range.Most) / 2;
            tolerance = (range.Most - range.Least) / (range.Most + range.Least);
        }
        if (driverRpm is null)
        {
            return new Speeds(drivenRpm * (request.Ratio ?? (double?)orders[^1].Teeth / orders[0].Teeth), request.Ratio, tolerance);
        }
        var speeds = new Speeds(driverRpm, driverRpm / drivenRpm ?? request.Ratio, tolerance);
        if (drivenRpm is { } wanted && request.Ratio is { } ratio && !speeds.Allows(ratio))
        {
            throw DriveException.BadInput("ratio-disagrees", "ratio", ratio, driverRpm, wanted, speeds.Ratio!);
        }
        return speeds;
    }

    public bool AreMetBy(int driverTeeth, int drivenTeeth) => Allows((double)drivenTeeth / driverTeeth);

    /// <summary>The share by which the driven speed misses the wanted one.</summary>
    public double MissedBy(int driverTeeth, int drivenTeeth) => Miss((double)drivenTeeth / driverTeeth);

    private bool Allows(double ratio) => Miss(ratio) <= Tolerance + Rounding;

    private double Miss(double ratio) => Ratio is { } wanted ? Abs(wanted / ratio - 1) : 0;
}
