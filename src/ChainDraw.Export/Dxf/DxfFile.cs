using System.Buffers;
using ChainDraw.Export.Drawings;
using ChainDraw.Export.Phrases;
using ChainDraw.Geometry.Plane;

namespace ChainDraw.Export.Dxf;

/// <summary>What the sections of one R2000 file share: its drawing, its handles, and the blocks, groups and styles that it needs.</summary>
internal sealed class DxfFile
{
    public const string TextStyle = "CD-TEXT";

    // Objects that are pointed at before they are written.
    public const int RootDictionary = 1,
        GroupDictionary = 2,
        LayoutDictionary = 3,
        PlotStyleDictionary = 4,
        PlotStyle = 5;
    public const int ModelSpace = 6,
        PaperSpace = 7,
        ModelLayout = 8,
        PaperLayout = 9,
        TextStyleRecord = 10;

    /// <summary>Kept from file to file, since a list would otherwise spend its time collecting them.</summary>
    [ThreadStatic]
    private static ArrayBufferWriter<byte>? _buffer;

    private DxfFile(Drawing drawing, SheetTemplate template, Wording words, bool usesPaperSpace)
    {
        (Drawing, Template, Words, UsesPaperSpace) = (drawing, template, words, usesPaperSpace);
        Spaces = usesPaperSpace ? DxfSpaces.InPaper(drawing) : DxfSpaces.InModel(drawing);
        (_buffer ??= new ArrayBufferWriter<byte>(250_000)).ResetWrittenCount();
        Out = new DxfGroups(MmPerUnit, _buffer);
        Extents = drawing.Furniture.Count > 0 && !usesPaperSpace ? drawing.Paper : Drawing.BoundsOf(Spaces.Model);
        TitleBlock = usesPaperSpace ? new DxfBlock("CD-TITLE-BLOCK", NewHandle()) : null;
        foreach (var entity in Spaces.Model)
        {
            if (entity is Insert insert && !Blocks.ContainsKey(insert.Block))
            {
                Blocks[insert.Block] = new DxfBlock(SafeName($"CD-{insert.Block.Name}{(words.Inch ? "-IN" : "")}"), NewHandle());
            }
            else if (entity is Dimension dimension)
            {
                Pictures[dimension] = new DxfBlock(Invariant($"*D{Pictures.Count + 1}"), NewHandle());
                DimensionStyles.TryAdd(StyleName(DimensionStyle.Of(dimension)), DimensionStyle.Of(dimension));
            }
            else if (entity is Leader leader)
            {
                DimensionStyles.TryAdd(StyleName(StyleOf(leader)), StyleOf(leader));
            }
        }
    }

    public int LastHandle { get; private set; } = 15;
    public Drawing Drawing { get; }
    public SheetTemplate Template { get; }
    public Wording Words { get; }
    public bool UsesPaperSpace { get; }
    public DxfSpaces Spaces { get; }
    public DxfGroups Out { get; }
    public Box Extents { get; }
    public double MmPerUnit => Words.MmPerUnit;
    public DxfBlock? TitleBlock { get; }
    public Dictionary<Block, DxfBlock> Blocks { get; } = [];
    public Dictionary<Dimension, DxfBlock> Pictures { get; } = new(ReferenceEqualityComparer.Instance);
    public Dictionary<string, DimensionStyle> DimensionStyles { get; } = [];

    /// <summary>Filled in as the entities are written.</summary>
    public OrderedDictionary<string, (int Handle, List<int> Members)> Selections { get; } = [];

    public DimensionStyle UsualStyle => new(Drawing.Scale * Drawing.Lettering, Words.Places(Precision.Normal));

    /// <summary>A file with no frame is inserted into another drawing, whose own linetypes and scale would win over ours.</summary>
    public bool HasOwnLineTypes => Drawing.Furniture.Count == 0;

    public static byte[] Write(Drawing drawing, SheetTemplate template, Wording words, bool usesPaperSpace = false)
    {
        var (header, body) = Compose(drawing, template, words, usesPaperSpace);
        return [.. header.Written, .. body.Written];
    }

    /// <summary>Makes no copy of the whole, which as a large object would bring on full collections in a list.</summary>
    public static void Write(Stream stream, Drawing drawing, SheetTemplate template, Wording words, bool usesPaperSpace)
    {
        var (header, body) = Compose(drawing, template, words, usesPaperSpace);
        stream.Write(header.Written);
        stream.Write(body.Written);
    }

    /// <summary>The body lies in this thread's buffer, until its next file.</summary>
    private static (DxfGroups Header, DxfGroups Body) Compose(Drawing drawing, SheetTemplate template, Wording words, bool usesPaperSpace)
    {
        var file = new DxfFile(drawing, template, words, usesPaperSpace);
        DxfTables.Write(file);
        new DxfEntities(file).WriteSections();
        DxfObjects.Write(file);
        file.Out.Text(0, "EOF");
        return (DxfHeader.Write(file, handleSeed: file.NewHandle()), file.Out);
    }

    public int NewHandle() => ++LastHandle;

    public DimensionStyle StyleOf(Leader leader) => UsualStyle with { Scale = Round(leader.ArrowLength / Dimension.ArrowLength, 6) };

    /// <summary>The name holds all that the style does, so that drawings inserted into one another cannot clash.</summary>
    public string StyleName(DimensionStyle style)
    {
        var marks = (Words.DecimalMark == ',' ? "C" : "") + (style.IsRadial ? "R" : "");
        var enlarged = style.Magnification == 1 ? "" : "-X" + Decimals.Text(style.Magnification, 3);
        return SafeName(Invariant($"CD-{Words.LengthUnit}-{Decimals.Text(style.Scale, 3)}-{style.Decimals}{marks}{enlarged}"));
    }

    public LineType Placed(LineType type) =>
        HasOwnLineTypes && type.Pattern.Length > 0
            ? new LineType(
                SafeName($"CD-{type.Name}-{Words.LengthUnit}-{Decimals.Text(Drawing.Scale, 3)}"),
                Array.ConvertAll(type.Pattern, length => length * Drawing.Scale)
            )
            : type;

    /// <summary>The R12 rule, which every later version accepts.</summary>
    public static string SafeName(string name) =>
        string.Concat(
            name.ToUpperInvariant().Take(31).Select(letter => char.IsAsciiLetterOrDigit(letter) || letter is '-' or '$' ? letter : '_')
        );
}

internal sealed record DxfBlock(string Name, int Record);
