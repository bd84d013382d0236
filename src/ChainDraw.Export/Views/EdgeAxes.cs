using ChainDraw.Geometry;
using ChainDraw.Geometry.Plane;

namespace ChainDraw.Export.Views;

/// <summary>Where an edge view lies on its sketch: a position along the drive and a depth along the shafts give a point.</summary>
internal sealed record EdgeAxes(Drive Drive, Vec Origin, Vec Along, Vec TowardViewer)
{
    public Vec Axial => -TowardViewer;

    public (double Low, double High) ChainEnds => Ends(Box.Of(Drive.Run.Pins).Grown(Drive.Chain.BackHeight));

    public double Position(Wheel wheel) => Along.Dot(wheel.Centre);

    public Vec At(double position, double z) => Origin + Along * position + Axial * z;

    public (double Low, double High) Ends(Box box) => (Along.Dot(box.LowerLeft), Along.Dot(box.UpperRight));

    /// <summary>The position that is farthest from any wheel.</summary>
    public double WidestGap(double low, double high) =>
        Enumerable
            .Range(3, 15)
            .Select(i => low + (high - low) * i / 20)
            .MaxBy(position => Drive.Wheels.Min(wheel => Abs(position - Position(wheel)) - wheel.OutsideDiameter / 2));
}
