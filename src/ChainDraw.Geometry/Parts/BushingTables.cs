using ChainDraw.Geometry.Requests;
using ChainDraw.Geometry.Tables;

namespace ChainDraw.Geometry.Parts;

/// <summary>A bore in which a bushing is sold. The largest ones have a keyway that is shallower than usual.</summary>
internal sealed record SoldBore(double Diameter, bool IsInch, double? ShallowKeywayDepth);

/// <summary>The screws that draw a bushing into its taper. Threads and lengths are in inches, and torques in N·m.</summary>
internal sealed record BushingScrews(
    double HoleCircle,
    int Fixing,
    int RemovalHoles,
    string Thread,
    string Length,
    double? TighteningTorque,
    double? RatedTorque
)
{
    public double Diameter { get; init; }
}

/// <summary>Joins the bushings with their screws and their bores.</summary>
internal static class BushingTables
{
    public const string BoreTable = "taper-bushing-bores";
    public const string ScrewTable = "taper-bushing-screws";

    /// <summary>From the smallest to the largest.</summary>
    public static List<TaperBushing> Read(CatalogTables tables)
    {
        var listed = tables.Rows(TaperBushing.Table).ConvertAll(TaperBushing.Read);
        var screws = tables.Rows(ScrewTable).ToDictionary(row => TaperBushing.Listed(row, listed, "part").Part);
        var boreRows = new Lazy<ILookup<string, CatalogRow>>(() =>
            tables.Rows(BoreTable).ToLookup(row => TaperBushing.Listed(row, listed).Part)
        );
        var (bushings, ratedTorque) = (new List<TaperBushing>(), default(double?));
        foreach (var bushing in listed.OrderBy(bushing => (bushing.LargeEnd, bushing.Length)))
        {
            var ownScrews = screws.TryGetValue(bushing.Part, out var row) ? Screws(row, bushing) : null;
            ratedTorque = ownScrews?.RatedTorque ?? ratedTorque;
            var bores = new Lazy<SoldBore[]>(() => Bores(boreRows.Value[bushing.Part], bushing));
            bushings.Add(bushing with { Screws = ownScrews, RatedTorque = ratedTorque, SoldBores = bores });
            if (tables.HasOwnRows(BoreTable))
            {
                // A supplier's fault is reported now, and not in the middle of some later drive.
                _ = bores.Value;
            }
        }
        return bushings;
    }

    private static BushingScrews Screws(CatalogRow row, TaperBushing bushing) =>
        new(
            row.IsBuiltIn ? row.Number("hole_circle_mm") : row.Between("hole_circle_mm", 0.85 * bushing.LargeEnd, 1.05 * bushing.LargeEnd),
            row.Whole("fixing_screws"),
            row.Whole("removal_holes"),
            row.Text("screw_thread_in"),
            row.Text("screw_length_in"),
            row.OptionalNumber("tightening_torque_nm"),
            row.OptionalNumber("rated_torque_nm")
        )
        {
            Diameter = Inches(row, "screw_thread_in") * Limits.MmPerInch,
        };

    private static double Inches(CatalogRow row, string column) =>
        row.Text(column).Split('/') is [var over, var under]
        && int.TryParse(over, out var top)
        && int.TryParse(under, out var bottom)
        && bottom > 0
            ? (double)top / bottom
            : row.Between(column, 0.1, 2);

    private static SoldBore[] Bores(IEnumerable<CatalogRow> rows, TaperBushing bushing)
    {
        var largest = 0.8 * bushing.LargeEnd;
        // A supplier may have made a built-in bushing smaller, which leaves out its largest bores.
        var fitting = rows.Where(row => !row.IsBuiltIn || row.Number("bore_mm") <= largest);
        return [.. fitting.Select(row => Bore(row, largest)).OrderBy(bore => bore.Diameter)];
    }

    private static SoldBore Bore(CatalogRow row, double largest)
    {
        var diameter = row.Between("bore_mm", 0, largest);
        var inches = diameter / Limits.MmPerInch;
        var isInch = row.OptionalBetween("bore_in", Round(inches - 0.001, 4), Round(inches + 0.001, 4)) is not null;
        var isShallow = row.IsYes("shallow_keyway") && !isInch;
        return new SoldBore(diameter, isInch, isShallow ? row.Between("keyway_depth_mm", 0, diameter / 4) : null);
    }
}
