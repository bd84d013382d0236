using System.Collections.Concurrent;
using System.Text;
using ChainDraw.Geometry.Parts;
using ChainDraw.Geometry.Requests;
using ChainDraw.Geometry.Tables;

namespace ChainDraw.Geometry.Roller;

/// <summary>The stock sprockets for roller chain. There are thousands, so a chain's are read when they are first asked for.</summary>
internal sealed class RollerStock
{
    public const string Table = "roller-stock-sprockets";

    /// <summary>The largest bore over the hub's diameter, where none is listed (house rule).</summary>
    private const double UsualBoreShare = 0.65;

    /// <summary>The table gives a bushing's length to the millimetre.</summary>
    private const double LengthRounding = 0.6;

    private const double LongestProjection = 300;

    private readonly ConcurrentDictionary<string, StockSprocket[]> _byChain = [];
    private readonly Lazy<ILookup<string, CatalogRow>> _rows;
    private readonly Func<string, RollerChain?> _findChain;
    private readonly IReadOnlyList<TaperBushing> _bushings;

    public RollerStock(CatalogTables tables, Func<string, RollerChain?> findChain, IReadOnlyList<TaperBushing> bushings)
    {
        (_findChain, _bushings) = (findChain, bushings);
        _rows = new Lazy<ILookup<string, CatalogRow>>(() => tables.Rows(Table).ToLookup(ChainPartOf));
        if (tables.HasOwnRows(Table))
        {
            // A supplier's fault is reported now, and not in the middle of some later drive.
            _ = All.Count();
        }
    }

    public IEnumerable<StockSprocket> All => _rows.Value.Select(rows => _findChain(rows.Key)).OfType<RollerChain>().SelectMany(For);

    public StockSprocket[] For(RollerChain chain) =>
        _byChain.TryGetValue(chain.Part, out var stock) ? stock : _byChain.GetOrAdd(chain.Part, ReadAll(chain));

    public StockSprocket? Find(string name)
    {
        var key = Names.Key(name);
        // A key has no separators, so 60-1-19B and 60-11-9B would be the same; no chain has 11 strands.
        var chains = _rows.Value.Where(rows => rows.Any(row => Names.Key(row.Text("part")) == key)).Select(rows => _findChain(rows.Key));
        return chains.OfType<RollerChain>().SelectMany(For).FirstOrDefault(stock => Names.Key(stock.Part) == key);
    }

    private string ChainPartOf(CatalogRow row)
    {
        if (row.IsBuiltIn)
        {
            // A built-in part starts with its chain's: 16B-2-19B.
            var afterSize = row.Lead.IndexOf((byte)'-') + 1;
            return Encoding.UTF8.GetString(row.Lead[..(afterSize + row.Lead[afterSize..].IndexOf((byte)'-'))]);
        }
        var name = FormattableString.Invariant($"{row.Text("chain")}-{row.Whole("strands")}");
        return _findChain(name)?.Part ?? throw row.Fault("chain", "catalog-unlisted", RollerSize.Table);
    }

    private StockSprocket[] ReadAll(RollerChain chain)
    {
        var stock = new List<StockSprocket>();
        foreach (var row in _rows.Value[chain.Part])
        {
            try
            {
                stock.Add(Read(row, chain));
            }
            catch (DriveException) when (row.IsBuiltIn)
            {
                // A supplier's table has changed the chain or the bushing, and this part no longer fits it.
            }
        }
        return [.. stock];
    }

    private static Material MaterialOf(CatalogRow row) =>
        row.OneOf("material", "steel", "steel C45E", "cast iron EN-GJL-250", "cast iron") switch
        {
            "steel" => Material.UnnamedSteel,
            "steel C45E" => Material.Steel("C45E", isHardenable: true),
            _ => Material.GreyIron,
        };

    private StockSprocket Read(CatalogRow row, RollerChain chain)
    {
        row.Between("teeth", chain.FewestTeeth, Limits.MostTeeth);
        var (teeth, p) = (row.Whole("teeth"), chain.Pitch);
        var (pitchDiameter, roller) = (chain.PitchDiameter(teeth), chain.Size.RollerDiameter);
        var outside = row.Between("outside_diameter_mm", pitchDiameter, pitchDiameter + 1.4 * p - roller);
        var rowsWidth = (chain.Strands - 1) * (chain.Size.TransversePitch ?? 0);
        var face = row.Between("face_width_mm", rowsWidth + 0.75 * chain.Size.InnerWidth, rowsWidth + chain.Size.InnerWidth);

        var hub = Enum.Parse<HubType>(row.OneOf("hub_type", "A", "B", "C", "D"));
        var bushing = hub == HubType.D ? TaperBushing.Listed(row, _bushings) : null;
        var root = pitchDiameter - roller;
        if (bushing is not null && bushing.LargeEnd > 0.9 * root)
        {
            throw row.Fault("bushing", "catalog-bushing");
        }
        var hubDiameter = hub == HubType.A ? null : row.OptionalBetween("hub_diameter_mm", bushing?.LargeEnd ?? 0, outside);
        var shortest = bushing is null ? face : bushing.Length - LengthRounding;
        var length = row.Between("length_through_bore_mm", shortest, face + (hubDiameter is null ? LengthRounding : LongestProjection));

        var around = Min(hubDiameter ?? root, root);
        var largestBore = bushing?.LargestBore ?? row.OptionalBetween("max_bore_mm", 0, 0.85 * around) ?? UsualBoreShare * around;
        var pilot = bushing?.SmallestBore ?? row.Between("pilot_bore_mm", 0, 0.85 * around);
        return new StockSprocket(
            row.Text("part"),
            [chain.Part],
            teeth,
            outside,
            hub,
            bushing,
            pilot,
            Max(pilot, largestBore),
            hubDiameter,
            Max(length, bushing?.Length ?? 0),
            face,
            MaterialOf(row)
        )
        {
            HasReliefGroove = row.IsYes("hub_over_limit"),
            IsMetricOnly = row.IsBuiltIn && chain.Size.IsAnsi,
        };
    }
}
