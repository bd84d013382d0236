using ChainDraw.Export.Drafting;
using ChainDraw.Export.Drawings;
using ChainDraw.Geometry;
using ChainDraw.Geometry.Layout;
using ChainDraw.Geometry.Parts;
using ChainDraw.Geometry.Plane;

namespace ChainDraw.Export.Views;

/// <summary>
/// The chain in the side view. CAD gets each link whole. A picture gets the plates as they are seen, the near ones over the far;
/// or, when links are too small to tell apart, the pitch line and a few of them.
/// </summary>
internal sealed class ChainView(Sketch sketch, Drive drive)
{
    /// <summary>On paper, in mm. Finer teeth and links run together into a black band.</summary>
    private const double FinestPitch = 2.5;

    public const int SampleLinks = 4;
    public const double KeeperShareOfPlate = 0.65;

    private readonly Loop _loop = drive.Arrangement.Hanging;
    private readonly ChainRun _run = drive.Run;
    private readonly LinkShape[] _shapes = drive.Chain.LinkShapes();

    public static bool ShowsLinks(Sketch sketch, Chain chain) => chain.Pitch >= FinestPitch * Min(sketch.Ratio, sketch.Scale);

    public void Draw()
    {
        var suffix = !drive.Chain.IsTwoSided && _loop.Direction > 0 ? "-CCW" : "";
        var whole = Array.ConvertAll(_shapes, shape => new Block(
            $"{shape.Name}-{drive.ChainPart}{suffix}",
            [shape.PlateFacing(_loop.Direction), .. shape.JointRadii.Select(radius => Contour.Circle(default, radius))]
        ));
        var links = Enumerable.Range(0, _run.Pins.Length).ToList();
        links.ForEach(link => Place(whole, link, Medium.Cad));

        var showsLinks = ShowsLinks(sketch, drive.Chain);
        DrawPitchLine(showsLinks);
        Block[] faces = [Face(_shapes[0], showsLinks), Face(_shapes[1], withPins: false)];
        foreach (var link in (showsLinks ? links : Samples()).OrderBy(link => link % 2 == 0))
        {
            Place(faces, link, Medium.Picture);
        }
    }

    /// <summary>The connecting link's pins. It is the outer link nearest the middle of the tight strand, which any scale shows.</summary>
    public (Vec First, Vec Second) Joint()
    {
        var link = Samples().First(link => link % 2 == 0);
        return (_run.Pins[link], _run.After(link));
    }

    /// <summary>A keeper over the connecting link's pins, black in a picture, so that its balloon has something to point at.</summary>
    public void MarkJoint()
    {
        var (first, second) = Joint();
        var side = (second - first).Unit.Left * (KeeperShareOfPlate * drive.Chain.BackHeight);
        var keeper = new Contour([new(first - side), new(second - side, 1), new(second + side), new(first + side, 1)], Closed: true);
        var part = sketch.Part;
        sketch.Part = "CHAIN";
        sketch.AddUntracked(new Polyline(Layer.Chain, keeper));
        sketch.AddUntracked(new Solid(Layer.Chain, keeper) { Medium = Medium.Picture });
        sketch.Part = part;
    }

    private void Place(Block[] blocks, int link, Medium medium) =>
        sketch.AddUntracked(
            new Insert(Layer.Chain, blocks[link % 2], _run.Pins[link], (_run.After(link) - _run.Pins[link]).Unit) { Medium = medium }
        );

    private Block Face(LinkShape shape, bool withPins)
    {
        double[] pins = withPins ? [0, drive.Chain.Pitch] : [];
        return new Block(
            shape.Name,
            [shape.NearPlateFacing(_loop.Direction), .. pins.Select(x => Contour.Circle(new Vec(x, 0), shape.JointRadii[0]))]
        );
    }

    /// <summary>The links nearest the middle of the tight strand.</summary>
    private IEnumerable<int> Samples()
    {
        var strand = _loop.Spans[drive.TightSpan];
        return Enumerable.Range(0, _run.Pins.Length)
            .OrderBy(link => _run.Pins[link].DistanceTo(strand.At(strand.Length / 2)))
            .Take(SampleLinks);
    }

    private void DrawPitchLine(bool showsLinks)
    {
        for (var i = 0; i < _loop.Count; i++)
        {
            var (contact, span) = (Contour.Of(_loop.Contact(i)), _loop.Spans[i].Chords().ToList());
            var points = contact.Flatten(0.2).Concat(span).ToArray();
            var halfWidth = drive.Chain.Reach + 0.005 * _loop.Pulleys[i].Radius + 0.02 * drive.Arrangement.Sag;
            for (var j = 1; j < points.Length; j++)
            {
                sketch.Clearance.AddBand(points[j - 1], points[j], halfWidth, isStrand: j > points.Length - span.Count);
            }
            if (!showsLinks)
            {
                sketch.AddUntracked(new Polyline(Layer.ChainLine, Contour.Open(points)) { Medium = Medium.Picture });
            }
        }
    }
}
