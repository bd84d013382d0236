using ChainDraw.App.Jobs;
using ChainDraw.Export.Phrases;
using ChainDraw.Geometry;

namespace ChainDraw.App.Web;

/// <summary>Those columns of the ranking that the page has room for. The calculation has the rest.</summary>
internal sealed class KeyFigures
{
    private static readonly string[] Keys =
        ["chain", "kind", "teeth", "links", "centres", "driven-speed", "margin", "size", "mass", "lubrication", "stock", "remarks"];

    public KeyFigures(List<Drive> drives, Wording words)
    {
        var ranking = new Ranking(drives, words) { NamesWarnings = false };
        var header = ranking.Header;
        Columns = Array.ConvertAll(Keys, key => (key, words["label." + key]));
        var places = Array.ConvertAll(Columns, column => Array.IndexOf(header, column.Label));
        Rows = [.. ranking.Rows.Select(row => Array.ConvertAll(places, place => row[place]))];
    }

    public (string Key, string Label)[] Columns { get; }
    public List<string[]> Rows { get; }
}
