using ChainDraw.Geometry.Parts;
using ChainDraw.Geometry.Plane;

namespace ChainDraw.Geometry.Drives;

/// <summary>The inside of a guard, in round sizes from the driver's axis and from the middle of the chain.</summary>
internal sealed record Guard(Box Inside, double Back, double Front, double Clearance)
{
    /// <summary>The sag may be half as much again before the chain is adjusted.</summary>
    public const double SagPlay = 0.5;

    private const double LeastClearance = 20;
    private const double ClearanceInPitches = 1.5;

    /// <summary>Clear of the drive over its whole take-up, with the slack strand at its loosest (house rule).</summary>
    public static Guard Around(Drive drive, bool inch)
    {
        var (sizes, steps) = (new RoundSizes(inch), inch ? 4 : 5);
        var clearance = sizes.Up(Max(LeastClearance, ClearanceInPitches * drive.Chain.Pitch), steps);
        var (sag, span) = (drive.SagLine().Sag, drive.Arrangement.Straight.Spans[drive.Arrangement.SlackSpan]);
        var loosest = drive.WornSag() is { } worn ? sag.Unit * worn : sag * (1 + SagPlay);
        // A sloping strand hangs lowest to one side of its middle.
        var shares = Enumerable.Range(1, 19).Select(step => step / 20.0);
        var hanging = Box.Of([.. shares.Select(share => span.At(share * span.Length) + loosest * (4 * share * (1 - share)))]);
        var swept = drive.GuardEnvelope().With(hanging.Grown(drive.Chain.Reach)).Grown(clearance);
        if (Travel.Of(drive, inch) is { } travel)
        {
            swept = swept.With(Box.Of(travel.Start, travel.End).Grown(travel.Wheel.Pulley.Envelope + clearance));
        }
        var (origin, (back, front)) = (drive.Driver.Centre, drive.FittedDepth());
        Vec Outward(Vec reach) => new(sizes.Up(reach.X, steps), sizes.Up(reach.Y, steps));
        var inside = Box.Of(origin - Outward(origin - swept.LowerLeft), origin + Outward(swept.UpperRight - origin));
        return new Guard(inside, -sizes.Up(clearance - back, steps), sizes.Up(front + clearance, steps), clearance);
    }
}
