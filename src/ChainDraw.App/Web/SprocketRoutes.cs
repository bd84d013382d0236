using System.Text.Json;
using ChainDraw.App.Input;
using ChainDraw.App.Jobs;
using ChainDraw.App.Problems;
using ChainDraw.Export;
using ChainDraw.Export.Drafting;
using ChainDraw.Export.Facts;
using ChainDraw.Export.Files;
using ChainDraw.Export.Phrases;
using ChainDraw.Export.Reports;
using ChainDraw.Export.Svg;
using ChainDraw.Geometry;
using ChainDraw.Geometry.Parts;

namespace ChainDraw.App.Web;

/// <summary>One sprocket alone, named by its <c>part</c> or by its <c>chain</c> and <c>teeth</c>.</summary>
internal sealed class SprocketRoutes(Office office)
{
    private sealed record Order(string Part, DriveInput Input, SprocketJob Job);

    public static readonly Field[] OwnFields =
    [
        .. Fields.Wheel.Where(field => field.Key is "part" or "teeth"),
        .. SprocketJob.OwnFields,
    ];

    public Reply Draw(Call call)
    {
        var order = Read(call);
        return Download.Of(call, Stem(order), [.. order.Job.Package.Files], names => Array.ConvertAll(names, order.Job.Render));
    }

    public Reply Preview(Call call)
    {
        var order = Read(call);
        var (input, package, words) = (order.Input, order.Job.Package, order.Job.Package.Words);
        var request = input.Values.Sprocket("") with { Part = order.Part };
        var sprocket = DriveDesigner.Sprocket(request, input.Request.Chain, office.Catalog, input.Request.InchParts);
        var sheet = Problem.Guard(input.Options.Units, () => package.Sheet(package.SheetNames[0]));
        var warnings = package.WarningsSoFar.Concat(package.MissingCutFiles);
        return Reply.Json(json => json.Object(null, () =>
            {
                json.Text("part", sprocket.Part).Text("stem", Stem(order)).Array("files", package.Files, json.WriteStringValue);
                json.Objects("warnings", warnings, warning => json.Text("text", words.Warning(warning)).Flag("grave", false));
                json.Number("radius_mm", sprocket.Form.PitchDiameter / 2).Object("outlines", () => Outlines.WriteWheel(json, sprocket));
                Calculation.WriteTable(json, "table", Facts(sprocket, words, input));
                json.Text("sheet", ScreenSheet.Render(sheet, (input.Options.Template ?? SheetTemplate.BuiltIn).RgbOf));
            }));
    }

    /// <summary>The sheet's table, one fact to a row, and the sizes that the sheet leaves to its views.</summary>
    private static Table Facts(Sprocket sprocket, Wording words, DriveInput input)
    {
        var table = new SprocketFacts(new ShopWork(sprocket, words)).Data();
        var facts = table.Rows.SelectMany(row => row.Chunk(2)).Where(fact => fact[0].Length > 0).ToList();
        string[][] sizes =
        [
            [words["label.pitch-diameter"], words.Length(sprocket.Form.PitchDiameter)],
            [words["label.outside-diameter"], words.Length(sprocket.Form.OutsideDiameter)],
            [words["label.hub"], sprocket.Hub.Type.ToString()],
            [words["label.bore"], new PartWords(sprocket, words).BoreSize],
            [FormWords.Book("page", input.Options.Language)["ui.thickness"], words.Length(sprocket.Face.Width)],
            .. sprocket.Holes is { AreForBolts: true } bolts ? BoltFacts(bolts, input) : [],
        ];
        const int afterTeeth = 3;
        facts.InsertRange(afterTeeth, sizes);
        return table with { Rows = facts };
    }

    private static string[][] BoltFacts(HolePattern bolts, DriveInput input)
    {
        var language = input.Options.Language;
        string Length(string key, double mm) => new Wording(language, input.UnitsOf(key)).Length(mm);

        return
        [
            [Place.Label("bolt_circle", language), Length("bolt_circle", bolts.Circle)],
            [Place.Label("holes", language), Invariant($"{bolts.Count} × Ø{Length("hole_diameter", bolts.Diameter)}")],
        ];
    }

    private static string Stem(Order order) => new FileNames().Claim(order.Input.Options.Name, order.Job.Package.SheetNames[0]);

    private Order Read(Call call)
    {
        var input = DriveInput.Read(FieldsOf(call.Body), office.Options(call));
        var part = input.Values.Text("part") ?? PartOf(input);
        return new Order(part, input, new SprocketJob(part, input, office.Catalog));
    }

    private string PartOf(DriveInput input)
    {
        if (input.Request.Chain is not { } name || input.Values.Whole("teeth") is not { } teeth)
        {
            throw new Problem("part", "not given. Give a part such as 60-2-13, or a chain and its teeth.");
        }
        var chain = Problem.Guard(input.Options.Units, () => office.Catalog.ChainNamed(name, "chain"));
        return Invariant($"{chain.Part}-{teeth}");
    }

    private static DriveFields FieldsOf(byte[] body)
    {
        var fields = new DriveFields();
        try
        {
            using var document = JsonDocument.Parse(InputFile.Text(body, "body"));
            foreach (var member in document.RootElement.EnumerateObject())
            {
                var field = Fields.Named(OwnFields, member.Name, Problem.Quote(member.Name)[1..^1]);
                if (!fields.Cells.TryAdd(field, CellOf(member.Value, field)))
                {
                    throw new Problem(field.Key, $"is given twice, the second time as {Problem.Quote(member.Name)}. Leave one out.");
                }
            }
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException)
        {
            throw new Problem("body", "holds no JSON object. Write one sprocket as { \"part\": \"60-2-13\", \"bore\": 30 }.");
        }
        return fields;
    }

    private static Cell CellOf(JsonElement value, Field field) =>
        value.ValueKind switch
        {
            JsonValueKind.Null => Cell.Blank,
            JsonValueKind.String => new Cell(value.GetString()!),
            JsonValueKind.Number => new Cell(value.GetRawText(), value.TryGetDouble(out var number) ? number : double.NaN),
            JsonValueKind.True or JsonValueKind.False => Cell.Of(value.GetBoolean()),
            _ => throw new Problem(field.Key, "is a list or a table. Give one value."),
        };
}
