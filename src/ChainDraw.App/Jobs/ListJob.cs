using System.Collections.Concurrent;
using ChainDraw.App.Input;
using ChainDraw.App.Output;
using ChainDraw.App.Problems;
using ChainDraw.Export;
using ChainDraw.Export.Files;
using ChainDraw.Geometry.Catalog;

namespace ChainDraw.App.Jobs;

/// <summary>One drive of a list, with its folder and either its outcome or its problem, which names the column.</summary>
internal sealed record RowResult(ListRow Row, string Folder, Outcome? Outcome = null, Problem? Problem = null);

/// <summary>Does every drive of a list on all cores, and yields them in the list's order. A bad row stops no other.</summary>
internal sealed class ListJob(DriveList list, ChainCatalog catalog, PackageOptions basis, CancellationToken cancellation = default)
{
    // Rows in hand at once for each core: enough to keep it busy, and few enough to keep the memory flat.
    private const int RowsInHand = 32;
    private const int RowsInHandWithFiles = 4;

    private readonly ListFaults _faults = new(list, catalog);
    private Summary _summary = new(list);
    private int _failed;

    public DriveList List => list;

    /// <summary>Told the count of drives finished so far, from one thread at a time.</summary>
    public Action<int>? Progress { get; init; }

    /// <summary>Accounts for every row, once the results have been read to their end.</summary>
    public string Tally =>
        Invariant($"{list.Count - _failed} of {list.Count} drives done")
        + (_failed == 0 ? "" : Invariant($", {_failed} failed"))
        + $"; {list.Remarks.PassedOver}";

    /// <summary>The summary of the results that have been read.</summary>
    public OutputFile[] SummaryFiles() => _summary.Files();

    /// <summary>Draws each drive in memory; its files are in its outcome, and belong in its folder.</summary>
    /// <param name="only">As for <see cref="FileChoice"/>; null for all files.</param>
    public IEnumerable<RowResult> Draw(string? only = null) =>
        Run(RowsInHandWithFiles, (job, _) =>
        {
            var drive = job.Pick(1);
            var package = job.Package(drive);
            var files = job.Render(drive, package, FileChoice.From(DriveJob.FileNames(package), only, "only"), inParallel: false);
            return Outcome.Of(job, drive, package.WarningsSoFar) with { Files = files };
        });

    /// <param name="work">For one drive and the name of its folder.</param>
    public IEnumerable<RowResult> Run(Func<DriveJob, string, Outcome> work) => Run(RowsInHand, work);

    private IEnumerable<RowResult> Run(int rowsForEachCore, Func<DriveJob, string, Outcome> work)
    {
        _faults.CheckHeaders();
        (_summary, _failed) = (new Summary(list), 0);
        var (names, finished, gate) = (new FileNames(), 0, new Lock());
        string FolderOf(ListRow row) => names.Claim(list.DriveName(row), list.Places.Folder(row.Number));

        var cores = new ParallelOptions { MaxDegreeOfParallelism = Environment.ProcessorCount, CancellationToken = cancellation };
        foreach (var rows in list.Rows.Chunk(rowsForEachCore * Environment.ProcessorCount))
        {
            var results = Array.ConvertAll(rows, row => new RowResult(row, FolderOf(row)));
            Parallel.ForEach(Partitioner.Create(0, results.Length, 1), cores, range =>
            {
                results[range.Item1] = Attempt(results[range.Item1], work);
                lock (gate)
                {
                    Progress?.Invoke(++finished);
                }
            });
            foreach (var result in results)
            {
                _failed += result.Problem is null ? 0 : 1;
                _summary.Add(result);
                yield return result;
            }
        }
    }

    private RowResult Attempt(RowResult result, Func<DriveJob, string, Outcome> work)
    {
        DriveFields? fields = null;
        try
        {
            fields = list.FieldsOf(result.Row);
            return result with { Outcome = work(new DriveJob(_faults.Read(fields, basis), catalog, cancellation), result.Folder) };
        }
        catch (Problem problem)
        {
            return result with { Problem = problem.At(list.PlaceOf(result.Row)).ByDefaultIn(fields?.Language ?? list.Places.Language) };
        }
    }
}
