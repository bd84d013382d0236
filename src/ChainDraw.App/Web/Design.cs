using System.Text.Json;
using ChainDraw.App.Jobs;
using ChainDraw.App.Problems;
using ChainDraw.Export.Reports;
using ChainDraw.Geometry;
using ChainDraw.Geometry.Selection;

namespace ChainDraw.App.Web;

/// <summary>What the page shows after every edit: the ranking, and the chosen drive's picture. It composes no sheet.</summary>
internal static class Design
{
    public static Reply For(HeldJob job, Call call)
    {
        var ranked = Choice.Ranking(job, call);
        var (choice, obstacle) = ((Choice?)null, (Problem?)null);
        try
        {
            choice = new Choice(job, ranked, Choice.From(ranked, job, call));
        }
        catch (Problem problem) when (job.IsHeld && ranked.Count > 0 && problem.Field != "wheel")
        {
            // The user is told and offered the others; none takes its place unasked. Misplaced wheels are not the chain's fault.
            obstacle = problem;
        }
        List<Drive> listed = choice is null || ranked.Contains(choice.Drive) ? ranked : [choice.Drive, .. ranked];
        return Reply.Json(json => json.Object(null, () =>
            {
                WriteRanking(json, job, listed, ranked, choice?.Drive);
                json.Text("why", Why(ranked, job.Free, call));
                json.Text("impossible", obstacle is null ? null : Refusal.Sentence(obstacle, call.Language));
                if (choice is not null)
                {
                    json.Object("drive", () => WriteDrive(json, choice));
                }
            }));
    }

    private static void WriteRanking(Utf8JsonWriter json, HeldJob job, List<Drive> listed, List<Drive> ranked, Drive? chosen)
    {
        var figures = new KeyFigures(listed, job.Free.Words);
        var formWords = new FormWords(job.Free.Words, job.Free.Input.Options.Language);
        json.Objects("columns", figures.Columns, column => json.Text("key", column.Key).Text("label", column.Label));
        json.Objects("rows", listed.Zip(figures.Rows), row =>
        {
            var place = ranked.IndexOf(row.First) + 1;
            json.Text("hold", place == 0 ? job.Hold : HeldJob.HoldOf(row.First))
                .Number("place", place == 0 ? null : place)
                .Flag("chosen", row.First == chosen)
                .Number("warnings", row.First.Warnings.Count)
                .Array("cells", row.Second, json.WriteStringValue);
            ToConfirm.Write(json, row.First, formWords);
        });
    }

    /// <summary>From the ranking in hand, where the drive's own reason would search again for the runner-up.</summary>
    private static string? Why(List<Drive> ranked, DriveJob job, Call call)
    {
        if (ranked is not [{ Duty.NamedChain: null } first, ..])
        {
            return null;
        }
        var rankBy = Enum.Parse<RankBy>(call.Sort, ignoreCase: true);
        var reason = Explanation.WhyFirst(first, ranked.ElementAtOrDefault(1), rankBy);
        return new FormWords(job.Words, job.Input.Options.Language).Reason(reason);
    }

    private static void WriteDrive(Utf8JsonWriter json, Choice choice)
    {
        var (drive, package, job) = (choice.Drive, choice.Package, choice.Job.Free);
        var formWords = new FormWords(job.Words, job.Input.Options.Language);
        var warnings = package.Warnings.Select(warning => (Text: formWords.Tell("warning", warning), IsGrave: warning.IsOverload));
        json.Objects("warnings", warnings, told => json.Text("text", told.Text).Flag("grave", told.IsGrave));
        json.Array("notes", job.NotesAt(Place.Form), json.WriteStringValue);
        json.Objects("sheets", package.SheetNames, name => json.Text("name", name).Text("title", package.SheetTitle(name)));
        json.Array("files", DriveJob.FileNames(package), json.WriteStringValue).Text("stem", choice.FileStem);
        json.Number("power_kw", drive.Rating.PowerKw).Number("pull_n", drive.Rating.Pull);
        json.Object("picture", () => DrivePicture.Write(json, drive, job.Words));
    }
}
