using ChainDraw.Geometry.Layout;
using ChainDraw.Geometry.Plane;

namespace ChainDraw.Geometry.Drives;

/// <summary>The room that a drive takes, and the lengths that a fitter measures on it.</summary>
internal static class DriveExtent
{
    /// <summary>The rectangle that holds the wheels and the running chain.</summary>
    public static Box Envelope(this Drive drive) =>
        drive.Wheels.Aggregate(Box.Of(drive.Run.Pins).Grown(drive.Chain.Reach), (box, wheel) =>
            box.With(Box.Around(wheel.Centre, wheel.Pulley.Envelope))
        );

    /// <summary>The point of chain or wheel that lies furthest in a direction, as the drive turns.</summary>
    public static Vec Extreme(this Drive drive, Vec direction)
    {
        var (loop, back) = (drive.Arrangement.Hanging, drive.Chain.BackHeight);
        var furthest = drive.Run.Pins.MaxBy(direction.Dot) + direction * back;
        for (var i = 0; i < loop.Count; i++)
        {
            var contact = loop.Contact(i);
            var covered = Arc.Normalise((direction.Angle - contact.Start) * loop.Turn(i)) <= loop.Wraps[i];
            var rim = contact.Centre + direction * (covered ? contact.Radius + back : drive.Wheels[i].OutsideDiameter / 2);
            furthest = direction.Dot(rim) > direction.Dot(furthest) - 1e-9 ? rim : furthest;
        }
        return furthest;
    }

    /// <summary>The envelope over the whole take-up, with the slack strand free to swing by its sag.</summary>
    public static Box GuardEnvelope(this Drive drive)
    {
        var box = drive.Envelope();
        if (drive.TakeUpMove() is var (wheel, move))
        {
            box = box.With(Box.Around(wheel.Centre + move, wheel.Pulley.Envelope));
        }
        var (middle, swing) = drive.SagLine();
        return box.With(Box.Of(middle + swing, middle - swing).Grown(drive.Chain.Reach));
    }

    /// <summary>The wheel that takes up wear, and its whole move. On adjustable centres it is taken to be the driver.</summary>
    public static (Wheel Wheel, Vec Move)? TakeUpMove(this Drive drive) =>
        drive.Arrangement.Slide is { } slide ? (drive.Wheels[slide.Wheel], slide.Tightening * slide.Travel)
        : drive.TakeUp is { } travel ? (drive.Driver, drive.LineOfCentres!.Value.Unit * -travel)
        : null;

    /// <summary>The middle of the slack span when straight, and the way from there to the sagging chain.</summary>
    public static (Vec Middle, Vec Sag) SagLine(this Drive drive)
    {
        var (loop, index) = (drive.Arrangement.Straight, drive.Arrangement.SlackSpan);
        return (loop.Spans[index].At(loop.Spans[index].Length / 2), loop.Downhill(index) * drive.Arrangement.Sag);
    }

    /// <summary>
    /// Where nothing takes up wear, the sag at which two links can come out, or the chain is worn out. Null for any other drive.
    /// </summary>
    public static double? WornSag(this Drive drive)
    {
        if (drive.TakeUpMove() is not null || drive.Arrangement.IsTaut)
        {
            return null;
        }

        var (sag, span) = (drive.Arrangement.Sag, drive.Arrangement.Straight.Spans[drive.Arrangement.SlackSpan].Length);
        var stretch = Min(2 * drive.Chain.Pitch, drive.ChainLength * drive.WearLimitPercent / 100);
        return Slack.SagOf(Slack.ChainUsed(sag, span) + stretch, span);
    }

    /// <summary>The axial positions between which chain and hubs lie, about the chain's middle.</summary>
    public static (double Back, double Front) Depth(this Drive drive)
    {
        var half = drive.Chain.OverallWidth / 2;
        return (
            Min(-half, drive.Wheels.Min(wheel => wheel.Body.Back)),
            Max(half, drive.Wheels.Max(wheel => wheel.Body.Front))
        );
    }

    /// <summary>The same with collars, bolts and flanges.</summary>
    public static (double Back, double Front) FittedDepth(this Drive drive)
    {
        var (back, front) = drive.Depth();
        var ends = drive.Wheels.Select(wheel => wheel.Body.FittedEnds).ToList();
        return (Min(back, ends.Min(end => end.Back)), Max(front, ends.Max(end => end.Front)));
    }

    /// <summary>The height of the pitch line's lowest point, which an oil bath just covers.</summary>
    public static double OilLevel(this Drive drive)
    {
        var loop = drive.Arrangement.Hanging;
        return Min(drive.Run.Pins.Min(pin => pin.Y), Enumerable.Range(0, loop.Count).Min(wheel => loop.Contact(wheel).Bounds().Bottom));
    }

    /// <summary>An even run of pitches that fits the longest span, with its length when new and when worn out.</summary>
    public static (int Pitches, double New, double Worn) WearGauge(this Drive drive)
    {
        const double longestRule = 1000;
        var length = Min(longestRule, drive.Arrangement.Straight.Spans.Max(span => span.Length)) / drive.Chain.Pitch;
        var pitches = length >= 20 ? 10 * (int)(length / 10) : Max(2, 2 * (int)(length / 2));
        return (pitches, pitches * drive.Chain.Pitch, pitches * drive.Chain.Pitch * (1 + drive.WearLimitPercent / 100));
    }
}
