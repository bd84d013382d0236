using System.Buffers;
using System.IO.Pipelines;
using System.Text.Json;
using ChainDraw.App.Jobs;
using ChainDraw.App.Problems;
using ChainDraw.Export;
using ChainDraw.Export.Phrases;
using ChainDraw.Export.Reports;

namespace ChainDraw.App.Web;

/// <summary>
/// Tells of a list as it goes, in lines of JSON: the count, each row's result with the next piece of the ZIP, and the tally.
/// One answer carries it all, so the server has nothing to keep.
/// </summary>
internal sealed class ListProgress(Stream body, ListJob job, Language language)
{
    private readonly Pipe _zip = new(new PipeOptions(pauseWriterThreshold: 0));
    private readonly FormWords _page = new(new Wording(language, Units.Millimetres), language);
    private int _drawn;

    public void Send(ListReading reading, string? only)
    {
        Line(json => json.Number("count", job.List.Count).Object("reading", () => reading.Write(json)));
        ListRoute.Pack(job, only, _zip.Writer.AsStream(), result => Line(json => json.Object("done", () => WriteRow(json, result))));
        Line(json => json.Text("closing", _page.Page("list-done", _drawn, job.List.Count)));
    }

    private void WriteRow(Utf8JsonWriter json, RowResult result)
    {
        json.Number("row", result.Row.Number).Text("name", job.List.DriveName(result.Row));
        if (RowForm.Of(job.List, result.Row) is { } fields)
        {
            json.Object("fields", () => fields.ForEach(field => json.Text(field.Key, field.Text)));
        }
        if (result.Outcome is not { Drives: [var drive, ..] } outcome)
        {
            json.Text("status", "failed").Text("result", _page.Page("row-failed"));
            json.Array("remarks", Refusal.ForPage(result.Problem!, language).Split('\n'), json.WriteStringValue);
            // One click must mend the whole row; one with other faults too is opened in the form.
            var machines = result.Problem!.Fields is ["application"] ? result.Problem.Applications : [];
            json.Array("machines", machines.Select(machine => machine.Key), json.WriteStringValue);
            return;
        }
        _drawn++;
        var words = new FormWords(new Wording(language, outcome.Job.Input.Options.Units), language);
        var warnings = outcome.Job.Package(drive).Warnings;
        var remarks = warnings.Select(warning => words.Tell("warning", warning)).Concat(outcome.Job.NotesAt(Place.Form));
        json.Text("status", warnings.Count > 0 ? "warned" : "drawn");
        json.Text("result", $"{drive.ChainPart}, {string.Join(" / ", drive.OrderedTeeth)}");
        json.Array("remarks", remarks, json.WriteStringValue);
    }

    private void Line(Action<Utf8JsonWriter> writeMembers)
    {
        using (var json = new Utf8JsonWriter(body))
        {
            json.Object(null, () =>
            {
                writeMembers(json);
                if (_zip.Reader.TryRead(out var packed))
                {
                    json.WriteBase64String("zip", packed.Buffer.ToArray());
                    _zip.Reader.AdvanceTo(packed.Buffer.End);
                }
            });
        }
        body.WriteByte((byte)'\n');
        body.Flush();
    }
}
