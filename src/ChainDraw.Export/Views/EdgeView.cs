using ChainDraw.Export.Drafting;
using ChainDraw.Export.Drawings;
using ChainDraw.Export.Phrases;
using ChainDraw.Geometry;
using ChainDraw.Geometry.Drives;
using ChainDraw.Geometry.Layout;
using ChainDraw.Geometry.Plane;

namespace ChainDraw.Export.Views;

/// <summary>
/// The drive seen across its shafts, in projection with the side view: the plan, or the end elevation.
/// It shows the strand that is nearest the viewer, and a length of each shaft.
/// </summary>
internal sealed class EdgeView
{
    private readonly Sketch _sketch;
    private readonly Drive _drive;
    private readonly EdgeAxes _axes;

    /// <summary>Takes its place beyond all that the sketch holds.</summary>
    public EdgeView(Sketch sketch, Drive drive, bool plan, Guard? guard = null)
    {
        const double gap = 7;
        (_sketch, _drive) = (sketch, drive);
        var thirdAngle = sketch.Words.Inch;
        var away =
            !plan ? Vec.UnitX
            : thirdAngle ? Vec.UnitY
            : -Vec.UnitY;
        var (back, front) = drive.FittedDepth();
        var overhang = (EdgeWheels.ShaftOverhang + 2) * sketch.Scale;
        (back, front) = (Min(back - overhang, guard?.Back ?? 0), Max(front + overhang, guard?.Front ?? 0));
        sketch.Settle();
        sketch.ViewName = "PLAN";
        var origin = away * (sketch.Clearance.Reach(away) + gap * sketch.Scale + (thirdAngle ? front : -back));
        // In first angle a view lies beyond the part, seen from the viewer; in third angle, before it.
        _axes = new EdgeAxes(drive, origin, plan ? Vec.UnitX : Vec.UnitY, thirdAngle ? away : -away);
    }

    /// <summary>The size of the side view and this one together, without dimensions.</summary>
    public static Vec Extent(Drive drive, bool plan, Guard? guard = null)
    {
        var (back, front) = guard is null ? drive.Depth() : (guard.Back, guard.Front);
        return (guard?.Inside ?? drive.Envelope()).Size + (plan ? Vec.UnitY : Vec.UnitX) * (front - back);
    }

    public void Draw()
    {
        var (chain, (low, high)) = (_drive.Chain, _axes.ChainEnds);
        var band = Box.Of(_axes.At(low, -chain.OverallWidth / 2), _axes.At(high, chain.OverallWidth / 2));
        _sketch.Clearance.AddArea(band);
        _sketch.Clearance.Add(Polyline.Rectangle(Layer.Chain, band));
        var isInFront = _drive.Wheels.ToLookup(wheel =>
            wheel.Pulley.Side == Pulley.Outside && _axes.TowardViewer.Dot((wheel.Centre - wheel.Contact.At(0.5)).Unit) > 0.3
        );
        var wheels = new EdgeWheels(_sketch, _drive, _axes);
        // Teeth show between the plates of a roller chain. A silent chain covers them.
        if (chain.IsTwoSided)
        {
            wheels.Draw(isInFront[false], []);
            EdgeStrand.Draw(_sketch, _drive, _axes);
        }
        else
        {
            EdgeStrand.Draw(_sketch, _drive, _axes);
            wheels.Draw(isInFront[false], [band]);
        }
        wheels.Draw(isInFront[true], [], hidesChain: true);
        _sketch.Part = "PLAN-NOTES";
    }

    /// <summary>The chain's width, and how far the hubs at the two ends stand out from its middle.</summary>
    public void DimensionWidths(Figure figure)
    {
        var half = _drive.Chain.OverallWidth / 2;
        _sketch.Linear(_axes.At(_axes.ChainEnds.High, -half), _axes.At(_axes.ChainEnds.High, half), _axes.Along, figure);
        DrawMiddle(_axes.ChainEnds);
        var working = _drive.Wheels.Where(wheel => wheel.Role != WheelRole.Idler).OrderBy(_axes.Position).ToList();
        foreach (var (wheel, side) in new[] { (working[0], -1), (working[^1], 1) }.Where(end => end.Item1.Body.Front > half))
        {
            var body = wheel.Body;
            var shoulder = _axes.Position(wheel) + side * (body.Hub.Diameter ?? wheel.OutsideDiameter) / 2;
            _sketch.Linear(
                _axes.At(shoulder, 0),
                _axes.At(shoulder, body.Front),
                _axes.Along * side,
                body.IsTradeSize ? new Figure(Precision: figure.Precision).ForReference : figure
            );
        }
    }

    /// <summary>The guard with its depth from the middle of the chain.</summary>
    public void ShowGuard(Guard guard)
    {
        var ((low, high), tape) = (_axes.Ends(guard.Inside), Figure.AtLeast(_sketch.Words));
        _sketch.Add(Polyline.Rectangle(Layer.Guard, Box.Of(_axes.At(low, guard.Back), _axes.At(high, guard.Front))));
        DrawMiddle((low, high));
        _sketch.Linear(_axes.At(low, guard.Back), _axes.At(low, 0), -_axes.Along, tape);
        _sketch.Linear(_axes.At(high, guard.Back), _axes.At(high, guard.Front), _axes.Along, tape);
    }

    private void DrawMiddle((double Low, double High) ends) =>
        _sketch.Line(Layer.Centre, _axes.At(ends.Low - 2 * _sketch.Scale, 0), _axes.At(ends.High + 2 * _sketch.Scale, 0));

}
