using System.Text.Json;
using ChainDraw.App.Input;
using ChainDraw.App.Problems;
using ChainDraw.Export;
using ChainDraw.Export.Reports;

namespace ChainDraw.App.Web;

/// <summary>How a list was read, for the page: which column gave which field, and the list's remarks.</summary>
internal sealed class ListReading(DriveList list, Language language)
{
    /// <summary>Null where the list has no column for that field.</summary>
    public static string? ColumnOf(Place place, string key, Language language) =>
        place.NameOf(key, language) is var name && name != Place.Label(key, language) ? name : null;

    public void Write(Utf8JsonWriter json) =>
        json.Array("columns", Columns().Distinct(), json.WriteStringValue)
            .Array("warnings", Remarks(areWarnings: true), json.WriteStringValue)
            .Array("notes", Remarks(areWarnings: false), json.WriteStringValue);

    private IEnumerable<string> Columns() =>
        from row in list.Rows.DistinctBy(row => row.Header)
        from field in Fields.Drive.Except(list.Flags.Select(flag => flag.Key))
        let column = ColumnOf(list.PlaceOf(row), field.Key, language)
        where column is not null
        select $"{Place.Label(field.Key, language)} ← {column}";

    private IEnumerable<string> Remarks(bool areWarnings) =>
        list.Remarks.All.Where(remark => remark.IsWarning == areWarnings).Select(remark => remark.ForPage(list.Places)).Distinct();
}
