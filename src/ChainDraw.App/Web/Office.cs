using ChainDraw.App.Input;
using ChainDraw.App.Jobs;
using ChainDraw.App.Problems;
using ChainDraw.Export;
using ChainDraw.Export.Templates;
using ChainDraw.Geometry.Catalog;

namespace ChainDraw.App.Web;

/// <summary>The catalog and template that the server was started with, and what one request lays over them.</summary>
internal sealed class Office(ChainCatalog catalog, SheetTemplate? template)
{
    public const int MostLogoKilobytes = 500;
    public const int LongestCompany = 100;

    public ChainCatalog Catalog => catalog;
    public bool UsesPaperSpace => template is { UsesPaperSpace: true };

    public HeldJob Job(Call call)
    {
        var options = Options(call);
        DriveJob Pinned(Dictionary<Field, Cell> pins) =>
            new(DriveInput.Read(DriveFileReader.ReadJson(call.Body, "body").With(pins), options), catalog, call.Cancellation);

        return new HeldJob(Pinned, call.Text("hold"));
    }

    public PackageOptions Options(Call call) =>
        new()
        {
            Template = Template(call.Upload),
            NoFrame = call.Flag("no_frame"),
            PaperSpace = call.OneOf("cad", "any", "autocad") is { } cad ? cad == "autocad" : null,
            R12CutFiles = call.OneOf("cut_format", "r2000", "r12") == "r12",
        };

    private SheetTemplate? Template(Upload upload)
    {
        if (upload is { Company: null, Logo: null })
        {
            return template;
        }
        if (upload.Company is { Length: > LongestCompany } company)
        {
            throw Problem.Of("company", "text-too-long", Problem.Quote(company), company.Length, LongestCompany);
        }
        if (upload.Logo is { } logo && (logo.Length > 1024 * MostLogoKilobytes || !Letterhead.CanShow(logo)))
        {
            throw Problem.Of("logo", "logo-unfit", MostLogoKilobytes, Letterhead.MostPixels);
        }
        return Letterhead.Over(template ?? SheetTemplate.BuiltIn, upload.Company, upload.Logo);
    }
}
