using ChainDraw.Geometry.Plane;

namespace ChainDraw.Export.Drawings;

internal enum Align
{
    Left,
    Centre,
    Right,
}

/// <summary>What the lines of one note share. Its width and the pitch of its lines are in text heights.</summary>
internal sealed class Paragraph(IReadOnlyList<string> lines, double width, double linePitch)
{
    public IReadOnlyList<string> Lines => lines;
    public double Width => width;
    public double LinePitch => linePitch;
}

/// <summary>One line of text, anchored on its baseline. Its height is that of a capital, as in CAD.</summary>
internal sealed record Text(
    Layer Layer,
    string Value,
    Vec Anchor,
    double Height,
    Align Align = Align.Left,
    double Angle = 0,
    bool Bold = false
) : Entity(Layer)
{
    /// <summary>The note that it is a line of, which CAD gets as one text.</summary>
    public Paragraph? Paragraph { get; init; }

    /// <summary>The title block's field that it fills.</summary>
    public string? Tag { get; init; }

    public Font Font => Bold ? Font.Bold : Font.Regular;
    public double Width => Font.Width(Value, Height);
    public Vec Along => Angle == 0 ? Vec.UnitX : Vec.Polar(1, Angle);
    public Vec Start => Align == Align.Left ? Anchor : Anchor - Along * (Width * (int)Align / 2);
    public Vec Middle => Start + new Vec(Width / 2, Height / 2).TurnedTo(Along);

    public Vec[] Corners()
    {
        var (start, along) = (Start, Along);
        return Array.ConvertAll(new Box(0, 0, Width, Height).Corners, corner => start + corner.TurnedTo(along));
    }

    /// <summary>As wide as the widest line of its note, since CAD sees a note as one block.</summary>
    public Text Widened() => Paragraph is { } note ? this with { Value = note.Lines.MaxBy(line => Font.Width(line, Height))! } : this;

    /// <summary>Text centred on a point and laid along a line so that it reads from below or from the right.</summary>
    public static Text Centred(Layer layer, string value, Vec middle, double height, Vec line)
    {
        var along = Readable(line);
        return new Text(layer, value, middle - along.Left * (height / 2), height, Align.Centre, along.Angle);
    }

    public static Vec Readable(Vec line) => line.X > 1e-9 || (line.X > -1e-9 && line.Y > 0) ? line : -line;

    public override Box Bounds() => Box.Of(Corners());

    public override Entity Placed(Placement place) => this with { Anchor = place.Apply(Anchor), Height = Height * place.Scale };
}
