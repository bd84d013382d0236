using System.CommandLine;
using ChainDraw.App.Jobs;
using ChainDraw.App.Output;

namespace ChainDraw.App.Commands;

internal sealed class DrawVerb()
    : DriveVerb(
        "draw",
        "Select a drive if need be, and write its drawings, datasheet and report.",
        "draw --power 26kW --driver-speed 1750 --ratio 2.2 --application fan",
        "draw out/selected.toml --only layout.dxf,pdf --language fr -o out/fr",
        "draw <your list>.xlsx -o out/list",
        "draw --chain 60-2 --driver-teeth 17 --driven-teeth 51 --links 100"
    )
{
    protected override bool Writes => true;

    protected override Work Prepare(ParseResult parsed, OfficeFiles office)
    {
        var (pick, only, root) = (PickOf(parsed), parsed.GetValue<string>("--only"), OutputOf(parsed));
        var strict = parsed.GetValue<bool>("--strict");
        return (job, subfolder) =>
        {
            var (drive, folder) = (pick(job), new OutputFolder(Path.Combine(root, subfolder ?? ""), office.Inputs));
            var (package, notes) = (job.Package(drive), new List<string>());
            var ownNames = DriveJob.FileNames(package);
            var names = FileChoice.From(ownNames, only);
            if (names.Contains(DriveJob.SelectedFile) && folder.IsInput(DriveJob.SelectedFile))
            {
                names = Array.FindAll(names, name => name != DriveJob.SelectedFile);
                notes.Add($"{folder.PathOf(DriveJob.SelectedFile)} is the input, so it was not overwritten.");
            }
            var files = job.Prepare(drive, package, names, inParallel: subfolder is null);
            var outcome = Outcome.Of(job, drive, package.WarningsSoFar);
            if (strict && outcome.Warnings.Count > 0)
            {
                throw Outcome.Strict(outcome.Warnings);
            }
            var leftovers = new Leftovers(folder, names).NotesFor(ownNames, () => job.Selected(drive));
            folder.Write(files);
            notes.AddRange(subfolder is null ? drive.Advice.Value.Select(advice => job.Words.Tell("advice", advice)) : []);
            if (only is null || only.Contains("cut", StringComparison.OrdinalIgnoreCase))
            {
                notes.AddRange(package.MissingCutFiles.Select(job.Words.Warning));
            }
            return outcome with { Notes = [.. notes, .. leftovers], Written = Array.ConvertAll(names, folder.PathOf) };
        };
    }

    protected override Work Rehearsal(ParseResult parsed)
    {
        var (pick, only) = (PickOf(parsed), parsed.GetValue<string>("--only"));
        return (job, _) =>
        {
            var drive = pick(job);
            var package = job.Package(drive);
            // Only drawing a sheet shows whether it outgrows the paper asked for.
            if (job.Input.Options.Sheet is not null)
            {
                job.Prepare(drive, package, FileChoice.From(DriveJob.FileNames(package), only), inParallel: false);
            }
            return Outcome.Of(job, drive, package.WarningsSoFar);
        };
    }

    protected override void Print(Outcome outcome, Terminal terminal)
    {
        terminal.Say(outcome.Headline());
        Array.ForEach(outcome.Written, path => terminal.Say("  " + path));
    }
}
