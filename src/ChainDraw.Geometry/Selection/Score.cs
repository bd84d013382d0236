using System.Numerics;
using ChainDraw.Geometry.Drives;
using ChainDraw.Geometry.Layout;
using ChainDraw.Geometry.Parts;

namespace ChainDraw.Geometry.Selection;

/// <summary>What a ranking goes by.</summary>
internal enum RankBy
{
    Practice,
    Mass,
    Size,
    Margin,
}

/// <summary>A place in the ranking: the fewest faults, and then the least weight.</summary>
internal readonly record struct Score(int Faults, double Weight);

/// <summary>
/// Scores drives by usual practice, where departures count as faults and mass is weighed by its price; or else by plain mass.
/// </summary>
internal sealed class Scorer(RankBy rankBy)
{
    /// <summary>Chain costs more by the kilogram than sprockets do, and is bought again when it wears.</summary>
    private const double ChainWeight = 2.5;

    /// <summary>What a kilogram of a bought sprocket counts for when a shop must still bore it.</summary>
    private const double ReboredWeight = 1.5;

    /// <summary>Setting up to make one sprocket costs as much as so many kilograms of bought ones.</summary>
    private const double SetUpWeight = 4;

    private const int UnsuitedFaults = 5;

    private const double OilTightCase = 1.15;

    /// <summary>Each hundredth of margin that is lacking is worth so many hundredths of the price.</summary>
    private const double PriceOfLackingMargin = 5;

    private readonly bool _byPractice = rankBy == RankBy.Practice;

    public static Departure DeparturesOf(Drive drive)
    {
        var (arrangement, departures) = (drive.Arrangement, drive.Chain.Departures(drive.Duty.UsageOf(drive.Chain, drive.OrderedTeeth)));
        departures |= DutyPractice.Departures(drive.Duty, drive.Chain, drive.OrderedTeeth);
        if (LayoutAdvice.VerySlack(arrangement.Sag, arrangement.Straight.Spans[arrangement.SlackSpan].Length))
        {
            departures |= Departure.VerySlack;
        }
        var isImported = drive.Duty.Preferred == RollerStandard.Iso && drive.Wheels.Any(wheel => wheel.Body.IsTradeSize);
        departures |= Departing.When(isImported, Departure.Imported);
        var isNeedlesslySpecial = drive.Wheels.Any(wheel =>
            wheel is { Role: not WheelRole.Idler, Sprocket.IsBought: false, Order.AsksForSpecial: false }
        );
        var isCutByMakerOnly = drive.Driver.Body.Form.Gap is null;
        var countsAgainst = isNeedlesslySpecial && (drive.Chain.HasShelfSprockets || isCutByMakerOnly);
        return countsAgainst ? departures | Departure.MadeToOrder : departures;
    }

    /// <summary>Those that rule a kind of chain out, wherever the other will do, count several times.</summary>
    public static int Faults(Departure departures) =>
        BitOperations.PopCount((uint)departures)
        + (departures.HasFlag(Departure.Slow) ? 1 : 0)
        + (departures.HasFlag(Departure.Shock) ? 1 : 0)
        + (departures.HasFlag(Departure.Racing) ? 1 : 0)
        + (departures.HasFlag(Departure.Grit) ? 4 : 0)
        + (departures.HasFlag(Departure.Absurd) ? 3 : 0);

    public static bool IsUnsuited(Drive drive) => Faults(DeparturesOf(drive)) >= UnsuitedFaults;

    /// <summary>What an oil-tight case adds to a drive's price, and what a pump with its piping does.</summary>
    public static double OilingFactor(Chain chain, double? speed) =>
        (speed is { } known ? chain.OilRules.MethodAt(known) : LubricationMethod.Drip) switch
        {
            LubricationMethod.Bath => OilTightCase,
            LubricationMethod.Forced => 2,
            // A silent chain gets its case even where drip would do.
            _ => chain.IsGeneralPurpose ? 1 : OilTightCase,
        };

    public Score Of(Drive drive)
    {
        if (!_byPractice)
        {
            return new Score(drive.Warnings.Count, drive.MassKg);
        }
        var sprocketWeight = drive.Wheels.Sum(wheel => wheel.MassKg * WeightOf(wheel.Body) + (wheel.Body.IsBought ? 0 : SetUp));
        var score = Of(drive.Chain, drive.Rating.ChainSpeed, drive.Warnings.Count, DeparturesOf(drive), drive.ChainMassKg, sprocketWeight);
        return WithMargin(score, drive.Rating, drive.Duty);
    }

    public Score WithMargin(Score score, DriveRating rating, Duty duty)
    {
        if (!_byPractice || rating.Margin is not { } margin || margin < 1)
        {
            return score;
        }
        var lacking = Max(0, rating.Chain.WantedMargin(duty.Shock, duty.Request) - margin);
        return score with { Weight = score.Weight * (1 + PriceOfLackingMargin * lacking) };
    }

    public double SetUp => _byPractice ? SetUpWeight : 0;

    /// <summary>What a kilogram of a sprocket made to order counts for: most where those from the shelf are cheap.</summary>
    public double MadeWeight(Chain chain) => !_byPractice ? 1 : chain.HasShelfSprockets ? 4 : 2;

    private double WeightOf(Sprocket body) =>
        !body.IsBought ? MadeWeight(body.Chain)
        : body is { Chain.HasShelfSprockets: true, Stock: not null, Hub.Bushing: null, Bore.IsPilot: false } ? ReboredWeight
        : 1;

    public Score Of(Chain chain, double? speed, int warnings, Departure departures, double chainKg, double sprocketsKg) =>
        _byPractice
            ? new Score(
                warnings + Faults(departures),
                (ChainWeight * chainKg + sprocketsKg) * chain.PriceFactor * OilingFactor(chain, speed)
            )
            : new Score(warnings, chainKg + sprocketsKg);
}
