using ChainDraw.Geometry.Parts;
using ChainDraw.Geometry.Plane;

namespace ChainDraw.Geometry.Layout;

/// <summary>Moves one wheel along a line until the loop takes a whole chain.</summary>
internal sealed class SlideSolver(Pulley[] pulleys, int direction, int wheel, Vec line, Chain chain)
{
    private const int MostSteps = 400;

    /// <summary>Once two links can be taken out, the wheel stops this far from another strand (house rule).</summary>
    private const double ComfortablePitches = 1.5;

    /// <summary>The wheel is not sent further than the drive is long.</summary>
    private readonly double _reach = pulleys.Max(pulley => pulley.Centre.DistanceTo(pulleys[wheel].Centre));

    private double Step => Max(chain.Pitch / 2, _reach / MostSteps);

    /// <summary>Set for the take-up, over which the chain on the wheel must not come up against another strand.</summary>
    private bool _keepsClear;

    /// <summary>The nearest position that takes these links, or any even number of them; null when there is none.</summary>
    public Arrangement? Solve(int? links)
    {
        if (Nearer(Search(sense: 1, links), Search(sense: -1, links)) is not { } moved || At(moved) is not { } loop)
        {
            return null;
        }
        var count = (int)Round(loop.Pitches);
        return new Arrangement(loop, loop, count, SlackSpan: 0, Sag: 0, TakeUp(loop, moved, count));
    }

    /// <summary>The loop as the wheel stands, with its travel from there; null when it is unsound.</summary>
    public Arrangement? AsPlaced(int links) =>
        At(0) is { } loop ? new Arrangement(loop, loop, links, SlackSpan: 0, Sag: 0, TakeUp(loop, moved: 0, links)) : null;

    private static double? Nearer(double? forward, double? backward)
    {
        if (forward is not { } ahead || backward is not { } behind)
        {
            return forward ?? backward;
        }
        return Abs(behind) < ahead ? behind : ahead;
    }

    private double? Search(int sense, int? links)
    {
        var position = 0.0;
        var last = At(0);
        // A wheel that does not yet lie soundly on the chain first travels until it does.
        while (last is null && Abs(position) < _reach)
        {
            position += sense * Step;
            last = At(position);
        }
        if (last is not null && position != 0)
        {
            position = Edge(position, position - sense * Step);
            last = At(position);
        }
        foreach (var (from, to, before, after) in Steps(position, last, sense))
        {
            var target = links ?? (after > before ? 2 * Ceiling(before / 2 - 1e-9) : 2 * Floor(before / 2 + 1e-9));
            if (Abs(before - target) < 1e-8)
            {
                return from;
            }
            if ((before - target) * (after - target) <= 0)
            {
                return PositionOf(target, from, to);
            }
        }
        return null;
    }

    private Slide TakeUp(Loop loop, double moved, int links)
    {
        // The path lengthens fastest along the bisector of the wheel's wrap.
        var sense = (loop.Contact(wheel).At(0.5) - loop.Pulleys[wheel].Centre).Dot(line) >= 0 ? 1 : -1;
        var worn = links * (1 + Arrangement.WearLimitPercent(chain, pulleys) / 100);
        var wanted = Max(worn, links + Slide.LeastPitches);
        var (end, reached) = (moved, (double)links);
        _keepsClear = LoopCheck.RunsClear(loop, wheel, chain);
        foreach (var (from, to, _, after) in Steps(moved, loop, sense))
        {
            var hasEnough = reached >= links + Slide.LeastPitches;
            if (hasEnough && At(to) is { } further && !LoopCheck.RunsClear(further, wheel, chain, ComfortablePitches))
            {
                break;
            }
            if (after >= wanted)
            {
                return new Slide(wheel, moved, line * sense, Abs(PositionOf(wanted, from, to) - moved), wanted - links, CoversWear: true);
            }
            (end, reached) = (to, after);
        }
        return new Slide(wheel, moved, line * sense, Abs(end - moved), reached - links, CoversWear: reached >= worn);
    }

    /// <summary>Steps along the line, with the length at both ends of each, as far as the loop stays sound.</summary>
    private IEnumerable<(double From, double To, double Before, double After)> Steps(double position, Loop? loop, int sense)
    {
        var start = position;
        while (loop is not null && Abs(position - start) < _reach)
        {
            var to = position + sense * Step;
            var next = At(to);
            to = next is null ? Edge(position, to) : to;
            yield return (position, to, loop.Pitches, (next ?? At(to) ?? loop).Pitches);
            (position, loop) = (to, next);
        }
    }

    /// <summary>The last sound position between a sound one and an unsound one.</summary>
    private double Edge(double sound, double unsound)
    {
        for (var i = 0; i < 12; i++)
        {
            var middle = (sound + unsound) / 2;
            (sound, unsound) = At(middle) is null ? (sound, middle) : (middle, unsound);
        }
        return sound;
    }

    private double PositionOf(double pitches, double from, double to)
    {
        double Excess(double position) => Loop.Trace(Moved(position), direction, chain.Pitch) is { } loop ? loop.Pitches - pitches : 0;

        return Plane.Solve.Root(Excess, from, to);
    }

    /// <summary>The loop with the wheel at a position; null where it is unsound.</summary>
    private Loop? At(double position)
    {
        var moved = Moved(position);
        if (LoopCheck.Collision(moved) is not null || Loop.Trace(moved, direction, chain.Pitch) is not { } loop)
        {
            return null;
        }
        return LoopCheck.Fault(loop, chain) is null && (!_keepsClear || LoopCheck.RunsClear(loop, wheel, chain)) ? loop : null;
    }

    private Pulley[] Moved(double position)
    {
        Pulley[] moved = [.. pulleys];
        moved[wheel] = moved[wheel] with { Centre = moved[wheel].Centre + line * position };
        return moved;
    }
}
