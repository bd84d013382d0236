using System.IO.Compression;
using ChainDraw.App.Input;
using ChainDraw.App.Jobs;
using ChainDraw.App.Problems;
using ChainDraw.Export;
using ChainDraw.Export.Files;
using ChainDraw.Export.Phrases;

namespace ChainDraw.App.Web;

/// <summary>A spreadsheet of drives, answered by one ZIP that is sent as its rows are done, so that the memory stays flat.</summary>
internal sealed class ListRoute(Office office)
{
    public const int MostMegabytes = 5;
    public const int MostRows = 1000;

    private static readonly string[] Formats = ["csv", "tsv", "xlsx", "xlsm", "xls"];

    /// <summary>All that can refuse the whole list is done before the first byte is sent.</summary>
    public Reply Run(Call call)
    {
        var format = call.OneOf("format", Formats) ?? throw new Problem("format", $"not given. Give one of {string.Join(", ", Formats)}.");
        // The name is only for messages and for the ZIP.
        var stem = new FileNames().Claim(Path.GetFileNameWithoutExtension(call.Text("name")), "drives");
        var language = call.Language ?? Language.English;
        var list = Read(call.Body, $"{stem}.{format}", language);
        if (list.Count > MostRows)
        {
            var tooLong = FormWords.Book("page", language)["ui.too-many-rows"];
            throw new Problem(list.Name, string.Format(Wording.English, tooLong, list.Count, MostRows));
        }
        if (call.Upload.Edits is { } edits)
        {
            ListEdits.Apply(edits, list);
        }
        var job = new ListJob(list, office.Catalog, office.Options(call), call.Cancellation);
        var only = call.Text("only");
        if (!call.Flag("progress"))
        {
            return Reply.Streamed("application/zip", stem + ".zip", body => Pack(job, only, body, _ => { }));
        }
        var reading = new ListReading(list, language);
        return Reply.Streamed("application/x-ndjson", null, body => new ListProgress(body, job, language).Send(reading, only));
    }

    /// <summary>A folder for each drive, and then the summary.</summary>
    public static void Pack(ListJob job, string? only, Stream target, Action<RowResult> afterRow)
    {
        using var zip = new ZipArchive(target, ZipArchiveMode.Create, leaveOpen: true);
        foreach (var result in job.Draw(only))
        {
            foreach (var file in result.Outcome?.Files ?? [])
            {
                Download.Add(zip, $"{result.Folder}/{file.Name}", file.Bytes);
            }
            afterRow(result);
        }
        Array.ForEach(job.SummaryFiles(), file => Download.Add(zip, file.Name, file.Bytes));
    }

    /// <summary>The sheets are in the page's language, unless the list has a column that says otherwise.</summary>
    private DriveList Read(byte[] bytes, string name, Language language)
    {
        KeyValuePair<Field, Cell> flag = new(Fields.Find(Fields.Drive, "language")!, new Cell(PhraseBook.Code(language)));
        // The flag is given at first in any case, since it also sets the language in which rows and columns are named.
        var list = new DriveList(bytes, name, [flag]);
        list.Flags.Clear();
        new ListFaults(list, office.Catalog).CheckHeaders();
        if (ListReading.ColumnOf(list.PlaceOf(list.Rows.First()), "language", language) is null)
        {
            list.Flags.Add(flag);
        }
        return list;
    }
}
