using System.IO.Compression;
using System.Net;
using System.Reflection;
using ChainDraw.App.Web;
using ChainDraw.Export.Templates;
using SkiaSharp;

namespace ChainDraw.Tests.Web;

/// <summary>Lone sprockets, lists and logos over HTTP, and their limits.</summary>
public class UploadTests : Served
{
    private const string Header = "Name,Power,Driver speed,Driven speed\n";

    private static byte[] Png(int width)
    {
        using var bitmap = new SKBitmap(width, 8);
        using var png = bitmap.Encode(SKEncodedImageFormat.Png, 100);
        return png.ToArray();
    }

    private Task<HttpResponseMessage> PostForm(string part, byte[] bytes) =>
        Post("api/sheet", change: request =>
            request.Content = new MultipartFormDataContent { { new StringContent(Fan), "body" }, { new ByteArrayContent(bytes), part } }
        );

    private async Task AssertSameFiles(Task<HttpResponseMessage> sent, string compared)
    {
        ZipFile.ExtractToDirectory(await (await sent).EnsureSuccessStatusCode().Content.ReadAsStreamAsync(), At("zip"));
        static IEnumerable<string> Names(string folder) =>
            Directory.GetFiles(folder, "*", SearchOption.AllDirectories).Select(file => Path.GetRelativePath(folder, file)).Order();

        Assert.Equal(Names(Out), Names(At("zip")));
        Assert.Equal(File.ReadAllBytes(At("out/" + compared)), File.ReadAllBytes(At("zip/" + compared)));
    }

    [Fact]
    public Task A_sprocket_gives_the_command_line_s_files()
    {
        Run("sprocket", "60-2-13", "--bore", "30", "--date", "2027-04-03", "-o", Out).Succeeded();
        return AssertSameFiles(Post("api/sprocket", """{"part": "60-2-13", "bore": 30, "date": "2027-04-03"}"""), "sprocket-60-2-13.dxf");
    }

    [Theory]
    [InlineData("api/list?format=csv", "{")]
    [InlineData("api/list?format=csv", """[{"row": 2}]""")]
    [InlineData("api/list?format=csv", """[{"row": 9, "drive": {}}]""")]
    [InlineData("api/sheet", "[]")]
    public async Task Changed_rows_that_cannot_be_obeyed_are_refused(string route, string edits)
    {
        using var form = new MultipartFormDataContent
        {
            { new StringContent(Header + "A,2,900,300"), "body" },
            { new StringContent(edits), "edits" },
        };
        var refusal = await Answer(Post(route, change: request => request.Content = form));
        Assert.Equal((400, "edits"), ((int)refusal["status"], (string)refusal["field"]));
    }

    [Fact]
    public Task A_list_gives_the_command_line_s_files()
    {
        const string list = Header + "../Fan,11,1450,700\nBad,much,1450,700\n";
        Draw(Save("drives.csv", list));
        return AssertSameFiles(Post("api/list?format=csv", list), "summary.csv");
    }

    [Fact]
    public async Task A_list_of_too_many_rows_or_bytes_is_refused_before_any_is_drawn()
    {
        var rows = string.Concat(Enumerable.Repeat("Fan,11,1450,700\n", ListRoute.MostRows + 1));
        Assert.Contains("1001 drives, and the limit is 1000", (string)(await Answer(Post("api/list?format=csv", Header + rows)))["detail"]);

        var huge = Header.PadRight(ListRoute.MostMegabytes * 1024 * 1024 + 1);
        var refusal = await Answer(Post("api/list?format=csv", huge, request => request.Headers.ExpectContinue = true));
        Assert.Equal(413, (int)refusal["status"]);
        Assert.Contains("5 MB", (string)refusal["detail"]);
    }

    [Fact]
    public async Task A_file_that_is_no_workbook_is_refused() =>
        Assert.Equal(HttpStatusCode.BadRequest, (await Post("api/list?format=xlsx", "PK not a workbook")).StatusCode);

    [Fact]
    public async Task A_logo_is_shown_unless_it_is_too_large_or_no_picture()
    {
        Assert.Contains("data:image/png;base64,", (string)(await Answer(PostForm("logo", Png(200))))["pages"][0]);
        byte[][] unfit = [Png(Letterhead.MostPixels + 1), [.. Png(200), .. new byte[500 * 1024]], Png(200)[..40], [.. "logo.png"u8]];
        foreach (var logo in unfit)
        {
            Assert.Equal("logo", (string)(await Answer(PostForm("logo", logo)))["field"]);
        }
        Assert.Equal("company", (string)(await Answer(PostForm("company", new byte[101])))["field"]);
        Assert.Equal("body", (string)(await Answer(PostForm("template", [1])))["field"]);
    }

    [Fact]
    public async Task The_guards_refuse_in_the_user_s_language()
    {
        async Task<string> Detail(string route, string body, Action<HttpRequestMessage> change) =>
            (string)(await Answer(Post(route, body, change)))["detail"];

        var huge = new string(' ', 1024 * 1024 + 1);
        Assert.StartsWith("L'envoi dépasse", await Detail("api/check?language=fr", huge, sent => sent.Headers.ExpectContinue = true));
        Assert.StartsWith("La richiesta", await Detail("api/check?language=it", Fan, sent => sent.Headers.Add("Origin", "null")));
        using var form = new MultipartFormDataContent { { new StringContent(Fan), "body" }, { new ByteArrayContent([1]), "logo" } };
        Assert.Contains("logo\u00A0: est trop grand", await Detail("api/sheet?language=fr", "", sent => sent.Content = form));
    }

    [Fact]
    public void A_letterhead_keeps_all_the_rest_of_the_template()
    {
        var basis = SheetTemplate.Parse("cad = \"autocad\"\ndatasheet.footer = \"Ours\"\nnotes.layout = [\"Paint it\"]");
        var laid = Letterhead.Over(basis, "Acme", logo: null);
        var properties = typeof(SheetTemplate).GetProperties(BindingFlags.Instance | BindingFlags.NonPublic);
        var changed = properties.Where(property => !Equals(property.GetValue(basis), property.GetValue(laid)));
        Assert.Equal("Company", Assert.Single(changed).Name);
    }
}
