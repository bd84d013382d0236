using System.Text;
using System.Text.Json;
using ChainDraw.App.Input;
using ChainDraw.App.Problems;

namespace ChainDraw.App.Web;

/// <summary>The rows that were changed on the page. They come with the file each time, so that the server need keep neither.</summary>
internal static class ListEdits
{
    public const string Part = "edits";

    /// <param name="json">Such as <c>[{ "row": 5, "hold": "12B-1,19,38", "drive": { "power": 4 } }]</c>.</param>
    /// <param name="list">Takes each drive in place of its row.</param>
    public static void Apply(byte[] json, DriveList list)
    {
        var rows = list.Rows.Select(row => row.Number).ToHashSet();
        try
        {
            using var document = JsonDocument.Parse(json);
            foreach (var edit in document.RootElement.EnumerateArray())
            {
                var row = edit.GetProperty("row").GetInt32();
                if (!rows.Remove(row))
                {
                    throw new Problem(Part, Invariant($"row {row} is no drive of the list, or is given twice. Leave it out."));
                }
                var drive = DriveFileReader.ReadJson(Encoding.UTF8.GetBytes(edit.GetProperty("drive").GetRawText()), Part);
                var hold = edit.TryGetProperty("hold", out var held) ? held.GetString() : null;
                list.Replace(row, drive.With(HeldJob.Pins(hold)));
            }
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException or KeyNotFoundException or FormatException)
        {
            throw new Problem(Part, "is no list of changed rows. Write it as [{ \"row\": 5, \"drive\": { \"power\": 4 } }].");
        }
    }
}
