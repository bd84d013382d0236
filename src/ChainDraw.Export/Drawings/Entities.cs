using ChainDraw.Geometry.Plane;

namespace ChainDraw.Export.Drawings;

/// <summary>An enlargement about the origin, and then a shift.</summary>
internal readonly record struct Placement(double Scale, Vec Offset)
{
    public Vec Apply(Vec point) => point * Scale + Offset;

    public Box Apply(Box box) => Box.At(Apply(box.LowerLeft), box.Size * Scale);
}

/// <summary>
/// Where an entity shows. CAD gets every link and tooth whole; a picture hides what is behind, and what is too small to see.
/// </summary>
internal enum Medium
{
    All,
    Cad,
    Picture,
}

/// <summary>Something drawn, in millimetres, that knows no file format.</summary>
internal abstract record Entity(Layer Layer)
{
    public Medium Medium { get; init; }

    /// <summary>What it is picked together with in CAD.</summary>
    public string? Group { get; init; }
    public abstract Box Bounds();

    public abstract Entity Placed(Placement place);

    /// <summary>A true circle where the contour is one.</summary>
    public static Entity Of(Layer layer, Contour contour) =>
        contour is { Closed: true, Vertices: [{ Bulge: 1 } a, { Bulge: 1 } b] }
            ? new Circle(layer, (a.Point + b.Point) / 2, a.Point.DistanceTo(b.Point) / 2)
            : new Polyline(layer, contour);
}

internal sealed record Polyline(Layer Layer, Contour Contour) : Entity(Layer)
{
    /// <summary>True when a picture hides what was drawn under it.</summary>
    public bool IsOpaque { get; init; }

    /// <summary>True for a centre or extension line, which may be broken to make room for a text.</summary>
    public bool Yields { get; init; }

    /// <summary>True for a dimension's own leader.</summary>
    public bool Leads { get; init; }

    public static Polyline Line(Layer layer, Vec from, Vec to) => new(layer, Contour.Open(from, to));

    public static Polyline Rectangle(Layer layer, Box box) => new(layer, Contour.Rectangle(box));

    public override Box Bounds() => Contour.Bounds();

    public override Entity Placed(Placement place) => this with { Contour = Contour.Map(place.Apply) };
}

internal sealed record Circle(Layer Layer, Vec Centre, double Radius) : Entity(Layer)
{
    public override Box Bounds() => Box.Around(Centre, Radius);

    public override Entity Placed(Placement place) => this with { Centre = place.Apply(Centre), Radius = Radius * place.Scale };
}

/// <summary>A filled shape. CAD gets only triangles, which are arrowheads.</summary>
internal sealed record Solid(Layer Layer, Contour Contour) : Entity(Layer)
{
    public static Solid Arrow(Layer layer, Vec tip, Vec pointing, double length) =>
        new(
            layer,
            Contour.Polygon(
                tip,
                tip + new Vec(-length, length / 6).TurnedTo(pointing),
                tip + new Vec(-length, -length / 6).TurnedTo(pointing)
            )
        );

    public override Box Bounds() => Contour.Bounds();

    public override Entity Placed(Placement place) => this with { Contour = Contour.Map(place.Apply) };
}

/// <summary>A line from a part to a note, with an arrowhead or a dot at its first point.</summary>
internal sealed record Leader(Vec[] Points, double ArrowLength) : Entity(Layer.Dimension)
{
    public bool EndsInDot { get; init; }
    public double DotRadius => ArrowLength / 5;
    public Polyline Line => new(Layer, Contour.Open(Points));
    public Solid End =>
        EndsInDot
            ? new Solid(Layer, Contour.Circle(Points[0], DotRadius))
            : Solid.Arrow(Layer, Points[0], (Points[0] - Points[1]).Unit, ArrowLength);

    public override Box Bounds() => Box.Of(Points);

    public override Entity Placed(Placement place) =>
        this with { Points = Array.ConvertAll(Points, place.Apply), ArrowLength = ArrowLength * place.Scale };
}

/// <summary>Section lines at 45°, or at 135° when crossed.</summary>
internal sealed record Hatch(Contour Boundary, double Spacing, bool Crossed = false) : Entity(Layer.Hatch)
{
    public Vec Direction => Vec.FromDegrees(Crossed ? 135 : 45);

    public override Box Bounds() => Boundary.Bounds();

    public override Entity Placed(Placement place) => this with { Boundary = Boundary.Map(place.Apply), Spacing = Spacing * place.Scale };

    public IEnumerable<Contour> Lines()
    {
        var (points, across) = (Boundary.Flatten(), Direction.Left);
        for (var level = (Floor(points.Min(across.Dot) / Spacing) + 1) * Spacing; level < points.Max(across.Dot); level += Spacing)
        {
            var crossings = new List<Vec>();
            for (var i = 1; i < points.Count; i++)
            {
                var (a, b) = (across.Dot(points[i - 1]) - level, across.Dot(points[i]) - level);
                if (a < 0 != b < 0)
                {
                    crossings.Add(points[i - 1] + (points[i] - points[i - 1]) * (a / (a - b)));
                }
            }
            crossings.Sort((a, b) => Direction.Dot(a).CompareTo(Direction.Dot(b)));
            for (var i = 1; i < crossings.Count; i += 2)
            {
                yield return Contour.Open(crossings[i - 1], crossings[i]);
            }
        }
    }
}

/// <summary>A shape that is drawn once and used many times. In a picture, its first contour hides what lies under it.</summary>
internal sealed class Block(string name, Contour[] contours)
{
    public string Name => name;
    public Contour[] Contours => contours;
    public Box Bounds { get; } = contours.Aggregate(Box.Empty, (box, contour) => box.With(contour.Bounds()));
}

/// <summary>A block in its place. The length of <paramref name="Axis"/> is its scale, and its direction the block's +X.</summary>
internal sealed record Insert(Layer Layer, Block Block, Vec Position, Vec Axis) : Entity(Layer)
{
    public override Box Bounds()
    {
        var (middle, half) = (Position + Block.Bounds.Centre.TurnedTo(Axis), Block.Bounds.Size / 2);
        var reach = new Vec(Abs(Axis.X) * half.X + Abs(Axis.Y) * half.Y, Abs(Axis.Y) * half.X + Abs(Axis.X) * half.Y);
        return Box.At(middle - reach, reach * 2);
    }

    public override Entity Placed(Placement place) => this with { Position = place.Apply(Position), Axis = Axis * place.Scale };
}

/// <summary>A PNG or JPEG fitted into a box. Only PDF shows it.</summary>
internal sealed record Picture(byte[] Image, Box Box) : Entity(Layer.Frame)
{
    public override Box Bounds() => Box;

    public override Entity Placed(Placement place) => this with { Box = place.Apply(Box) };
}
