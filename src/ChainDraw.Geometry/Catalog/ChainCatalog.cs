using System.Collections.Concurrent;
using ChainDraw.Geometry.Parts;
using ChainDraw.Geometry.Roller;
using ChainDraw.Geometry.Silent;
using ChainDraw.Geometry.Tables;

namespace ChainDraw.Geometry.Catalog;

/// <summary>Every chain, stock sprocket and factor, gathered from the families.</summary>
internal sealed class ChainCatalog
{
    public static readonly string[] TableNames =
    [
        .. SilentFamily.TableNames,
        .. RollerFamily.TableNames,
        Application.Table,
        TaperBushing.Table,
        BushingTables.BoreTable,
        BushingTables.ScrewTable,
        KeyTables.MetricTable,
        KeyTables.InchTable,
        SetScrewTable.Table,
        Bearing.Table,
    ];

    private readonly ChainFamily[] _families;
    private readonly ConcurrentDictionary<string, Dictionary<int, StockSprocket[]>> _stockByTeeth = [];
    private readonly Dictionary<ChainKind, ChainFamily> _familyByKind;

    /// <summary>A search takes longer than a selection, and a long list describes the same few machines again and again.</summary>
    private readonly ConcurrentDictionary<(string Words, bool InEnglishOnly), Application> _described = new();

    public ChainCatalog(CatalogTables tables)
    {
        Bushings = BushingTables.Read(tables);
        _families = [new SilentFamily(tables, Bushings), new RollerFamily(tables, Bushings)];
        _familyByKind = _families.ToDictionary(family => family.Kind);
        Keys = new KeyTables(tables);
        SetScrews = new SetScrewTable(tables);
        Bearings = [.. tables.Rows(Bearing.Table).Select(Bearing.Read).OrderBy(bearing => bearing.Outside)];
        Applications = tables.Rows(Application.Table).ConvertAll(Application.Read);
        Chains = [.. _families.SelectMany(family => family.Chains)];
    }

    public static ChainCatalog BuiltIn { get; } = new(new CatalogTables(_ => []));

    public IReadOnlyList<Chain> Chains { get; }

    /// <summary>Each from the narrowest sprocket face to the widest, which is from light to heavy.</summary>
    public List<Chain[]> ProductLines(Predicate<Chain> isWanted) =>
        Lines.FindAll(line => isWanted(line.First)).ConvertAll(line => line.InOrder.Value);

    /// <summary>A line is put in order only when it is wanted, since that takes every chain's face.</summary>
    private List<Line> Lines => field ??= Chains.GroupBy(chain => chain.ProductLine).ToList().ConvertAll(Line.Of);

    public IEnumerable<StockSprocket> Stock => _families.SelectMany(family => family.Stock);
    public IReadOnlyList<TaperBushing> Bushings { get; }
    public KeyTables Keys { get; }
    public SetScrewTable SetScrews { get; }

    /// <summary>From the smallest to the largest.</summary>
    public IReadOnlyList<Bearing> Bearings { get; }
    public IReadOnlyList<Application> Applications { get; }

    public IReadOnlyList<StockSprocket> StockFor(Chain chain) => FamilyOf(chain).StockFor(chain);

    public StockSprocket[] StockFor(Chain chain, int teeth)
    {
        if (!_stockByTeeth.TryGetValue(chain.Part, out var byTeeth))
        {
            byTeeth = StockFor(chain).GroupBy(stock => stock.Teeth).ToDictionary(same => same.Key, same => same.ToArray());
            _stockByTeeth[chain.Part] = byTeeth;
        }
        return byTeeth.GetValueOrDefault(teeth, []);
    }

    public Chain? FindChain(string name) => FirstFound(family => family.Find(name));

    /// <summary>With a chain, only its own family's stock is read.</summary>
    public StockSprocket? FindStock(string name, Chain? chain = null) =>
        chain is null
            ? FirstFound(family => family.FindStock(name))
            : StockFor(chain).FirstOrDefault(stock => Names.Key(stock.Part) == Names.Key(name));

    public TradeSprocket? FindTradeName(string name) => FirstFound(family => family.FindTradeName(name));

    public Chain ChainNamed(string name, string field)
    {
        if (FindChain(name) is { } chain)
        {
            return chain;
        }
        if (FirstFound(family => family.WhyUnknown(name)) is { } reason)
        {
            throw DriveException.BadInput(reason.Code, field, reason.Values);
        }
        throw ChainGuesses.For(name, Chains) is { Length: > 0 } guesses
            ? DriveException.BadInput("misspelt-chain", field, name, guesses)
            : DriveException.BadInput("unknown-chain", field, name);
    }

    /// <summary>The series that are selected from.</summary>
    public IEnumerable<string> Series => Chains.Where(chain => chain.IsSelectable).Select(chain => chain.Series).Distinct();

    /// <summary>A series may be named by its first word: ISO is ISO-B.</summary>
    public string SeriesNamed(string name) =>
        Series.FirstOrDefault(known => Names.Key(known) == Names.Key(name) || Names.Key(known.Split('-')[0]) == Names.Key(name))
        ?? throw DriveException.BadInput("unknown-series", "series", name, string.Join(", ", Series.Select(known => known.Split('-')[0])));

    public TaperBushing BushingNamed(string name, string field) =>
        Bushings.FirstOrDefault(bushing => Names.Key(bushing.Part) == Names.Key(name))
        ?? throw DriveException.BadInput("unknown-bushing", field, name, string.Join(", ", Bushings.Select(bushing => bushing.Part)));

    /// <summary>The seals' suffix, as in 6204-2RS, may be given.</summary>
    public Bearing BearingNamed(string name, string field) =>
        Bearings.FirstOrDefault(bearing => Names.Key(bearing.Part) == Names.Key(name))
        ?? Bearings.FirstOrDefault(bearing => Names.Key(bearing.Part) == Names.Key(name.Trim().Split('-', ' ', '.')[0]))
        ?? throw DriveException.BadInput("unknown-bushing", field, name, string.Join(", ", Bearings.Select(bearing => bearing.Part)));

    /// <param name="name">A key, or words of a description.</param>
    /// <param name="wordsOf">What else an application is called.</param>
    public Application ApplicationNamed(string name, Func<Application, ApplicationWords>? wordsOf = null)
    {
        var key = Names.Key(name);
        return Applications.FirstOrDefault(known => known.Key == name)
            ?? Applications.FirstOrDefault(known => Names.Key(known.Key) == key || Names.Key(known.Description) == key)
            ?? _described.GetOrAdd((name, wordsOf is null), _ => new ApplicationSearch(Applications, wordsOf).Find(name));
    }

    private sealed record Line(Chain First, Lazy<Chain[]> InOrder)
    {
        public static Line Of(IEnumerable<Chain> chains) =>
            new(chains.First(), new(() => chains.Count() == 1 ? [.. chains] : [.. chains.OrderBy(chain => chain.FaceProfile().Width)]));
    }

    private ChainFamily FamilyOf(Chain chain) => _familyByKind[chain.Kind];

    private T? FirstFound<T>(Func<ChainFamily, T?> find)
        where T : class => _families.Select(find).FirstOrDefault(found => found is not null);
}
