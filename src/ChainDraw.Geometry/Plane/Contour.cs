namespace ChainDraw.Geometry.Plane;

/// <summary>A corner of a contour. The bulge, tan(sweep / 4), shapes the segment that starts here.</summary>
internal readonly record struct Vertex(Vec Point, double Bulge = 0)
{
    public Vertex(double x, double y, double bulge = 0)
        : this(new Vec(x, y), bulge) { }

    /// <summary>The start of the shorter arc about <paramref name="centre"/>.</summary>
    public static Vertex ArcTo(Vec from, Vec to, Vec centre) => new(from, Arc.Bulge(from, to, centre));
}

/// <summary>A run of lines and true arcs.</summary>
internal sealed record Contour(Vertex[] Vertices, bool Closed)
{
    public int SegmentCount => Closed ? Vertices.Length : Vertices.Length - 1;

    public static Contour Open(params ReadOnlySpan<Vec> points) => new(Straight(points), Closed: false);

    public static Contour Polygon(params ReadOnlySpan<Vec> points) => new(Straight(points), Closed: true);

    public static Contour Rectangle(Box box) => Polygon(box.LowerLeft, new(box.Right, box.Bottom), box.UpperRight, new(box.Left, box.Top));

    public static Contour Circle(Vec centre, double radius) =>
        new([new(centre.X + radius, centre.Y, 1), new(centre.X - radius, centre.Y, 1)], true);

    public static Contour Of(Arc arc) =>
        new([new(arc.At(0), Tan(arc.Sweep / 8)), new(arc.At(0.5), Tan(arc.Sweep / 8)), new(arc.At(1))], false);

    public Vec EndOf(int segment) => Vertices[(segment + 1) % Vertices.Length].Point;

    public Arc? ArcOf(int segment) =>
        Vertices[segment] is { Bulge: not 0 } start ? Arc.FromBulge(start.Point, EndOf(segment), start.Bulge) : null;

    /// <summary>Moves every vertex by a map that keeps shapes; say so if the map mirrors.</summary>
    public Contour Map(Func<Vec, Vec> move, bool mirrors = false) =>
        new(Array.ConvertAll(Vertices, vertex => new Vertex(move(vertex.Point), mirrors ? -vertex.Bulge : vertex.Bulge)), Closed);

    /// <summary>The corners, with arcs cut into chords that each turn by at most <paramref name="step"/> radians.</summary>
    public List<Vec> Flatten(double step = 0.2)
    {
        var points = new List<Vec>(Vertices.Length + 1) { Vertices[0].Point };
        for (var i = 0; i < SegmentCount; i++)
        {
            if (ArcOf(i) is { } arc)
            {
                var pieces = (int)Ceiling(Abs(arc.Sweep) / step);
                for (var piece = 1; piece < pieces; piece++)
                {
                    points.Add(arc.At((double)piece / pieces));
                }
            }
            points.Add(EndOf(i));
        }
        return points;
    }

    public Box Bounds()
    {
        var box = Box.Empty;
        foreach (var vertex in Vertices)
        {
            box = box.With(Box.Of(vertex.Point));
        }
        for (var i = 0; i < SegmentCount; i++)
        {
            // An arc of up to a half turn keeps within its sagitta of its chord, so few of a wheel's need working out.
            var (from, to, bulge) = (Vertices[i].Point, EndOf(i), Abs(Vertices[i].Bulge));
            var isInside = bulge == 0 || (bulge <= 1 && box.Contains(Box.Of(from, to).Grown(bulge * from.DistanceTo(to) / 2)));
            box = !isInside && ArcOf(i) is { } arc ? box.With(arc.Bounds()) : box;
        }
        return box;
    }

    /// <summary>The enclosed area, positive when the contour runs anticlockwise.</summary>
    public double Area()
    {
        var twice = 0.0;
        for (var i = 0; i < SegmentCount; i++)
        {
            twice += Vertices[i].Point.Cross(EndOf(i)) + (ArcOf(i) is { } arc ? arc.Radius * arc.Radius * (arc.Sweep - Sin(arc.Sweep)) : 0);
        }
        return twice / 2;
    }

    /// <summary>The left half, reversed, that completes a right half which starts on the Y axis.</summary>
    public static Vertex[] MirroredLead(ReadOnlySpan<Vertex> rightHalf)
    {
        var left = new Vertex[rightHalf.Length - 1];
        for (var i = 0; i < left.Length; i++)
        {
            var point = rightHalf[^(i + 1)].Point;
            left[i] = new Vertex(-point.X, point.Y, rightHalf[^(i + 2)].Bulge);
        }
        return left;
    }

    private static Vertex[] Straight(ReadOnlySpan<Vec> points)
    {
        var vertices = new Vertex[points.Length];
        for (var i = 0; i < points.Length; i++)
        {
            vertices[i] = new Vertex(points[i]);
        }
        return vertices;
    }
}
