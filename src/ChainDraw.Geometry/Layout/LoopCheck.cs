using ChainDraw.Geometry.Parts;
using ChainDraw.Geometry.Plane;

namespace ChainDraw.Geometry.Layout;

/// <summary>Finds what makes a loop impossible to build. Faults are returned, since searches meet many.</summary>
internal static class LoopCheck
{
    public const string NotReached = "not-reached";

    public static Notice? Collision(Pulley[] pulleys)
    {
        for (var i = 0; i < pulleys.Length; i++)
        {
            for (var j = i + 1; j < pulleys.Length; j++)
            {
                var (distance, needed) = (pulleys[i].Centre.DistanceTo(pulleys[j].Centre), pulleys[i].Envelope + pulleys[j].Envelope);
                if (distance < needed)
                {
                    return new Notice("wheels-collide", pulleys[i].Name, pulleys[j].Name, distance, Ceiling(needed * 10) / 10);
                }
            }
        }
        return null;
    }

    public static Notice? Fault(Loop loop, Chain chain)
    {
        var spans = Array.ConvertAll(loop.Spans, span => span.Chords());
        return Crossing(loop, spans, chain) ?? Unreached(loop, spans) ?? ThroughWheel(loop, spans, chain);
    }

    /// <summary>True when the chain on a wheel passes every other strand with so many pitches to spare.</summary>
    public static bool RunsClear(Loop loop, int wheel, Chain chain, double pitches = 0.5)
    {
        var pulley = loop.Pulleys[wheel];
        var others = Enumerable.Range(0, loop.Count).Where(span => span != wheel && loop.Next(span) != wheel);
        return others.All(span =>
            Distance(loop.Spans[span].Chords(), [pulley.Centre, pulley.Centre]) >= pulley.Envelope + chain.Reach + pitches * chain.Pitch
        );
    }

    private static Notice? Crossing(Loop loop, Vec[][] spans, Chain chain)
    {
        var clearance = 2 * Min(chain.BackHeight, chain.InnerDepth);
        for (var i = 0; i < loop.Count; i++)
        {
            for (var j = i + 1; j < loop.Count; j++)
            {
                // Spans that share a wheel come close there by right; in a pair they share both.
                var neighbours = loop.Count > 2 && (loop.Next(i) == j || loop.Next(j) == i);
                if (!neighbours && Distance(spans[i], spans[j]) < clearance)
                {
                    return new Notice(
                        "spans-cross",
                        loop.Pulleys[i].Name,
                        loop.Pulleys[loop.Next(i)].Name,
                        loop.Pulleys[j].Name,
                        loop.Pulleys[loop.Next(j)].Name
                    );
                }
            }
        }
        return null;
    }

    /// <summary>To meet a wheel that stands clear of it, the path must loop nearly all the way round that wheel.</summary>
    private static Notice? Unreached(Loop loop, Vec[][] spans)
    {
        var (turning, knotted, mostWrapped) = (0.0, false, 0);
        for (var i = 0; i < loop.Count; i++)
        {
            turning += loop.Turn(i) * loop.Wraps[i] + loop.Spans[i].Curvature * loop.Spans[i].Length;
            knotted |= loop.Wraps[i] > PI && Distance(spans[loop.Previous(i)], spans[i]) == 0;
            mostWrapped = loop.Wraps[i] > loop.Wraps[mostWrapped] ? i : mostWrapped;
        }
        return knotted || Abs(turning - loop.Direction * Tau) > 1e-6
            ? new Notice(
                NotReached,
                loop.Pulleys[mostWrapped].Name,
                loop.Pulleys[loop.Previous(mostWrapped)].Name,
                loop.Pulleys[loop.Next(mostWrapped)].Name
            )
            : null;
    }

    private static Notice? ThroughWheel(Loop loop, Vec[][] spans, Chain chain)
    {
        for (var span = 0; span < loop.Count; span++)
        {
            for (var wheel = 0; wheel < loop.Count; wheel++)
            {
                var pulley = loop.Pulleys[wheel];
                var isAtAnEnd = wheel == span || wheel == loop.Next(span);
                if (!isAtAnEnd && Distance(spans[span], [pulley.Centre, pulley.Centre]) < pulley.Radius + chain.BackHeight)
                {
                    return new Notice("span-through-wheel", loop.Pulleys[span].Name, loop.Pulleys[loop.Next(span)].Name, pulley.Name);
                }
            }
        }
        return null;
    }

    private static double Distance(Vec[] a, Vec[] b)
    {
        var least = double.MaxValue;
        for (var i = 1; i < a.Length; i++)
        {
            for (var j = 1; j < b.Length; j++)
            {
                least = Min(least, Solve.DistanceBetweenSegments(a[i - 1], a[i], b[j - 1], b[j]));
            }
        }
        return least;
    }
}
