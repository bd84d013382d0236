using ChainDraw.Export.Drawings;
using ChainDraw.Geometry.Plane;

namespace ChainDraw.Export.Dxf;

/// <summary>The BLOCKS and ENTITIES sections.</summary>
internal sealed class DxfEntities(DxfFile file)
{
    private readonly DxfGroups _out = file.Out;
    private readonly HashSet<Paragraph> _notesWritten = [];
    private int _owner;
    private string? _selection;

    public void WriteSections()
    {
        _out.Section("BLOCKS");
        Block(new DxfBlock("*Model_Space", DxfFile.ModelSpace), () => { });
        Block(new DxfBlock("*Paper_Space", DxfFile.PaperSpace), () => { });
        foreach (var (block, record) in file.Blocks)
        {
            Block(record, () => Array.ForEach(block.Contours, contour => Write(Entity.Of(Layer.Chain, contour))));
        }
        foreach (var (dimension, record) in file.Pictures)
        {
            Block(record, () => Picture(dimension));
        }
        if (file.TitleBlock is { } titleBlock)
        {
            Block(titleBlock, () => file.Spaces.TitleBlock.ForEach(WriteInTitleBlock), hasAttributes: true);
        }
        _out.EndSection().Section("ENTITIES");

        _owner = DxfFile.ModelSpace;
        WriteGrouped(file.Spaces.Model);
        _owner = DxfFile.PaperSpace;
        var paper = Box.At(default, file.Drawing.PaperSize);
        Write(new Viewport(paper.Grown(0.05 * paper.Height), paper.Centre, 1.1 * paper.Height), id: 1);
        for (var i = 0; i < file.Spaces.Viewports.Count; i++)
        {
            Write(file.Spaces.Viewports[i], id: i + 2);
        }
        WriteGrouped(file.Spaces.Paper);
        InsertTitleBlock();
        _out.EndSection();
    }

    private void WriteGrouped(List<Entity> entities)
    {
        foreach (var entity in entities)
        {
            _selection = entity.Group;
            Write(entity);
        }
        _selection = null;
    }

    private void WriteInTitleBlock(Entity entity)
    {
        if (entity is Text { Tag: { } tag } field)
        {
            DxfNotes.Attribute(Begin("ATTDEF", field.Layer), field with { Value = "" })
                .Marker("AcDbAttributeDefinition")
                .Text(3, tag)
                .Text(2, tag)
                .Whole(70, 0);
            return;
        }
        Write(entity);
    }

    private void InsertTitleBlock()
    {
        if (file.TitleBlock is not { } block)
        {
            return;
        }
        Begin("INSERT", Layer.Frame).Marker("AcDbBlockReference").Whole(66, 1).Text(2, block.Name).Point(10, default);
        var (insert, layer) = (file.LastHandle, file.Template.StyleOf(Layer.Frame).Name);
        DxfGroups Owned(string kind) =>
            _out.Text(0, kind).Handle(5, file.NewHandle()).Handle(330, insert).Marker("AcDbEntity").Whole(67, 1).Text(8, layer);
        foreach (var field in file.Spaces.TitleBlock.OfType<Text>().Where(text => text.Tag is not null))
        {
            DxfNotes.Attribute(Owned("ATTRIB"), field).Marker("AcDbAttribute").Text(2, field.Tag!).Whole(70, 0);
        }
        Owned("SEQEND");
    }

    private DxfGroups Begin(string kind, Layer layer) => Begin(kind, file.Template.StyleOf(layer).Name);

    private DxfGroups Begin(string kind, string layer)
    {
        var handle = file.NewHandle();
        _out.Text(0, kind).Handle(5, handle);
        if (_selection is not null)
        {
            if (!file.Selections.TryGetValue(_selection, out var selection))
            {
                file.Selections[_selection] = selection = (file.NewHandle(), []);
            }
            selection.Members.Add(handle);
            _out.Reactor(selection.Handle);
        }
        _out.Handle(330, _owner).Marker("AcDbEntity");
        return (_owner == DxfFile.PaperSpace ? _out.Whole(67, 1) : _out).Text(8, layer);
    }

    private void Block(DxfBlock block, Action writeEntities, bool hasAttributes = false)
    {
        _owner = block.Record;
        Begin("BLOCK", "0")
            .Marker("AcDbBlockBegin")
            .Text(2, block.Name)
            .Whole(70, block.Name.StartsWith("*D", StringComparison.Ordinal) ? 1 : hasAttributes ? 2 : 0)
            .Point(10, default)
            .Text(3, block.Name)
            .Text(1, "");
        writeEntities();
        Begin("ENDBLK", "0").Marker("AcDbBlockEnd");
    }

    private void Write(Entity entity)
    {
        switch (entity)
        {
            case Polyline { Contour: { Closed: false, Vertices: [{ Bulge: 0 } from, var to] } }:
                Begin("LINE", entity.Layer).Marker("AcDbLine").Point(10, from.Point).Point(11, to.Point);
                break;
            case Polyline { Contour: var contour }:
                Begin("LWPOLYLINE", entity.Layer)
                    .Marker("AcDbPolyline")
                    .Whole(90, contour.Vertices.Length)
                    .Whole(70, contour.Closed ? 1 : 0);
                var hasArcs = Array.Exists(contour.Vertices, vertex => vertex.Bulge != 0);
                foreach (var vertex in contour.Vertices)
                {
                    _out.Flat(10, vertex.Point, hasArcs).Bulge(vertex);
                }
                break;
            case Circle circle:
                Begin("CIRCLE", entity.Layer).Marker("AcDbCircle").Point(10, circle.Centre).Length(40, circle.Radius);
                break;
            case Solid { Contour.Vertices: [var a, var b, var c] }:
                Begin("SOLID", entity.Layer)
                    .Marker("AcDbTrace")
                    .Point(10, a.Point)
                    .Point(11, b.Point)
                    .Point(12, c.Point)
                    .Point(13, c.Point);
                break;
            case Insert insert:
                Begin("INSERT", entity.Layer)
                    .Marker("AcDbBlockReference")
                    .Text(2, file.Blocks[insert.Block].Name)
                    .Point(10, insert.Position)
                    .Degrees(50, insert.Axis.Angle);
                break;
            case Text { Paragraph: { } note } line when DxfText.IsPlain(note):
                if (_notesWritten.Add(note))
                {
                    DxfNotes.Note(Begin("MTEXT", line.Layer), note, line, file);
                }
                break;
            case Text text:
                var pieces = DxfText.Pieces(text);
                pieces.ForEach(piece => DxfNotes.Line(Begin("TEXT", piece.Layer), piece, fitted: pieces.Count > 1));
                break;
            case Leader leader:
                DxfNotes.Leader(Begin("LEADER", leader.Layer), leader, file);
                if (leader.EndsInDot)
                {
                    Dot(leader.Layer, leader.Points[0], leader.DotRadius);
                }
                break;
            case Hatch hatch:
                DxfHatch.Write(Begin("HATCH", hatch.Layer), hatch, file);
                break;
            case Dimension dimension:
                DxfDimension.Write(Begin("DIMENSION", entity.Layer), dimension, file);
                break;
        }
    }

    /// <summary>A ring as wide as its own diameter, as CAD's own dots are.</summary>
    private void Dot(Layer layer, Vec centre, double radius)
    {
        Begin("LWPOLYLINE", layer).Marker("AcDbPolyline").Whole(90, 2).Whole(70, 1).Length(43, radius);
        Array.ForEach(Contour.Circle(centre, radius / 2).Vertices, vertex => _out.Flat(10, vertex.Point).Bulge(vertex));
    }

    private void Picture(Dimension dimension)
    {
        Array.ForEach(dimension.Lines, Write);
        var label = dimension.Label;
        Begin("MTEXT", label.Layer)
            .Marker("AcDbMText")
            .Point(10, label.Middle)
            .Length(40, label.Height)
            .Real(41, 0)
            .Whole(71, 5)
            .Whole(72, 1)
            .Text(1, label.Value)
            .Text(7, DxfFile.TextStyle)
            .Triple(11, label.Along.X, label.Along.Y, 0);
    }

    private void Write(Viewport viewport, int id) => DxfViewport.Write(Begin("VIEWPORT", id == 1 ? "0" : "Defpoints"), viewport, id);
}
