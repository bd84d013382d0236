using System.Globalization;
using System.Security;
using System.Text;
using ChainDraw.Export.Drawings;
using ChainDraw.Export.Phrases;
using ChainDraw.Geometry.Plane;

namespace ChainDraw.Export.Svg;

/// <summary>Writes a drawing as SVG, at its paper size, with attributes alone: no style sheet and no script.</summary>
internal sealed class SvgCanvas(Drawing drawing, Func<Layer, int> colourOf) : Canvas(drawing, colourOf)
{
    private const int Places = 3;

    private readonly StringBuilder _svg = new();
    private readonly Dictionary<Layer, string> _pens = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<Block, int> _blocks = [];

    public static string Render(Drawing drawing, Func<Layer, int> colourOf)
    {
        var canvas = new SvgCanvas(drawing, colourOf);
        var (width, height) = (Number(drawing.PaperSize.X), Number(drawing.PaperSize.Y));
        canvas._svg.Append(CultureInfo.InvariantCulture, $"""
            <svg xmlns="http://www.w3.org/2000/svg" width="{width}mm" height="{height}mm" viewBox="0 0 {width} {height}" fill="none" stroke-linejoin="round" stroke-linecap="round" font-family="Arial, 'Liberation Sans', Helvetica, sans-serif" text-rendering="geometricPrecision" xml:space="preserve">
            <title>{SecurityElement.Escape(Font.Printable(drawing.Title))}</title>
            <rect width="{width}" height="{height}" fill="#fff"/>

            """);
        canvas.Paint();
        return canvas._svg.Append("</svg>\n").ToString();
    }

    protected override void Stroke(Contour contour, Layer layer) => Path(contour).Append(' ').Append(Pen(layer)).Append("/>\n");

    protected override void Fill(Contour contour, Layer layer) =>
        Path(contour).Append(CultureInfo.InvariantCulture, $" fill=\"#{Colour(layer):x6}\"/>\n");

    protected override void Write(Text text, Vec start, double degrees, double emSize)
    {
        _svg.Append("<text ");
        Transform(start, degrees).Append(" font-size=\"");
        Append(emSize).Append(CultureInfo.InvariantCulture, $"\" fill=\"#{Colour(text.Layer):x6}\">");
        _svg.Append(SecurityElement.Escape(text.Value)).Append("</text>\n");
    }

    protected override void Stamp(Insert insert, Vec position, double degrees)
    {
        if (_blocks.TryAdd(insert.Block, _blocks.Count))
        {
            _svg.Append(CultureInfo.InvariantCulture, $"<defs><g id=\"link{_blocks[insert.Block]}\" {Pen(insert.Layer)}>");
            foreach (var (i, contour) in OnPaper(insert).Index())
            {
                Path(contour).Append(i == 0 ? " fill=\"#fff\"/>" : "/>");
            }

            _svg.Append("</g></defs>\n");
        }

        _svg.Append(CultureInfo.InvariantCulture, $"<use href=\"#link{_blocks[insert.Block]}\" ");
        Transform(position, degrees).Append("/>\n");
    }

    private static string Number(double value) => Decimals.Text(value, Places);

    private string Pen(Layer layer)
    {
        if (!_pens.TryGetValue(layer, out var pen))
        {
            var dashes = string.Join(' ', layer.LineType.Pattern.Select(Number));
            _pens[layer] = pen = Invariant($"stroke=\"#{Colour(layer):x6}\" stroke-width=\"{layer.Weight}\"")
                + (dashes.Length == 0 ? "" : $" stroke-dasharray=\"{dashes}\"");
        }

        return pen;
    }

    private StringBuilder Transform(Vec position, double degrees)
    {
        _svg.Append("transform=\"translate");
        Append('(', position);
        if (Abs(degrees) >= 1e-6)
        {
            _svg.Append(") rotate(");
            Append(degrees);
        }

        return _svg.Append(")\"");
    }

    /// <summary>Leaves the element open for its other attributes.</summary>
    private StringBuilder Path(Contour contour)
    {
        _svg.Append("<path d=\"");
        Append('M', contour.Vertices[0].Point);
        Trace(contour, (_, to) => Append('L', to), (_, a, b, to) =>
        {
            Append('C', a);
            Append(' ', b);
            Append(' ', to);
        });
        return _svg.Append(contour.Closed ? "Z\"" : "\"");
    }

    private void Append(char lead, Vec point)
    {
        _svg.Append(lead);
        Append(point.X).Append(' ');
        Append(point.Y);
    }

    private StringBuilder Append(double value)
    {
        Span<byte> digits = stackalloc byte[Decimals.Longest];
        foreach (var digit in digits[..Decimals.Write(digits, value, Places, keepOne: false)])
        {
            _svg.Append((char)digit);
        }

        return _svg;
    }
}
