using ChainDraw.App.Input;
using ChainDraw.App.Output;
using ChainDraw.App.Problems;
using ChainDraw.Export;
using ChainDraw.Geometry;
using ChainDraw.Geometry.Catalog;
using ChainDraw.Geometry.Sprockets;

namespace ChainDraw.App.Jobs;

/// <summary>One sprocket from its fields to its files, for the command and the plugin alike.</summary>
internal sealed class SprocketJob
{
    public static readonly Field[] OwnFields =
    [
        .. Fields.Hub,
        Fields.Bearing,
        Fields.ChainPart,
        Fields.Find(Fields.Drive, "part_units")!,
        .. Fields.Drive.Where(field => field.Group is "title" or "presentation"),
    ];

    private readonly DriveInput _input;

    public SprocketJob(string part, DriveInput input, ChainCatalog catalog)
    {
        _input = input;
        var request = input.Values.Sprocket("") with { Part = part };
        var sprocket = Guard(() => DriveDesigner.Sprocket(request, input.Request.Chain, catalog, input.Request.InchParts));
        // Scripts expect sprocket-60-2-13.dxf of 60-2-13, whichever part is then bought.
        var isNamedByTeeth =
            sprocket.Chain.HasShelfSprockets && SprocketName.Read(catalog, part, "part") is { Chain: not null, Trade: null };
        var fileStem = isNamedByTeeth ? Invariant($"{sprocket.Chain.Part}-{sprocket.Teeth}") : null;
        Package = new DrawingPackage(sprocket, input.Options, fileStem);
    }

    public DrawingPackage Package { get; }

    public OutputFile Render(string name) => new(name, Guard(() => Package.Render(name)));

    /// <summary>A lone sprocket's fields have no prefix, so neither have its refusals.</summary>
    private T Guard<T>(Func<T> work)
    {
        static string Bare(string field) => field.Replace("sprocket.", "", StringComparison.Ordinal);

        try
        {
            return work();
        }
        catch (DriveException refusal)
        {
            throw Problem.Of(refusal, field => _input.UnitsOf(Bare(field))).WithFields(Bare).In(_input.Options.Language);
        }
    }
}
