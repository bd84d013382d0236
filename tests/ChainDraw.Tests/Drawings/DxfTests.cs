using System.Globalization;
using System.Text.RegularExpressions;
using ChainDraw.Geometry.Plane;

namespace ChainDraw.Tests.Drawings;

/// <summary>What AutoCAD needs of a file, checked on the raw groups.</summary>
public class DxfTests
{
    private static readonly Drive Fan = Drives.Fan.Design();

    private static readonly Dictionary<string, string> Markers = new()
    {
        ["LINE"] = "Line",
        ["CIRCLE"] = "Circle",
        ["LWPOLYLINE"] = "Polyline",
        ["TEXT"] = "Text Text",
        ["MTEXT"] = "MText",
        ["HATCH"] = "Hatch",
        ["LEADER"] = "Leader",
        ["SOLID"] = "Trace",
        ["INSERT"] = "BlockReference",
        ["VIEWPORT"] = "Viewport",
        ["BLOCK"] = "BlockBegin",
        ["ENDBLK"] = "BlockEnd",
        ["DIMENSION0"] = "Dimension AlignedDimension RotatedDimension",
        ["DIMENSION2"] = "Dimension 2LineAngularDimension",
        ["DIMENSION3"] = "Dimension DiametricDimension",
        ["DIMENSION4"] = "Dimension RadialDimension",
        ["DIMENSION5"] = "Dimension 3PointAngularDimension",
    };

    public static TheoryData<string, Units> Files =>
        new()
        {
            { "layout.dxf", Units.Millimetres },
            { "installation.dxf", Units.Inches },
            { "cut-driven.dxf", Units.Millimetres },
            { "sprocket-driver.dxf", Units.Millimetres },
            { "sprocket-driver.dxf", Units.Inches },
        };

    private static byte[] Render(string file, PackageOptions options = null) => new DrawingPackage(Fan, options).Render(file);

    [Theory]
    [MemberData(nameof(Files))]
    public void The_skeleton_is_whole(string file, Units units)
    {
        var records = DxfRecord.Read(Render(file, new() { Units = units }));
        IEnumerable<string> NamesOf(string kind) => records.Where(record => record.Kind == kind).Select(record => record.Get(2));
        Assert.Equal(["HEADER", "CLASSES", "TABLES", "BLOCKS", "ENTITIES", "OBJECTS"], NamesOf("SECTION"));
        Assert.Equal(["VPORT", "LTYPE", "LAYER", "STYLE", "VIEW", "UCS", "APPID", "DIMSTYLE", "BLOCK_RECORD"], NamesOf("TABLE"));
        Assert.Equal(NamesOf("BLOCK_RECORD"), NamesOf("BLOCK"));
        Assert.Equal(["ACAD_GROUP", "ACAD_LAYOUT", "ACAD_PLOTSTYLENAME"], records.First(record => record.Kind == "DICTIONARY").All(3));
        Assert.Equal(("AC1015", "EOF"), (records[0].Variable("$ACADVER"), records[^1].Kind));
        Assert.Equal(
            units == Units.Inches ? ("1", "0") : ("4", "1"),
            (records[0].Variable("$INSUNITS"), records[0].Variable("$MEASUREMENT"))
        );
        Assert.All(records.Where(record => record.Kind == "LAYER"), layer =>
            Assert.True(layer.Get(390) is not null && NamesOf("LTYPE").Contains(layer.Get(6)))
        );
        Assert.All(records.Where(record => record.Kind == "INSERT" || record.Kind == "DIMENSION"), entity =>
            Assert.Contains(entity.Get(2), NamesOf("BLOCK"))
        );
        Assert.All(records.Where(record => record.Kind == "DIMENSION"), entity => Assert.Contains(entity.Get(3), NamesOf("DIMSTYLE")));
        Assert.All(NamesOf("BLOCK").Concat(NamesOf("DIMSTYLE")).Concat(NamesOf("LAYER")), name =>
            Assert.Matches(@"^\*?[A-Za-z0-9$_-]{1,31}$", name)
        );
    }

    [Theory]
    [MemberData(nameof(Files))]
    public void Handles_markers_and_numbers_are_sound(string file, Units units)
    {
        var records = DxfRecord.Read(Render(file, new() { Units = units }));
        var owned = records.Where(record => record.Kind is not ("SECTION" or "ENDSEC" or "ENDTAB" or "EOF")).ToList();
        var handles = owned.ConvertAll(record => Convert.ToInt32(record.Get(record.Kind == "DIMSTYLE" ? 105 : 5), 16));
        Assert.Distinct(handles);
        Assert.InRange(handles.Max(), 1, Convert.ToInt32(records[0].Variable("$HANDSEED"), 16) - 1);
        var groups = owned.SelectMany(record => record).ToList();
        Assert.Empty(
            groups
                .Where(group => group.Code is 330 or 331 or 340 or 350 or 390)
                .Select(group => Convert.ToInt32(group.Value, 16))
                .Except([0, .. handles])
        );
        Assert.All(groups.Where(group => group.Code is (>= 10 and < 60) or (>= 110 and < 150) or (>= 210 and < 240)), group =>
            Assert.Matches(@"^(?!-0\.0$)-?\d+\.\d+$", group.Value)
        );
        Assert.All(groups.Where(group => group.Code is (>= 60 and < 100) or (>= 170 and < 180) or (>= 270 and < 300) or 370), group =>
            Assert.Matches(@"^-?\d+$", group.Value)
        );
        Assert.All(owned.Where(record => record.Get(100) == "AcDbEntity"), entity =>
            Assert.Equal(
                ("Entity " + Markers[entity.Kind + (entity.Kind == "DIMENSION" ? (int)entity.Number(70) & 7 : null)])
                    .Split(' ')
                    .Select(marker => "AcDb" + marker),
                entity.All(100)
            )
        );
    }

    [Theory]
    [InlineData(Units.Millimetres, 1)]
    [InlineData(Units.Inches, 25.4)]
    public void The_layout_is_life_size_with_each_link_pointing_at_the_next(Units units, double mmPerUnit)
    {
        var entities = DxfRecord.Entities(Render("layout.dxf", new() { Units = units }));
        var links = entities.FindAll(entity => entity.Kind == "INSERT");
        Assert.Equal(144, links.Count(link => link.Get(8) == "CD-CHAIN"));
        Assert.All(links.Zip([.. links.Skip(1), links[0]]), pair =>
            Assert.InRange(
                (pair.First.Point(10) + Vec.FromDegrees(pair.First.Number(50)) * (12.7 / mmPerUnit)).DistanceTo(pair.Second.Point(10))
                    * mmPerUnit,
                0,
                0.0254
            )
        );
        Assert.Equal(
            [(0, 85.21), (699.47, 186.1)],
            entities
                .Where(entity => entity.Get(8) == "CD-PITCH")
                .Select(circle => (Round(circle.Number(10) * mmPerUnit, 2), Round(2 * circle.Number(40) * mmPerUnit, 2)))
        );
        var measured = entities.Where(entity => entity.Kind == "DIMENSION").Select(dimension => dimension.Number(42)).ToList();
        Assert.Subset(
            measured.Select(value => Round(value * mmPerUnit, 2)).ToHashSet(),
            // The hubs end 19 and 30 beyond half of the 38 mm face.
            new HashSet<double> { 699.47, 85.21, 186.1, 13.99, 44.5, 38, 49 }
        );
        Assert.Subset(measured.Select(value => Round(double.RadiansToDegrees(value), 1)).ToHashSet(), new HashSet<double> { 171.7, 188.3 });
    }

    [Fact]
    public void One_viewport_plots_the_sheet_to_scale()
    {
        var view = Assert.Single(DxfRecord.Read(Render("layout.dxf", new() { Sheet = SheetSize.A3 })), record =>
            record.Kind == "VIEWPORT" && record.Get(69) == "2"
        );
        Assert.Equal((420, 297, 2.5), (view.Number(40), view.Number(41), view.Number(45) / view.Number(41)));
    }

    [Fact]
    public void Without_a_frame_the_views_stay_where_they_were()
    {
        var (framed, bare) = (DxfRecord.Entities(Render("layout.dxf")), DxfRecord.Entities(Render("layout.dxf", new() { NoFrame = true })));
        Assert.DoesNotContain(bare, entity => entity.Get(8) == "CD-FRAME" || entity.Get(1) == "Drive data");
        Assert.Equal(framed.Take(bare.Count).Select(entity => entity.Get(10)), bare.Select(entity => entity.Get(10)));
    }

    [Theory]
    [InlineData(false, "LWPOLYLINE LWPOLYLINE")]
    [InlineData(true, "POLYLINE POLYLINE")]
    public void A_cut_file_holds_two_closed_contours_and_nothing_else(bool r12, string kinds)
    {
        var dxf = Render("cut-driver.dxf", new() { R12CutFiles = r12 });
        var contours = DxfRecord.Entities(dxf).FindAll(entity => entity.Kind is not ("VERTEX" or "SEQEND"));
        Assert.Equal(kinds, string.Join(' ', contours.Select(entity => entity.Kind)));
        Assert.All(contours, contour => Assert.Equal(("CD-CUT", "1"), (contour.Get(8), contour.Get(70))));
        Assert.Equal(r12 ? "AC1009" : "AC1015", DxfRecord.Read(dxf)[0].Variable("$ACADVER"));
    }

    [Theory]
    [InlineData(@"Łódź & Fils {A\P} 50%%c")]
    [InlineData(@"a^Jb \U+0041 %<x>% 漢 ^")]
    public void Users_text_holds_no_control_code(string typed)
    {
        var pieces = DxfRecord
            .Entities(Render("layout.dxf", new() { Customer = typed }))
            .Where(entity => entity.Kind == "TEXT")
            .Select(text => text.Get(1))
            .ToList();
        Assert.All(pieces, piece => Assert.DoesNotMatch(@"%%|%<|\\(?!U\+|$)|\^(?! )", piece));
        Assert.Contains(
            typed,
            string.Concat(
                pieces.Select(piece =>
                    Regex
                        .Replace(piece, @"\\U\+(.{4})", code =>
                            ((char)int.Parse(code.Groups[1].Value, NumberStyles.HexNumber, CultureInfo.InvariantCulture)).ToString()
                        )
                        .Replace("^ ", "^")
                )
            )
        );
    }

    [Fact]
    public void Decimal_commas_reach_the_text_and_the_style()
    {
        var records = DxfRecord.Read(Render("layout.dxf", new() { Language = Language.Italian }));
        Assert.Contains(records, record => record.Kind == "MTEXT" && record.Get(1) == "(699,47)");
        Assert.All(records.Where(record => record.Kind == "DIMSTYLE"), style => Assert.Equal("44", style.Get(278)));
    }
}
