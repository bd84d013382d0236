using ChainDraw.Export.Drafting;
using ChainDraw.Export.Drawings;
using ChainDraw.Export.Facts;
using ChainDraw.Export.Phrases;
using ChainDraw.Export.Views;
using ChainDraw.Geometry;
using ChainDraw.Geometry.Drives;
using ChainDraw.Geometry.Layout;
using ChainDraw.Geometry.Plane;

namespace ChainDraw.Export.Sheets;

/// <summary>The drafter's sheet: side view, plan, main dimensions and drive data.</summary>
internal static class LayoutSheet
{
    /// <summary>With more wheels the arcs would bury the view, and the table has the wraps.</summary>
    private const int MostWheelsWithWraps = 3;

    private const double UprightHeightToWidth = 1.1;

    public static SheetContent Content(Drive drive, SheetStyle style)
    {
        var (words, facts) = (style.Words, new DriveFacts(drive, style.Words));
        var hasPlan = HasPlan(drive);
        var extent = EdgeView.Extent(drive, hasPlan);
        // An upright drive takes the sheet's whole height, so its tables stand beside it, as on its installation sheet.
        var isUpright = extent.Y > UprightHeightToWidth * extent.X;
        var wheels = new WheelFacts(drive, words) { IsForSheet = true, IsWide = !isUpright };
        string?[] notes = [words["note.links"], words.About(drive.Chain).LayoutNote, .. style.Template.LayoutNotes];
        Table[] remarks = [Table.Numbered(words["head.notes"], notes.OfType<string>()), facts.Warnings()];
        Table[] data = [isUpright ? facts.Summary() : facts.Summary().TwoAbreast(), wheels.Sizes(), wheels.Places(withLimits: false)];
        return new SheetContent(
            extent,
            Scales.Close(words),
            (scale, _) => [Draw(drive, scale, words, hasPlan)],
            Column: isUpright ? [.. remarks, .. data] : remarks,
            Foot: isUpright ? [style.ToleranceBlock] : [style.ToleranceBlock, .. data]
        )
        {
            HasTallColumn = isUpright,
            LeastAnnotation = hasPlan ? new Vec(28, 45) : new Vec(40, 25),
        };
    }

    /// <summary>
    /// The room over the tables is low and wide. So a drive has its second view at its side when it climbs by over 30°,
    /// or when a plan would leave it small; but not when more of its hubs would then lie behind each other.
    /// </summary>
    private static bool HasPlan(Drive drive)
    {
        var (shafts, withPlan) = (Box.Of([.. drive.Wheels.Select(wheel => wheel.Centre)]), EdgeView.Extent(drive, plan: true));
        return (shafts.Width >= 1.7 * shafts.Height && withPlan.Y <= 0.6 * withPlan.X)
            || (shafts.Width >= 0.7 * shafts.Height && CoveredHubs(drive, Vec.UnitY) > CoveredHubs(drive, Vec.UnitX));
    }

    private static int CoveredHubs(Drive drive, Vec along)
    {
        static double Radius(Wheel wheel) => (wheel.Body.Hub.Diameter ?? wheel.Body.SeatDiameter) / 2;
        return drive.Wheels.Count(wheel =>
            drive.Wheels.Any(other => other != wheel && Abs(along.Dot(other.Centre - wheel.Centre)) < Radius(wheel) + Radius(other))
        );
    }

    /// <summary>The installation sheet has the limits, so every size here is in brackets.</summary>
    private static Figure Nominal(Precision precision, string pattern = "<>") => new Figure(pattern, precision).ForReference;

    private static View Draw(Drive drive, ViewScale scale, Wording words, bool hasPlan)
    {
        var sketch = new Sketch(scale, words, "SIDE");
        SideView.Draw(sketch, drive);
        foreach (var wheel in drive.Wheels)
        {
            AnnotateWheel(sketch, wheel, drive);
        }
        SideView.DimensionSag(sketch, drive, withRange: false);
        SideView.DimensionShafts(sketch, drive, Nominal(Precision.Normal), Nominal(Precision.Fitting), Precision.Fitting);
        var extremes = Array.ConvertAll<Vec, Vec>([-Vec.UnitX, Vec.UnitX, -Vec.UnitY, Vec.UnitY], drive.Extreme);
        var overall = Nominal(Precision.Rough);
        // Over an upright drive's small wheel, the extension lines would run along its whole length.
        var isWidestBelow = !hasPlan && (extremes[0].Y + extremes[1].Y) / 2 < drive.Envelope().Centre.Y;
        sketch.Linear(extremes[0], extremes[1], isWidestBelow ? -Vec.UnitY : Vec.UnitY, overall);
        sketch.Linear(extremes[2], extremes[3], Vec.UnitX, overall);

        var plan = new EdgeView(sketch, drive, hasPlan);
        plan.Draw();
        plan.DimensionWidths(Nominal(Precision.Fitting));
        return sketch.Finish();
    }

    /// <summary>The directions of some teeth that the chain leaves bare, the barest first.</summary>
    private static Vec[] BareTips(Wheel wheel, double turn)
    {
        var (count, away) = (wheel.Teeth ?? 24, (wheel.Centre - wheel.Contact.At(0.5)).Unit);
        var tips = Enumerable.Range(0, count)
            .Where(i => i % (1 + count / 30) == 0)
            .Select(i => Vec.Polar(1, turn + PI / 2 + Tau * i / count));
        var sloping = tips.Where(tip => Min(Abs(tip.X), Abs(tip.Y)) > 0.2 && Abs(away.Cross(tip)) > 0.3)
            .OrderByDescending(away.Dot);
        return [.. sloping.Where(tip => away.Dot(tip) > Cos(PI - Abs(wheel.Contact.Sweep) / 2 - 0.65))];
    }

    private static void AnnotateWheel(Sketch sketch, Wheel wheel, Drive drive)
    {
        var (words, contact, clear) = (sketch.Words, wheel.Contact, wheel.Pulley.Envelope);
        // The arc of a wheel outside the loop would lie within it, among the strands.
        if (wheel is { WrapDegrees: >= 1, Pulley.Side: Pulley.Inside } && drive.Wheels.Count <= MostWheelsWithWraps)
        {
            sketch.Angle(contact with { Radius = clear + 6 * sketch.Scale }, contact.Radius);
        }
        sketch.Note(words.WheelName(wheel.Name), SideView.OnWheel(drive, wheel));
        // The table has the other diameters, whose leaders would have to cross the chain.
        if (drive.Wheels.Count == 2)
        {
            var circle = new Circle(Layer.Sprocket, wheel.Centre, wheel.PitchDiameterMm / 2);
            sketch.OfferDiameter(circle, clear, BareTips(wheel, drive.TurnOf(wheel)), Nominal(Precision.Normal, words["dim.pitch"]));
        }
    }
}
