using UglyToad.PdfPig;

namespace ChainDraw.Tests.Drawings;

public class PdfTests
{
    internal static string TextOf(byte[] pdf)
    {
        using var document = PdfDocument.Open(pdf);
        return string.Join(' ', document.GetPages().Select(page => page.Text));
    }

    [Fact]
    public void The_datasheet_is_small_vector_and_says_it_all()
    {
        const string name = @"Société Łódź & Fils {A\P} 50%%c (x)";
        var pdf = new DrawingPackage((Drives.Fan with { AngleDegrees = 50 }).Design(), new() { Name = name }).Render("datasheet.pdf");
        using var document = PdfDocument.Open(pdf);
        Assert.InRange(pdf.Length, 1, 300_000);
        Assert.InRange(document.NumberOfPages, 1, 2);
        Assert.Empty(document.GetPages().SelectMany(page => page.GetImages()));
        Assert.All(document.GetPage(1).Letters, letter => Assert.Matches(@"^[A-Z]{6}\+Liberation", letter.FontName));
        Assert.Contains("over 45°", document.GetPage(1).Text);
        Assert.All(
            [
                name,
                "RP406",
                "699.47 mm",
                "34.62 mm",
                "33.8 kW",
                "37.1 kW",
                "3342 N",
                "oil-tight case",
                "Pull on each shaft",
                "Duty, at design power",
                "What to order",
                "Method",
            ],
            words => Assert.Contains(words, TextOf(pdf))
        );
    }

    [Fact]
    public void The_longest_chain_still_gives_a_small_datasheet() =>
        Assert.InRange(
            new DrawingPackage(Drives.Named("25", 30, 250, links: 5000, rpm: 100, kw: 0.05).Design()).Render("datasheet.pdf").Length,
            1,
            300_000
        );

    [Theory]
    [InlineData(Language.French, "Entraxe", "Chaîne silencieuse")]
    [InlineData(Language.Italian, "Interasse", "Catena silenziosa")]
    [InlineData(Language.Portuguese, "Distância entre centros", "Corrente silenciosa")]
    public void The_datasheet_speaks_the_trade_s_terms(Language language, string centres, string chain) =>
        Assert.All([centres, chain, "699,47"], words =>
            Assert.Contains(words, TextOf(new DrawingPackage(Drives.Fan.Design(), new() { Language = language }).Render("datasheet.pdf")))
        );

    [Fact]
    public void Inch_output_converts_every_unit()
    {
        var text = TextOf(new DrawingPackage(Drives.Fan.Design(), new() { Units = Units.Inches }).Render("datasheet.pdf"));
        // 26/0.7457, 699.47/25.4, 7.779 × 196.85, 3342/4.448, 141.87/1.3558
        Assert.All(["34.9 hp", "27.538 in", "1531 ft/min", "751 lbf", "105 lbf·ft", "68 °F"], words => Assert.Contains(words, text));
    }

    [Fact]
    public void The_drawings_are_numbered_and_true_to_scale()
    {
        using var document = PdfDocument.Open(
            new DrawingPackage(Drives.Fan.Design(), new() { Sheet = SheetSize.A3 }).Render("drawings.pdf")
        );
        string[] numbers = ["1 of 2", "2 of 2", "1 of 1", "1 of 1"];
        Assert.Equal(4, document.NumberOfPages);
        Assert.All(document.GetPages(), page =>
            Assert.Equal(
                (420, 297, true),
                (Round(page.Width / 72 * 25.4), Round(page.Height / 72 * 25.4), page.Text.Contains(numbers[page.Number - 1]))
            )
        );
        var widths = document.GetPage(1).Paths.Select(path => path.GetBoundingRectangle()?.Width / 72 * 25.4);
        Assert.Contains(widths, width => Abs(width - 699.47 / 2.5 ?? 1) < 0.01);
    }

    [Fact]
    public void The_installation_sheet_leaves_the_fitter_no_question()
    {
        var text = string.Join(
            ' ',
            Legibility.Texts(new DrawingPackage(Drives.Fan.Design()).Sheet("installation")).Select(line => line.Value)
        );
        Assert.All(
            [
                "Tight strand",
                "Slack strand",
                "sag 14 ±7",
                "travel 32",
                "0.4 mm/m",
                "oil 93 ±3",
                "SAE 10",
                "Inside of guard",
                "long pin",
                "50 pitches",
                "662.6 mm",
                "RP406-46",
            ],
            words => Assert.Contains(words, text)
        );
    }

    [Fact]
    public void Svg_and_png_show_the_same_sheet_and_text_stays_text()
    {
        const string name = "<script>alert(1)</script> & \"x\"";
        var package = new DrawingPackage(Drives.Fan.Design(), new() { Customer = name + "\u0001", Sheet = SheetSize.A3 });
        var svg = System
            .Xml.Linq.XDocument.Load(new MemoryStream(package.Render("layout.svg")))
            .Descendants()
            .ToLookup(element => element.Name.LocalName);
        Assert.Equal((144, 0), (svg["use"].Count(), svg["script"].Count()));
        Assert.Contains(name, string.Join(' ', svg["text"].Select(text => text.Value)));
        using var png = SkiaSharp.SKBitmap.Decode(package.Render("layout.png"));
        Assert.Equal(420.0 / 297, (double)png.Width / png.Height, 0.002);
        Assert.InRange(png.Pixels.Count(pixel => pixel != SkiaSharp.SKColors.White) / (double)(png.Width * png.Height), 0.01, 0.2);
    }
}
