using ChainDraw.App.Input;
using ChainDraw.Export;
using ChainDraw.Geometry.Catalog;
using Microsoft.AspNetCore.Http;

namespace ChainDraw.App.Web;

/// <summary>What a route does, the query parameters that it takes, and the largest body.</summary>
internal sealed record Route(Func<Call, Reply> Answer, string[] Parameters, int MostMegabytes = DriveFileReader.MostMegabytes)
{
    public bool TakesEdits { get; init; }

    /// <summary>A form has a further megabyte for its logo.</summary>
    public long MostBytes(HttpRequest request) => (MostMegabytes + (Upload.IsForm(request) ? 1L : 0)) * InputFile.Megabyte;
}

/// <summary>The table of routes. Each takes its input in its body and keeps nothing; no field of a drive names a file.</summary>
internal sealed class Api
{
    public const string FormPath = "/api/form";

    private static readonly string[] Choosing = ["pick", "sort", "hold"];
    private static readonly string[] Drawing = ["only", "cad", "cut_format", "no_frame"];

    private readonly Dictionary<string, Route> _routes;

    public Api(ChainCatalog catalog, SheetTemplate? template)
    {
        var office = new Office(catalog, template);
        var (drives, sprockets) = (new DriveRoutes(office), new SprocketRoutes(office));
        _routes = new()
        {
            ["/api/select"] = new(drives.Select, ["top", "sort", "shapes"]),
            ["/api/check"] = new(drives.Check, [.. Choosing, "shapes"]),
            ["/api/draw"] = new(drives.Draw, [.. Choosing, .. Drawing, "file"]),
            ["/api/open"] = new(DriveRoutes.Open, ["format"]),
            ["/api/save"] = new(drives.Save, Choosing),
            ["/api/preview"] = new(call => Preview.For(office.Job(call).Free, call), ["pick", "sort", "sheet"]),
            ["/api/design"] = new(call => Design.For(office.Job(call), call), Choosing),
            ["/api/calculation"] = new(call => Calculation.For(Choice.Of(office.Job(call), call)), Choosing),
            ["/api/sheet"] = new(drives.Sheet, [.. Choosing, "sheet"]),
            ["/api/idler"] = new(drives.AddIdler, [.. Choosing, "name"]),
            ["/api/sprocket"] = new(sprockets.Draw, [.. Drawing, "file"]),
            ["/api/sprocket-preview"] = new(sprockets.Preview, []),
            ["/api/list"] = new(new ListRoute(office).Run, [.. Drawing, "format", "name", "progress"], ListRoute.MostMegabytes)
            {
                TakesEdits = true,
            },
            [FormPath] = new(call => FormDescription.For(call.Language ?? Language.English, office), []),
        };
    }

    public Route? Find(string path) => _routes.GetValueOrDefault(path);
}
