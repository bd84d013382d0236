using System.CommandLine;
using ChainDraw.App.Input;
using ChainDraw.App.Jobs;
using ChainDraw.App.Output;
using ChainDraw.App.Problems;
using ChainDraw.Export.Reports;

namespace ChainDraw.App.Commands;

internal sealed class SprocketVerb()
    : Verb(
        "sprocket",
        "Draw one sprocket: its sheet as DXF and PDF, its cut file and its STEP solid.",
        "sprocket RP406-21 --bore 38",
        "sprocket \"408-57 TLB\" --bore 55",
        "sprocket 60-2-13 --bore 1-1/4in --units in --cut-format r12"
    )
{
    public override Field[] FlagFields => SprocketJob.OwnFields;

    public override int Run(ParseResult parsed, Terminal terminal)
    {
        try
        {
            return Draw(parsed, terminal);
        }
        catch (Problem problem)
        {
            throw problem.WithFields(field => field == "part" ? "PART" : field).At(Place.Flag);
        }
    }

    private static int Draw(ParseResult parsed, Terminal terminal)
    {
        var office = new OfficeFiles(parsed.GetValue<string>("--catalog"), parsed.GetValue<string>("--template"));
        var input = DriveInput.Read(new DriveFields().With(FlagsOf(parsed, SprocketJob.OwnFields)), DrawingOptionsOf(parsed, office));
        var job = new SprocketJob(parsed.GetRequiredValue<string>("PART"), input, office.Catalog);
        var package = job.Package;
        var files = Array.ConvertAll(FileChoice.From([.. package.Files], parsed.GetValue<string>("--only")), job.Render);
        var warnings = Outcome.Describe(package.WarningsSoFar, package.Words);
        if (parsed.GetValue<bool>("--strict") && warnings.Count > 0)
        {
            throw Outcome.Strict(warnings);
        }
        var folder = new OutputFolder(OutputOf(parsed), office.Inputs);
        folder.Write(files);
        warnings.ForEach(warning => terminal.Tell("warning", warning));
        package.MissingCutFiles.ForEach(notice => terminal.Tell("note", package.Words.Warning(notice)));
        if (parsed.GetValue<bool>("--json"))
        {
            terminal.Json(json => json.Object(null, () => package.WriteReport(json, parsed.GetValue<bool>("--shapes"))));
        }
        else
        {
            Array.ForEach(files, file => terminal.Say(folder.PathOf(file.Name)));
        }
        return 0;
    }

    protected override void AddSymbols(Command command)
    {
        command.Arguments.Add(
            new Argument<string>("PART")
            {
                Description = "A stock part, or a chain and its teeth: RP406-21, \"408-57 TLB\", 60B19, \"12B-1 Z17\"",
            }
        );
        AddDrawingOptions(command);
        AddReportOptions(command);
    }
}
