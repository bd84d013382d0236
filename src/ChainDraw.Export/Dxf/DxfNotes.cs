using ChainDraw.Export.Drawings;
using ChainDraw.Geometry.Plane;

namespace ChainDraw.Export.Dxf;

/// <summary>The groups of texts, attributes and leaders.</summary>
internal static class DxfNotes
{
    /// <summary>Fitted text is stretched between its ends, so that pieces set side by side cannot overlap in another font.</summary>
    public static void Line(DxfGroups groups, Text text, bool fitted)
    {
        const int fit = 5;
        groups
            .Marker("AcDbText")
            .Point(10, text.Start)
            .Length(40, text.Height)
            .Text(1, DxfText.Escape(text.Value))
            .Degrees(50, text.Angle)
            .Text(7, DxfFile.TextStyle);
        if (fitted || text.Align != Align.Left)
        {
            groups.Whole(72, fitted ? fit : (int)text.Align).Point(11, fitted ? text.Start + text.Along * text.Width : text.Anchor);
        }
        groups.Marker("AcDbText");
    }

    /// <summary>LibreCAD wraps no text, so the lines are broken for it. AutoCAD gets a width, and wraps anew after an edit.</summary>
    public static void Note(DxfGroups groups, Paragraph note, Text firstLine, DxfFile file)
    {
        const double usualLinePitch = 5.0 / 3;
        var wraps = file.UsesPaperSpace && note.Width > 0;
        var chunks = DxfText.Chunks(string.Join(wraps ? " " : "\\P", note.Lines));
        groups
            .Marker("AcDbMText")
            .Point(10, firstLine.Start + new Vec(0, firstLine.Height))
            .Length(40, firstLine.Height)
            .Length(41, wraps ? note.Width * firstLine.Height : 0)
            .Whole(71, 1)
            .Whole(72, 1);
        chunks[..^1].ForEach(chunk => groups.Text(3, chunk));
        groups.Text(1, chunks[^1]).Text(7, DxfFile.TextStyle).Whole(73, 2).Real(44, note.LinePitch / usualLinePitch);
    }

    public static void Leader(DxfGroups groups, Leader leader, DxfFile file)
    {
        const int noAnnotation = 3;
        groups
            .Marker("AcDbLeader")
            .Text(3, file.StyleName(file.StyleOf(leader)))
            .Whole(71, leader.EndsInDot ? 0 : 1)
            .Whole(72, 0)
            .Whole(73, noAnnotation)
            .Whole(74, 0)
            .Whole(75, 0)
            .Whole(76, leader.Points.Length);
        Array.ForEach(leader.Points, point => groups.Point(10, point));
    }

    public static DxfGroups Attribute(DxfGroups groups, Text field) =>
        groups.Marker("AcDbText")
            .Point(10, field.Start)
            .Length(40, field.Height)
            .Text(1, DxfText.EscapeAttribute(field.Value))
            .Text(7, DxfFile.TextStyle);
}
