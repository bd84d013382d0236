using ChainDraw.Geometry.Drives;
using ChainDraw.Geometry.Layout;
using ChainDraw.Geometry.Parts;
using ChainDraw.Geometry.Requests;
using ChainDraw.Geometry.Sprockets;

namespace ChainDraw.Geometry.Selection;

/// <summary>Quick tests that rule a candidate out before it is built, and note what stood in its way.</summary>
internal sealed class CandidateFilter(Duty duty, Obstacles obstacles, bool mustCarry)
{
    /// <summary>In pitches: a stock sprocket may be this much smaller than the standard one.</summary>
    private const double ListedDiameterPlay = 0.3;

    private const double HopelessMargin = 0.95;

    private readonly DriveRequest _request = duty.Request;

    public bool Passes(Chain chain, int?[] teeth)
    {
        var (small, large) = teeth.Span();
        var meetsSpeed = duty.IsList || duty.Speeds.AreMetBy(teeth[0]!.Value, teeth[1]!.Value);
        if (small < chain.FewestTeeth || large > Limits.MostTeeth || !meetsSpeed)
        {
            return Fails(Obstacle.Ratio, chain.FewestTeeth);
        }
        if (mustCarry && !Carries(chain, teeth, small))
        {
            return false;
        }
        if (duty.NamedChain is null && chain.OverallWidth > _request.MaxWidthMm)
        {
            return Fails(Obstacle.Width, chain.OverallWidth);
        }
        for (var i = 0; i < teeth.Length && _request.StockOnly; i++)
        {
            if (teeth[i] is not null && duty.Roles[i] != WheelRole.Idler && !duty.CanBuy(chain, teeth, i))
            {
                return Fails(Obstacle.Stock);
            }
        }
        return true;
    }

    /// <summary>
    /// How many times too weak a chain is, at the least, on any mate within the speed tolerance. Zero where that cannot be told.
    /// </summary>
    public double Shortfall(Chain chain, int?[] teeth)
    {
        var (first, second) = (teeth[0]!.Value, teeth[1]!.Value);
        var isSmallOneTried = duty.Orders[0].Teeth is null && duty.Orders[1].Teeth is null;
        if (!mustCarry || !isSmallOneTried || Max(first, second) > Limits.MostTeeth || !duty.Speeds.AreMetBy(first, second))
        {
            return 0;
        }
        var rating = duty.Rate(chain, teeth);
        if (rating.Margin is not { } margin || rating.Rpm > chain.FastestRpm(rating.Teeth))
        {
            return 0;
        }
        var shortfall = HopelessMargin / (margin * (1 + 4 * duty.Speeds.Tolerance));
        if (shortfall > 1)
        {
            obstacles.Met(Obstacle.Power, margin);
        }
        return shortfall;
    }

    /// <summary>The spacing of a pair whose sprockets take their shafts and have room; null for any other.</summary>
    public PairSpacing? Spacing(Chain chain, int?[] teeth, Pair pair)
    {
        if (!TakesBore(chain, teeth, 0) || !TakesBore(chain, teeth, 1) || !IsSmallEnough(chain, teeth.Span().Most))
        {
            return null;
        }
        var spacing = PairSpacing.For(_request, pair);
        if (spacing.Fault is not null)
        {
            obstacles.Met(spacing.Fault == PairSpacing.OutOfRange ? Obstacle.CentreRange : Obstacle.Centres, pair.Closest);
            return null;
        }
        if (spacing.Links > Limits.MostLinks)
        {
            obstacles.Met(Obstacle.Length, spacing.Links);
            return null;
        }
        return spacing;
    }

    private bool TakesBore(Chain chain, int?[] teeth, int index)
    {
        // Given teeth go on to be built, so that the refusal names the largest bore that fits.
        if (duty.Orders[index] is not { Bore: { } bore, Teeth: null } order)
        {
            return true;
        }
        // Selection takes more teeth before it takes a relief groove of our own.
        var hubLimit = order.Sizes.Within(chain.ToothForm(teeth[index]!.Value).HubLimit);
        if (bore.FitsHub(hubLimit) || new StockPicker(chain, order, torque: null, duty.Catalog).Pick(teeth[index]!.Value) is not null)
        {
            return true;
        }
        obstacles.Met(Obstacle.Bore, hubLimit, order);
        return false;
    }

    private bool IsSmallEnough(Chain chain, int teeth)
    {
        if (_request.MaxDiameterMm is not { } most)
        {
            return true;
        }
        var diameter = chain.ToothForm(teeth).OutsideDiameter;
        return diameter - ListedDiameterPlay * chain.Pitch <= most || Fails(Obstacle.Diameter, diameter);
    }

    private bool Carries(Chain chain, int?[] teeth, int smallest)
    {
        var driverTeeth = teeth[duty.DriverIndex]!.Value;
        var fastestDriverRpm = chain.FastestRpm(smallest) * smallest / driverTeeth;
        if (duty.Speeds.DriverRpm > fastestDriverRpm)
        {
            return Fails(Obstacle.Speed, Floor(fastestDriverRpm));
        }
        var rating = duty.Rate(chain, teeth);
        return !rating.IsOverloaded || Fails(Obstacle.Power, rating.Margin ?? 0);
    }

    private bool Fails(Obstacle obstacle, double figure = 0)
    {
        obstacles.Met(obstacle, figure);
        return false;
    }
}
