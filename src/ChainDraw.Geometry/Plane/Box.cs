namespace ChainDraw.Geometry.Plane;

/// <summary>An upright rectangle.</summary>
internal readonly record struct Box(double Left, double Bottom, double Right, double Top)
{
    public static Box Empty => new(double.MaxValue, double.MaxValue, double.MinValue, double.MinValue);

    public double Width => Right - Left;
    public double Height => Top - Bottom;
    public Vec Size => new(Width, Height);
    public Vec Centre => new((Left + Right) / 2, (Bottom + Top) / 2);
    public Vec LowerLeft => new(Left, Bottom);
    public Vec UpperRight => new(Right, Top);
    public Vec[] Corners => [LowerLeft, new(Right, Bottom), UpperRight, new(Left, Top)];

    public static Box At(Vec lowerLeft, Vec size) => new(lowerLeft.X, lowerLeft.Y, lowerLeft.X + size.X, lowerLeft.Y + size.Y);

    public static Box Around(Vec centre, double radius) => new(centre.X - radius, centre.Y - radius, centre.X + radius, centre.Y + radius);

    public static Box Of(params ReadOnlySpan<Vec> points)
    {
        var box = Empty;
        foreach (var point in points)
        {
            box = box.With(Around(point, 0));
        }
        return box;
    }

    // The native forms skip the care for NaN and signed zeros, which a sheet would pay for thousands of times.
    public Box With(Box other) =>
        new(
            double.MinNative(Left, other.Left),
            double.MinNative(Bottom, other.Bottom),
            double.MaxNative(Right, other.Right),
            double.MaxNative(Top, other.Top)
        );

    public Box Grown(double margin) => new(Left - margin, Bottom - margin, Right + margin, Top + margin);

    public bool Overlaps(Box other) => Left < other.Right && other.Left < Right && Bottom < other.Top && other.Bottom < Top;

    public bool Contains(Box other) => Left <= other.Left && other.Right <= Right && Bottom <= other.Bottom && other.Top <= Top;
}
