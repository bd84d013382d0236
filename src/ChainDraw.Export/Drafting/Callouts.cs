using ChainDraw.Export.Drawings;
using ChainDraw.Geometry.Plane;

namespace ChainDraw.Export.Drafting;

/// <summary>A place that a leader may point at, the way out from there, and how far it must run before it bends.</summary>
internal readonly record struct Aim(Vec Point, Vec Away, double Clear = 0)
{
    /// <summary>True when the leader must cross a wheel's teeth and its pitch circle to get out.</summary>
    public bool LiesInPart { get; init; }

    /// <summary>True within an outline, where a leader ends in a dot.</summary>
    public bool IsOnFace { get; init; }
}

/// <summary>Notes and balloons on leaders.</summary>
internal static class Callouts
{
    private const double LongestLine = 54;
    private const double BalloonRadius = 3.5;
    private const int Steps = 50;

    private static readonly double[] Turns = [30, -30, 55, -55, 12, -12, 80, -80, 115, -115, 150, -150];

    /// <summary>A note whose arrow points at the target, set off in about the given direction.</summary>
    public static void Note(this Sketch sketch, string note, Vec target, Vec away, double width = LongestLine) =>
        sketch.Note(note, [new Aim(target, away)], width);

    /// <summary>A note that points at whichever of these places gives it the shortest clear leader.</summary>
    public static void Note(this Sketch sketch, string note, Aim[] aims, double width = LongestLine, bool isOptional = false)
    {
        var lines = Font.Regular.Wrap(note, sketch.TextHeight, width * sketch.Scale);
        Entity[] Option(Aim aim, Vec knee)
        {
            var (end, texts) = new Shoulder(sketch, aim.Point, knee).Holding(lines, Layer.Text);
            return [new Leader([aim.Point, knee, end], sketch.ArrowLength) { EndsInDot = aim.IsOnFace }, .. texts];
        }

        if (isOptional)
        {
            sketch.Offer(Options(sketch, aims, Option, steps: 4));
            return;
        }
        Place(sketch, aims, Option);
    }

    /// <summary>Item numbers in a row on one leader, as for a key and the screw over it. </summary>
    public static void Balloons(this Sketch sketch, IReadOnlyList<string> items, Aim[] aims)
    {
        var radius = BalloonRadius * sketch.Scale;
        Entity[] Option(Aim aim, Vec knee)
        {
            var outward = (knee - aim.Point).Unit;
            List<Entity> entities = [new Leader([aim.Point, knee], sketch.ArrowLength) { EndsInDot = aim.IsOnFace }];
            for (var i = 0; i < items.Count; i++)
            {
                var centre = knee + outward * radius + new Vec(2 * radius * (outward.X >= 0 ? i : i + 1 - items.Count), 0);
                entities.AddRange(
                    new Circle(Layer.Symbol, centre, radius),
                    Text.Centred(Layer.Text, items[i], centre, 3 * sketch.Scale, Vec.UnitX)
                );
            }
            return [.. entities];
        }

        Place(sketch, aims, Option);
    }

    /// <summary>Rings the place that an enlarged view shows, and names it.</summary>
    public static void DetailMark(this Sketch sketch, string letter, Vec centre, double radius, Vec away)
    {
        radius = Max(radius, 2.5 * sketch.Scale);
        sketch.Add(new Circle(Layer.Thin, centre, radius));
        sketch.Place(
            from knee in Knees(sketch, centre + away * radius, away)
            let outward = (knee - centre).Unit
            where knee.DistanceTo(centre) > radius + 4 * sketch.Scale
            select new Entity[]
            {
                new Leader([centre + outward * radius, knee], sketch.ArrowLength),
                Text.Centred(Layer.Text, letter, knee + outward * (3.5 * sketch.Scale), 3.5 * sketch.Scale, Vec.UnitX),
            },
            roams: true
        );
    }

    /// <summary>Places for the bend of a leader, the nearest and most direct first.</summary>
    public static IEnumerable<Vec> Knees(Sketch sketch, Vec target, Vec away) =>
        Enumerable.Range(0, Steps).SelectMany(step => Knees(sketch, new Aim(target, away), step));

    private static IEnumerable<Vec> Knees(Sketch sketch, Aim aim, int step) =>
        // A leader that doubles back runs over the part that it points at, so those come late.
        from turn in step < 7 ? Turns[..6] : step < 16 ? Turns[..8] : Turns
        let direction = aim.Away.TurnedTo(Vec.FromDegrees(turn + 8 * (step % 3 - 1)))
        // One that is nearly level would lie along an edge, or along its own shoulder.
        where Abs(direction.Y) > 0.45
        select aim.Point + direction * (aim.Clear + (7 + 3.5 * step) * sketch.Scale);

    private static void Place(Sketch sketch, Aim[] aims, Func<Aim, Vec, Entity[]> option)
    {
        sketch.Clearance.AddTarget(aims[0].Point);
        sketch.Place(Options(sketch, aims, option, Steps), roams: true, alternatives: aims.Length, crossings: aims[0].LiesInPart ? 2 : 0);
    }

    private static IEnumerable<Entity[]> Options(Sketch sketch, Aim[] aims, Func<Aim, Vec, Entity[]> option, int steps) =>
        from step in Enumerable.Range(0, steps)
        from aim in aims
        from knee in Knees(sketch, aim, step)
        select option(aim, knee);
}
