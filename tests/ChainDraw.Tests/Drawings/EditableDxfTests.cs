using ChainDraw.Export.Drawings;

namespace ChainDraw.Tests.Drawings;

/// <summary>What a drafter finds on opening a sheet.</summary>
public class EditableDxfTests
{
    private static List<DxfRecord> Read(string file, PackageOptions options) =>
        [.. DxfRecord.Read(new DrawingPackage(Drives.Fan.Design(), options).Render(file))];

    private static IEnumerable<DxfRecord> Of(List<DxfRecord> records, string kind) => records.Where(record => record.Kind == kind);

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_note_is_one_text_and_only_autocad_is_left_to_wrap_it(bool paperSpace)
    {
        var notes = Of(Read("installation.dxf", new() { PaperSpace = paperSpace }), "MTEXT");
        var note = Assert.Single(notes, text => text.Get(1).Contains("mesh its ends"));
        Assert.EndsWith("pin.", note.Get(1));
        Assert.Equal((paperSpace, !paperSpace), (note.Number(41) > 0, note.Get(1).Contains("\\P")));
    }

    [Fact]
    public void The_chain_is_picked_as_one()
    {
        var records = Read("layout.dxf", new());
        var links = Of(records, "INSERT").ToList();
        // An entity's first 330 is its reactor: the group.
        var group = Assert.Single(links.Select(link => link.Get(330)).Distinct());
        Assert.Equal(144, links.Count);
        Assert.Equal(links[0].Get(5), Of(records, "GROUP").Single(record => record.Get(5) == group).Get(340));
    }

    [Fact]
    public void The_autocad_form_has_every_view_at_its_true_size_behind_a_locked_window()
    {
        var records = Read("sprocket-driver.dxf", new() { PaperSpace = true, Customer = "100%%c" });
        var windows = Of(records, "VIEWPORT").Skip(1).ToList();
        Assert.All(windows, window => Assert.Equal(16384, (int)window.Number(90) & 16384));
        // A pitch of 12.7 mm is drawn at most 42 mm long in the two details.
        Assert.Equal([1, 3, 3], windows.Select(window => Round(window.Number(41) / window.Number(45), 6)));
        Assert.Contains(Of(records, "DIMENSION"), groove => Abs(groove.Number(42) - 3.2) < 1e-6 && groove.Get(1) == "<> ±0.13");
        Assert.Equal("100%%%%%%c", Of(records, "ATTRIB").Single(field => field.Get(2) == "CUSTOMER").Get(1));
        Assert.Equal(Of(records, "ATTDEF").Select(field => field.Get(2)), Of(records, "ATTRIB").Select(field => field.Get(2)));
    }

    [Fact]
    public void A_template_may_ask_for_paper_space_and_the_flag_wins()
    {
        var template = SheetTemplate.Parse("cad = 'AutoCAD'");
        Assert.NotEmpty(Of(Read("layout.dxf", new() { Template = template }), "ATTRIB"));
        Assert.Empty(Of(Read("layout.dxf", new() { Template = template, PaperSpace = false }), "ATTRIB"));
    }

    [Fact]
    public void A_file_for_inserting_brings_its_own_linetypes()
    {
        var types = Of(Read("layout.dxf", new() { NoFrame = true }), "LTYPE").ToList();
        // 6 mm on paper at 1:2.5.
        Assert.Equal(15, types.Single(type => type.Get(2) == "CD-CENTER-MM-2_5").Number(49));
        Assert.DoesNotContain(types, type => type.Get(2) == "CENTER");
    }

    [Fact]
    public void A_released_template_keeps_a_layer_name_that_is_now_ours_too() =>
        Assert.Equal("CD-GUARD", SheetTemplate.Parse("layers = { hidden = { name = 'CD-GUARD' } }").StyleOf(Layer.Hidden).Name);
}
