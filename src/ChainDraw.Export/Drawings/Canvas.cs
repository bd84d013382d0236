using ChainDraw.Geometry.Plane;

namespace ChainDraw.Export.Drawings;

/// <summary>What SVG, PDF and PNG share. Subclasses draw in paper millimetres from the top left corner, with Y downward.</summary>
internal abstract class Canvas(Drawing drawing, Func<Layer, int> colourOf)
{
    protected Drawing Drawing => drawing;

    public void Paint()
    {
        foreach (var entity in drawing.Entities.Where(entity => entity.Medium != Medium.Cad))
        {
            Paint(entity);
        }
    }

    protected abstract void Stroke(Contour contour, Layer layer);
    protected abstract void Fill(Contour contour, Layer layer);

    /// <summary>Draws text from the start of its baseline, turned clockwise by so many degrees.</summary>
    protected abstract void Write(Text text, Vec start, double degrees, double emSize);

    /// <summary>Draws a block's contours about a point, turned clockwise by so many degrees.</summary>
    protected abstract void Stamp(Insert insert, Vec position, double degrees);

    protected virtual void Show(byte[] image, Box box) { }

    protected int Colour(Layer layer) => layer.Rgb ?? colourOf(layer == Layer.ChainLine ? Layer.Chain : layer);

    /// <summary>A block's contours at the size that they have on paper.</summary>
    protected IEnumerable<Contour> OnPaper(Insert insert) =>
        insert.Block.Contours.Select(contour =>
            contour.Map(point => new Vec(point.X, -point.Y) * (insert.Axis.Length / drawing.Scale), mirrors: true)
        );

    /// <summary>Gives each segment of a contour as a line, or as cubic Béziers of at most a quarter turn.</summary>
    protected static void Trace(Contour contour, Action<Vec, Vec> line, Action<Vec, Vec, Vec, Vec> curve)
    {
        for (var i = 0; i < contour.SegmentCount; i++)
        {
            if (contour.ArcOf(i) is not { } arc)
            {
                line(contour.Vertices[i].Point, contour.EndOf(i));
                continue;
            }
            var pieces = Max(1, (int)Ceiling(Abs(arc.Sweep) / (PI / 2) - 1e-9));
            var handle = 4.0 / 3 * Tan(arc.Sweep / pieces / 4);
            for (var piece = 0.0; piece < pieces; piece++)
            {
                var (from, to) = (arc.At(piece / pieces), arc.At((piece + 1) / pieces));
                curve(from, from + (from - arc.Centre).Left * handle, to - (to - arc.Centre).Left * handle, to);
            }
        }
    }

    private Vec OnPaper(Vec point) => new Vec(point.X - drawing.Paper.Left, drawing.Paper.Top - point.Y) / drawing.Scale;

    private Contour OnPaper(Contour contour) => contour.Map(OnPaper, mirrors: true);

    private void Paint(Entity entity)
    {
        switch (entity)
        {
            case Polyline polyline:
                if (polyline.IsOpaque)
                {
                    Fill(OnPaper(polyline.Contour), Layer.Paper);
                }
                Stroke(OnPaper(polyline.Contour), entity.Layer);
                break;
            case Leader leader:
                Array.ForEach<Entity>([leader.Line, leader.End], part => Paint(part with { Layer = entity.Layer }));
                break;
            case Circle circle:
                Stroke(OnPaper(Contour.Circle(circle.Centre, circle.Radius)), entity.Layer);
                break;
            case Solid solid:
                Fill(OnPaper(solid.Contour), entity.Layer);
                break;
            case Hatch hatch:
                hatch.Lines().ToList().ForEach(line => Stroke(OnPaper(line), entity.Layer));
                break;
            case Text text:
                Write(text, OnPaper(text.Start), -double.RadiansToDegrees(text.Angle), text.Height / Font.CapHeight / drawing.Scale);
                break;
            case Insert insert:
                Stamp(insert, OnPaper(insert.Position), -double.RadiansToDegrees(insert.Axis.Angle));
                break;
            case Dimension dimension:
                Array.ForEach([.. dimension.Lines, dimension.Label], Paint);
                break;
            case Picture picture:
                Show(picture.Image, Box.Of(OnPaper(picture.Box.LowerLeft), OnPaper(picture.Box.UpperRight)));
                break;
        }
    }
}
