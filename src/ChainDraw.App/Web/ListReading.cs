using System.Text.Json;
using ChainDraw.App.Input;
using ChainDraw.App.Problems;
using ChainDraw.Export;
using ChainDraw.Export.Phrases;
using ChainDraw.Export.Reports;

namespace ChainDraw.App.Web;

/// <summary>How a list was read, for the page: which column gave which field, and the list's remarks.</summary>
internal sealed class ListReading(DriveList list, Language language)
{
    private readonly Wording _words = new(language, Units.Millimetres);

    /// <summary>Null where the list has no column for that field.</summary>
    public static string? ColumnOf(Place place, string key, Language language) =>
        place.NameOf(key, language) is var name && name != Place.Label(key, language) ? name : null;

    public void Write(Utf8JsonWriter json) =>
        json.Array("columns", Columns().Distinct(), json.WriteStringValue)
            .Array("warnings", Remarks(areWarnings: true), json.WriteStringValue)
            .Array("notes", Remarks(areWarnings: false), json.WriteStringValue);

    /// <summary>The units are those that the cells were in fact read in, since a cell's own wins over its heading's.</summary>
    private IEnumerable<string> Columns() =>
        from row in list.Rows
        let values = list.ValuesInFile(row)
        from field in Fields.Drive.Except(list.Flags.Select(flag => flag.Key))
        let column = list.ColumnOf(row, field.Key)
        where column is not null
        group UnitName(column, values.GetValueOrDefault(field.Key)?.Unit) by (field.Key, Column: column) into read
        select Line(read.Key.Key, read.Key.Column, string.Join(", ", read.Where(unit => unit.Length > 0).Distinct()));

    private string Line(string key, ListColumn column, string units)
    {
        var line = $"{Place.Label(key, language)} ← {(list.Places with { Language = language }).Column(column)}";
        return units.Length == 0 ? line : $"{line}, {PhraseBook.Input(language)["word.unit"]}{Problem.Colon(language)}{units}";
    }

    /// <summary>As the heading spells it, such as ch for cv.</summary>
    private string UnitName(ListColumn column, Unit? unit) =>
        unit is null or { Symbol: "" } ? ""
        : unit == column.Unit ? column.Heading.UnitText
        : unit.Symbol == "rpm" ? _words["unit.rpm"]
        : unit.Symbol;

    private IEnumerable<string> Remarks(bool areWarnings) =>
        list.Remarks.All.Where(remark => remark.IsWarning == areWarnings).Select(remark => remark.ForPage(list.Places)).Distinct();
}
