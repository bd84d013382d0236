using ChainDraw.Geometry.Parts;
using ChainDraw.Geometry.Tables;

namespace ChainDraw.Geometry.Roller;

/// <summary>The roller chains, in every strand count.</summary>
internal sealed class RollerFamily : ChainFamily
{
    private static readonly string[] StandardPrefixes = ["ansino", "ansi", "iso", "din", "bs", "no"];


    private readonly RollerStock _stock;

    public RollerFamily(CatalogTables tables, IReadOnlyList<TaperBushing> bushings)
    {
        var sizes = tables.Rows(RollerSize.Table).ConvertAll(RollerSize.Read);
        var factors = new RollerServiceFactors(tables);
        var chains = new List<Chain>();
        foreach (var size in sizes.Select(size => WithOilLimits(size, sizes)))
        {
            foreach (var strands in size.StrandCounts)
            {
                chains.Add(new RollerChain(size, strands, factors));
            }
        }
        Chains = chains;
        _stock = new RollerStock(tables, Find, bushings);
    }

    public static string[] TableNames => [RollerSize.Table, RollerStock.Table, RollerServiceFactors.Table];

    public override ChainKind Kind => ChainKind.Roller;
    public override IReadOnlyList<Chain> Chains { get; }
    public override IEnumerable<StockSprocket> Stock => _stock.All;

    public override RollerChain? Find(string name) => FindKey(name) ?? (RollerNames.Plain(name) is { } plain ? FindKey(plain) : null);

    /// <summary>Finds <c>#60</c>, <c>ANSI 60-2</c> or <c>08b</c>.</summary>
    /// <summary>Made when a chain is first named, which a selection never does.</summary>
    private Dictionary<string, RollerChain> ByKey => field ??= Keyed(Chains.Cast<RollerChain>());

    private static Dictionary<string, RollerChain> Keyed(IEnumerable<RollerChain> chains)
    {
        var byKey = new Dictionary<string, RollerChain>();
        foreach (var chain in chains)
        {
            byKey[Names.Key(chain.Part)] = chain;
            foreach (var name in chain.Size.OtherNames)
            {
                byKey.TryAdd(FormattableString.Invariant($"{Names.Key(name)}{chain.Strands}"), chain);
            }
        }
        return byKey;
    }

    private RollerChain? FindKey(string name)
    {
        var key = Names.Key(name);
        var prefix = Array.Find(StandardPrefixes, prefix => key.StartsWith(prefix, StringComparison.Ordinal)) ?? "";
        var bare = key[prefix.Length..];
        // A key has no separators, so it alone cannot tell 4-1 from 41.
        var hasStrands = name.Trim() is [.., var before, var last] && char.IsAsciiDigit(last) && !char.IsAsciiDigit(before);
        foreach (var spelling in (string[])[key, bare, "0" + bare])
        {
            if (ByKey.TryGetValue(hasStrands ? spelling : spelling + "1", out var chain))
            {
                return chain;
            }
        }
        return null;
    }

    public override Notice? WhyUnknown(string name)
    {
        // Double-pitch chain is its base size plus 2000, with a C in front for straight plates: C2040.
        var number = Names.Key(name).TrimStart('a', 'c', 'n', 's', 'i');
        var isDoublePitch = number is ['2', '0' or '1', >= '0' and <= '9', '0' or '2', ..]
            && name.Contains(number[..4], StringComparison.Ordinal);
        if (isDoublePitch || Names.Key(name).Contains("doublepitch", StringComparison.Ordinal))
        {
            return new Notice("double-pitch", name);
        }
        if (RollerNames.Plain(name)?.Split('-') is [var size, not "0"] && FindKey(size + "-1") is { } single)
        {
            return new Notice("strands-not-made", name, single.SizeName, string.Join(", ", single.Size.StrandCounts));
        }
        var sizes = RollerNames.SoldAs(name, ByKey.Values.Select(chain => chain.Size).DistinctBy(each => each.Part));
        return sizes.Length > 0 ? new Notice("chain-by-size", name, sizes) : null;
    }

    public override IReadOnlyList<StockSprocket> StockFor(Chain chain) => _stock.For((RollerChain)chain);

    public override StockSprocket? FindStock(string name) => _stock.Find(name);

    public override TradeSprocket? FindTradeName(string name) => UsSprocketNames.Read(name, Find);

    /// <summary>A size that lists no limits takes those of the nearest pitch that does.</summary>
    private static RollerSize WithOilLimits(RollerSize size, List<RollerSize> sizes)
    {
        if (size.DripLimit is not null)
        {
            return size;
        }
        var nearest = sizes.Where(other => other.DripLimit is not null).MinBy(other => Abs(other.Pitch - size.Pitch));
        return size with { DripLimit = nearest?.DripLimit, BathLimit = nearest?.BathLimit };
    }
}
