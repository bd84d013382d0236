using ChainDraw.App.Input;
using ChainDraw.App.Problems;
using ChainDraw.Export;
using ChainDraw.Geometry;
using ChainDraw.Geometry.Catalog;
using ChainDraw.Geometry.Requests;

namespace ChainDraw.App.Jobs;

/// <summary>Looks past the first fault of a list or a row, so that its writer can mend them all in one round.</summary>
internal sealed class ListFaults(DriveList list, ChainCatalog catalog)
{
    private const int MostRowsSearched = 1000;
    private const int MostCellsNamed = 20;

    /// <exception cref="Problem">A header is in doubt. It names the faulty cells under the other headings too.</exception>
    public void CheckHeaders()
    {
        if (list.HeaderProblems is { Count: > 0 } problems)
        {
            // A quoted value can be searched for, so it is named once. An empty cell needs its row.
            var ofCells = list.UncheckedRows.Take(MostRowsSearched)
                .SelectMany(OfCells)
                .DistinctBy(problem => problem.Detail.StartsWith('"') ? problem.Detail : problem.Message);
            throw list.Refusal([.. problems, .. ofCells.Take(MostCellsNamed)]);
        }
    }

    /// <exception cref="Problem">It names every value that cannot be read, and an unknown machine besides.</exception>
    public DriveInput Read(DriveFields fields, PackageOptions basis)
    {
        try
        {
            return DriveInput.Read(fields, basis);
        }
        catch (Problem problem) when (!problem.Fields.Contains("application"))
        {
            throw Problem.All([problem, .. OfApplication(fields)]);
        }
    }

    private Problem[] OfApplication(DriveFields fields)
    {
        try
        {
            if (fields.Cells.GetValueOrDefault(Fields.Find(Fields.Drive, "application")!) is { IsBlank: false } cell)
            {
                catalog.ApplicationNamed(cell.Text.Trim(), ApplicationNames.Of);
            }
            return [];
        }
        catch (DriveException unknown)
        {
            return [Problem.Of(unknown, Units.Millimetres)];
        }
    }

    /// <summary>What a row lacks is named only where a column is read for it, since a refused column may well hold the rest.</summary>
    private IEnumerable<Problem> OfCells(ListRow row)
    {
        DriveFields? fields = null;
        try
        {
            fields = list.FieldsOf(row);
            var missing = RequestCheck.Missing(Read(fields, new PackageOptions()).Request);
            return Placed([.. missing.Select(each => Problem.Of(each, Units.Millimetres)), .. OfApplication(fields)], row, fields);
        }
        catch (Problem problem)
        {
            return Placed([problem], row, fields);
        }
    }

    private IEnumerable<Problem> Placed(Problem[] problems, ListRow row, DriveFields? fields) =>
        from problem in problems
        from fault in problem.Fields.Zip(problem.At(list.PlaceOf(row)).In(list.Places.Language).Parts)
        where fields is null || fields.Cells.Keys.Any(field => field.Key == fault.First)
        select new Problem($"{list.Places.Row(row.Number)}, {fault.Second.Name}", fault.Second.Sentence);
}
