using ChainDraw.App.Jobs;
using ChainDraw.App.Problems;
using ChainDraw.Export.Reports;
using ChainDraw.Geometry.Requests;

namespace ChainDraw.App.Web;

/// <summary>The ranking as text and one whole sheet of the picked drive, in one answer.</summary>
internal static class Preview
{
    public static Reply For(DriveJob job, Call call)
    {
        var (drives, words) = (job.Rank(DriveJob.DefaultTop, call.Sort), job.Words);
        var pick = Math.Min(call.Whole("pick", 1), drives.Count);
        var (drive, package) = (drives[pick - 1], job.Package(drives[pick - 1]));
        var sheet = package.SheetNames.FirstOrDefault(name => name == call.Text("sheet")) ?? package.SheetNames[0];
        call.Cancellation.ThrowIfCancellationRequested();
        var drawing = Problem.Guard(job.Input.Options.Units, () => package.Sheet(sheet));
        return Reply.Json(json => json.Object(null, () =>
            {
                var ranking = new Ranking(drives, words);
                var ofFirst = drives[0].Advice.Value.Select(advice => words.Tell("advice", advice));
                var advice = ofFirst.Concat(ranking.Comments).Append(ranking.SeriesAdvice).OfType<string>().ToList();
                json.Array("columns", ranking.Header, json.WriteStringValue)
                    .Text("advice", advice.Count == 0 ? null : string.Join(' ', advice))
                    .Number("pick", pick);
                json.Array("rows", ranking.Rows, row => json.Array(null, row, json.WriteStringValue));
                json.Array("warnings", package.WarningsSoFar.Select(words.Warning), json.WriteStringValue);
                json.Objects("sheets", package.SheetNames, name => json.Text("name", name).Text("title", package.SheetTitle(name)));
                json.Array("files", DriveJob.FileNames(package), json.WriteStringValue).Text("sheet", sheet).Number("scale", drawing.Scale);
                json.Objects("wheels", drive.Wheels, wheel =>
                    Report.WritePlace(json, wheel)
                    .Number("teeth", wheel.Teeth)
                    .Number("diameter_mm", wheel.OutsideDiameter)
                        .Number("paper_x", (wheel.XMm - drawing.Paper.Left) / drawing.Scale)
                        .Number("paper_y", (drawing.Paper.Top - wheel.YMm) / drawing.Scale)
                );
                json.Text("rotation", drive.Driver.Rotation.Code());
                json.Markup("svg", package.RenderSvg(sheet));
            }));
    }
}
