using System.IO.Compression;
using UglyToad.PdfPig;

namespace ChainDraw.Tests.Web;

/// <summary>The whole program can be reached from the page, and gives the command line's files.</summary>
public class WholeProgramTests : InBrowser
{
    private const string Logo = """<svg xmlns="http://www.w3.org/2000/svg" width="90" height="30"><circle cx="15" cy="15" r="14"/></svg>""";

    [Needs(Outside.Chromium)]
    public async Task A_drive_downloads_the_command_line_s_files_under_its_own_name()
    {
        await Click("#fold-title");
        await Type(("name", "Pump 2/B"), ("date", "2027-04-03"), ("power", "11"), ("driver-speed", "1450"), ("driven-speed", "700"));
        await Click("#pick-2", "#download");
        await AssertAccessible();
        await Select("#cad", "autocad");
        await Select("#cut_format", "r12");
        Assert.StartsWith("ISO-10303-21;", await File.ReadAllTextAsync(await Download("[id='file-drive.step']")));
        Assert.True(File.Exists(At("Pump-2-B-drive.step")));
        await Download("#zip");
        ZipFile.ExtractToDirectory(At("Pump-2-B.zip"), At("zip"));

        const string flags = "--date 2027-04-03 --power 11 --driver-speed 1450 --driven-speed 700 --pick 2 --cad autocad --cut-format r12";
        Draw(["--name", "Pump 2/B", .. flags.Split(' ')]).Succeeded();
        Assert.Equal(Directory.GetFiles(Out).Length, Directory.GetFiles(At("zip")).Length);
        Assert.All(Directory.GetFiles(Out, "*.dxf"), file =>
            Assert.Equal(File.ReadAllBytes(file), File.ReadAllBytes(At("zip/" + Path.GetFileName(file))))
        );
    }

    [Needs(Outside.Chromium)]
    public async Task The_company_and_its_logo_are_remembered_and_printed()
    {
        await Click("#fold-letterhead");
        await Page.FillAsync("#company", "Acme <b>& Sons");
        await Page.SetInputFilesAsync("#logo-file", Save("logo.svg", Logo));
        await See("#logo").ToBeVisibleAsync();
        await Page.ReloadAsync();
        await Click("#example-conveyor", "#tab-sheets");
        await See("#sheet image").ToHaveCountAsync(1);
        await Click("#download");

        using var datasheet = PdfDocument.Open(await Download("[id='file-datasheet.pdf']"));
        Assert.Single(datasheet.GetPage(1).GetImages());
        Assert.Contains("Acme <b>& Sons", datasheet.GetPage(1).Text);
    }

    [Needs(Outside.Chromium)]
    public async Task One_bolted_sprocket_is_drawn_alone()
    {
        await Click("#mode-sprocket");
        await Type(("chain", "219"), ("teeth", "78"), ("bore", "116"), ("bolt_circle", "133.35"));
        await See(".wanted label").ToHaveTextAsync(["Bolt holes", "Hole diameter"]);
        await Type(("holes", "6"), ("hole_diameter", "6.5"));
        // 7.774 / sin(180° / 78)
        await See("#panel .card").ToContainTextAsync("193.07 mm");
        await AssertAccessible();
        await Click("#tab-sheet");
        await See("#sheet").ToContainTextAsync("6× Ø6.5 equally spaced");
        await Click("#download");

        Run([.. "sprocket 219-1-78 --bore 116 --bolt-circle 133.35 --holes 6 --hole-diameter 6.5 -o".Split(' '), Out]).Succeeded();
        await Download("[id^=file-cut]");
        Assert.Equal(File.ReadAllBytes(At("out/cut-219-1-78.dxf")), File.ReadAllBytes(At("cut-219-1-78.dxf")));
    }

    [Needs(Outside.Chromium)]
    public async Task A_dropped_spreadsheet_gives_each_row_s_result_and_one_ZIP()
    {
        await Visit(locale: "fr-FR");
        const string list = """
            Nom;Puissance (kW);Vitesse roue menante;Vitesse roue menée;Facteur de service;Atelier
            Convoyeur à bande;2,2;70;35;1,3
            Malaxeur;beaucoup;960;240;1,5
            Pompe;5,5;1450;500;
            Total;7,7;;;
            """;
        await Drop("atelier nord.csv", list);
        await See("#tally").ToHaveTextAsync("Transmissions dessinées : 2 sur 3");
        await See("#progress").ToHaveJSPropertyAsync("position", 1);
        await See("#rows tbody tr").ToHaveClassAsync(["drawn", "failed", "warned"]);
        await See("#rows .tag >> nth=0").ToHaveCSSAsync("white-space", "nowrap");
        await See("#rows .failed").ToContainTextAsync("colonne B (Puissance (kW)) : ");
        await See("#reading").ToContainTextAsync("Vitesse roue menée ← colonne D");
        await See("#reading li").ToContainTextAsync(["Ligne 5 : total ignoré : \"Total 7,7\""]);
        await See("#warnings li").ToContainTextAsync(["récapitulatif : colonne F (Atelier)."]);
        await AssertAccessible();

        await Download("#list-zip");
        using var zip = ZipFile.OpenRead(At("atelier nord.zip"));
        Assert.NotNull(zip.GetEntry("summary.xlsx"));
        using var layout = new StreamReader(zip.GetEntry("Convoyeur-à-bande/layout.svg").Open());
        Assert.Contains("Entraxe de montage", await layout.ReadToEndAsync());

        await Click("#row-4");
        await See("#field-name").ToHaveValueAsync("Pompe");
        await See("#field-power").ToHaveValueAsync("5,5");
    }

    [Needs(Outside.Chromium)]
    public async Task The_list_to_start_from_is_drawn_in_every_language()
    {
        await Click("#mode-list");
        foreach (var language in (string[])["fr", "it", "pt", "en"])
        {
            await Page.ReloadAsync();
            await Select("#field-language", language);
            await Page.SetInputFilesAsync("#file-to-open", await Download("#sample-list"));
            await See("#rows tbody tr").ToHaveClassAsync(["drawn", "drawn"]);
            await Settled();
            await See("#warnings").ToBeHiddenAsync();
        }
    }

    [Needs(Outside.Chromium)]
    public async Task A_file_that_is_too_large_or_of_no_use_is_refused_in_plain_words()
    {
        await Page.SetInputFilesAsync("#file-to-open", Save("huge.csv", new string('x', 5 * 1024 * 1024 + 1)));
        await See("#problem").ToContainTextAsync("huge.csv is over the limit of 5 MB");
        await Drop("notes.docx", "x");
        await See("#problem").ToContainTextAsync("notes.docx cannot be opened here");
        await Drop("broken.toml", "power = = 3");
        await See("#problem").ToContainTextAsync("broken.toml is damaged");
        await Page.SetInputFilesAsync("#logo-file", Save("logo.png", "no picture"));
        await See("#problem").ToContainTextAsync("logo.png is not a picture");
    }
}
