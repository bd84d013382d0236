using ChainDraw.Geometry.Drives;
using ChainDraw.Geometry.Layout;
using ChainDraw.Geometry.Parts;
using ChainDraw.Geometry.Requests;

namespace ChainDraw.Geometry.Selection;

/// <summary>Chooses the tooth counts of a two-sprocket drive from its ratio.</summary>
internal sealed class ToothCounts(Duty duty)
{
    public const int MostOnSmallSprocket = 60;
    private const double MostMissOfMadeWheel = 0.02;

    /// <summary>The sprocket whose count is given or tried in turn; the other follows from it.</summary>
    private readonly int _lead =
        duty.IsList || duty.Orders[0].Teeth is not null ? 0
        : duty.Orders[1].Teeth is not null || duty.Speeds.Ratio < 1 ? 1
        : 0;

    // By the lead's count, since every chain asks for the same ones.
    private readonly Dictionary<int, List<int?[]>> _choices = [];
    private readonly Dictionary<int, int?[]> _fewest = [];
    private readonly Dictionary<int, int?[]> _nearest = [];

    public int FirstLead(Chain chain) => duty.Orders[_lead].Teeth ?? chain.FewestTeeth;

    /// <summary>True when the lead is tried in turn. It is then the small sprocket.</summary>
    public bool AreOpen => !duty.IsList && duty.Orders[_lead].Teeth is null;

    public bool HasMoreAfter(int leadTeeth) => AreOpen && leadTeeth < MostOnSmallSprocket;

    /// <summary>Counts that no choice within the speed tolerance goes under.</summary>
    public int?[] Fewest(int leadTeeth)
    {
        if (!_fewest.TryGetValue(leadTeeth, out var teeth))
        {
            teeth = duty.HasAllTeeth ? Given() : InOrder(leadTeeth, Max(1, (int)(Ideal(leadTeeth) * (1 - duty.Speeds.Tolerance))));
            _fewest[leadTeeth] = teeth;
        }
        return teeth;
    }

    /// <summary>
    /// The counts for each order. The other sprocket is the nearest that can be bought within the tolerance, or else the nearest.
    /// </summary>
    public int?[] For(Chain chain, int leadTeeth)
    {
        if (duty.HasAllTeeth)
        {
            return Given();
        }
        var choices = NearestFirst(leadTeeth);
        // On fixed centres the teeth are all that can make the chain come out taut.
        var mustComeOutTaut = duty.Request is { FixedCentres: true, Tensioner: false, Links: null };
        if (!mustComeOutTaut)
        {
            return FromShelf(chain, choices) ?? Replaceable(chain, choices) ?? Nearest(leadTeeth);
        }
        var taut = Taut(chain, choices);
        return FromShelf(chain, taut)
            ?? (chain.HasShelfSprockets ? null : taut.FirstOrDefault())
            ?? FromShelf(chain, choices)
            ?? taut.FirstOrDefault()
            ?? Nearest(leadTeeth);
    }

    public int?[] Nearest(int leadTeeth)
    {
        if (!_nearest.TryGetValue(leadTeeth, out var teeth))
        {
            _nearest[leadTeeth] = teeth = InOrder(leadTeeth, (int)Round(Ideal(leadTeeth), MidpointRounding.AwayFromZero));
        }
        return teeth;
    }

    /// <summary>Every pair within the speed tolerance.</summary>
    private List<int?[]> NearestFirst(int leadTeeth)
    {
        if (!_choices.TryGetValue(leadTeeth, out var choices))
        {
            // Shafts that are asked to turn alike may have to stay in step.
            var (ideal, tolerance) = (Ideal(leadTeeth), duty.Speeds.Ratio == 1 ? 0 : duty.Speeds.Tolerance);
            var fewest = Max(1, (int)(ideal * (1 - tolerance)));
            var most = Min(Limits.MostTeeth, (int)Ceiling(Min(int.MaxValue / 2, ideal / (1 - tolerance))));
            var counts = Enumerable.Range(fewest, Max(0, most - fewest + 1)).OrderBy(count => Abs(count - ideal - 1e-9));
            _choices[leadTeeth] = choices = [.. counts.Select(count => InOrder(leadTeeth, count)).Where(MeetsSpeed)];
        }
        return choices;
    }

    private List<int?[]> Taut(Chain chain, List<int?[]> choices) => choices.FindAll(teeth => ComesOutTaut(chain, teeth));

    private bool ComesOutTaut(Chain chain, int?[] teeth)
    {
        if (teeth.Span().Fewest < chain.FewestTeeth)
        {
            return false;
        }
        var pair = new Pair(chain, teeth[0]!.Value, teeth[1]!.Value);
        var spacing = PairSpacing.For(duty.Request, pair);
        return spacing.Fault is null && !LayoutAdvice.ExcessSlack(pair.Sag(spacing), pair.Span(spacing.Installed));
    }

    private bool MeetsSpeed(int?[] teeth) => duty.Speeds.AreMetBy(teeth[0]!.Value, teeth[1]!.Value);

    /// <summary>The first that can be bought, and of a common count if there is one.</summary>
    private int?[]? FromShelf(Chain chain, List<int?[]> choices)
    {
        int?[]? uncommon = null;
        foreach (var teeth in choices)
        {
            var isCommon = chain.IsCommonCount(teeth[1 - _lead]!.Value);
            if ((isCommon || uncommon is null) && IsOnTheShelf(chain, teeth))
            {
                if (isCommon)
                {
                    return teeth;
                }
                uncommon = teeth;
            }
        }
        return uncommon;
    }

    /// <summary>One that must be made is still best of a count that a dealer can replace, if that costs little of the speed.</summary>
    private int?[]? Replaceable(Chain chain, List<int?[]> choices)
    {
        if (!chain.HasShelfSprockets || duty.Request.MaxDiameterMm is not null)
        {
            return null;
        }
        foreach (var teeth in choices)
        {
            var isClose = duty.Speeds.MissedBy(teeth[0]!.Value, teeth[1]!.Value) <= MostMissOfMadeWheel;
            if (isClose && teeth[1 - _lead] >= chain.FewestTeeth && chain.IsCommonCount(teeth[1 - _lead]!.Value))
            {
                return teeth;
            }
        }
        return null;
    }

    private bool IsOnTheShelf(Chain chain, int?[] teeth)
    {
        var other = 1 - _lead;
        if (teeth[other] < chain.FewestTeeth || !duty.CanBuy(chain, teeth, other))
        {
            return false;
        }
        return duty.Request.MaxDiameterMm is not { } most || chain.ToothForm(teeth[other]!.Value).OutsideDiameter <= most;
    }

    private double Ideal(int leadTeeth) =>
        Min(Limits.Teeth.Most, _lead == 0 ? leadTeeth * duty.Speeds.Ratio!.Value : leadTeeth / duty.Speeds.Ratio!.Value);

    private int?[] Given() => Array.ConvertAll(duty.Orders, order => order.Teeth);

    private int?[] InOrder(int leadTeeth, int otherTeeth) => _lead == 0 ? [leadTeeth, otherTeeth] : [otherTeeth, leadTeeth];
}
