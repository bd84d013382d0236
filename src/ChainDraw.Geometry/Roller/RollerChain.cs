using System.Globalization;
using ChainDraw.Geometry.Parts;

namespace ChainDraw.Geometry.Roller;

/// <summary>A roller chain of one or more strands.</summary>
internal sealed record RollerChain(RollerSize Size, int StrandCount, RollerServiceFactors ServiceFactors)
    : Chain(
        string.Create(CultureInfo.InvariantCulture, $"{Size.Part}-{StrandCount}"),
        Size.Standard,
        Size.Pitch,
        Size.KilogramsPerMetre(StrandCount),
        Size.BreakingLoadKn(StrandCount)
    )
{
    private const double MostWearPercent = 3;

    /// <summary>In m/s. No limit is printed for the B series, and nobody builds an oil bath for a slower chain (house rule).</summary>
    private const double LeastIsoDripLimit = 1;

    public override ChainKind Kind => ChainKind.Roller;
    public override string ProductLine => Part;
    public override string SizeName => Size.Part;
    public override int Strands => StrandCount;
    public override int? MostStrands => Size.StrandCounts[^1];

    public override double OverallWidth => Size.PinLength(Strands);
    public override double BackHeight => Size.PlateHeight / 2;
    public override double InnerDepth => BackHeight;
    public override double Reach => BackHeight;
    public override bool IsTwoSided => true;
    public override int FewestTeeth => 8;
    public override int AdvisedTeeth => 17;
    public override int LongestCentresInPitches => 80;
    public override int LeastToothHardness => 45;
    public override bool AllowsReliefGroove => true;
    public override bool IsRated => RollerRating.HasAnsiRating(Size) || RollerRating.HasIsoRating(Size);
    public override bool IsSelectable => IsRated && Series is RollerSize.Ansi or RollerSize.IsoB;
    public override double? OffsetLinkShare => Size.IsAnsi ? 0.65 : 0.6;
    public override double PriceFactor => RollerPractice.PriceFactor(this);
    public override double? SteepestGrowth => 1.5;
    public override bool HasShelfSprockets => true;
    public override bool IsGeneralPurpose => true;
    public override OilRules OilRules => new(DripLimit, Size.BathLimit ?? 0, PlateRows, PlateRows);

    /// <summary>A spring clip holds the connecting link up to no. 60 and 16B, and cotter pins beyond.</summary>
    public bool HasSpringClip => Pitch < (Size.IsAnsi ? 20 : 26);

    private double DripLimit => Max(Size.DripLimit ?? 0, Size.IsAnsi ? 0 : LeastIsoDripLimit);

    private int PlateRows => Strands + 1;

    public override double WearLimitPercent(double mostTeeth) => Min(base.WearLimitPercent(mostTeeth), MostWearPercent);

    public override double CapacityKw(int teeth, double rpm, RatingEdition edition = RatingEdition.Classic) =>
        RollerRating.CapacityKw(Size, teeth, rpm, edition) * RollerRating.StrandFactor(Strands);

    public override (double Radial, double Axial) Runouts(ToothForm form, bool inch) => Tolerances.RollerRunouts(form.RootDiameter, inch);

    public override double FastestRpm(int teeth) => RollerRating.FastestRpm(Size, teeth);

    public override double WantedMargin(Load shock, DriveRequest request) => RollerPractice.WantedMargin(this, shock);

    public override bool IsCommonCount(int teeth) => RollerPractice.IsCommonCount(this, teeth);

    public override Departure Departures(Usage usage) => RollerPractice.Departures(this, usage);

    public override Departure LastingDepartures(Usage usage) => RollerPractice.Lasting(this, usage);

    /// <summary>Renold hardens up to 29 teeth under any shock, and more under heavy shock.</summary>
    public override bool NeedsHardenedTeeth(int teeth, Load shock) => shock >= (teeth < 30 ? Load.Moderate : Load.Heavy);

    public override double UseFactor(Usage usage) => RollerPractice.UseFactor(this, usage);

    public override string? TradeName(int teeth, HubType hub) => UsSprocketNames.Sold(this, teeth, hub);

    public override IEnumerable<Notice> Assumptions(RatingEdition edition)
    {
        if (RollerRating.HasIsoRating(Size))
        {
            yield return Notice.ToConfirm("iso-rating", Part);
        }
        if (Series == RollerSize.Heavy)
        {
            yield return new Notice("heavy-rating", Part);
        }
        if (edition == RatingEdition.Current && SizeName == "41")
        {
            yield return new Notice("current-41");
        }
        if (Size.HasAssumedProportions)
        {
            yield return Notice.ToConfirm("chain-proportions", Part);
        }
    }

    public override IEnumerable<Notice> ToothAssumptions(Sprocket sprocket)
    {
        if (!Size.IsAnsi && sprocket.Stock is null)
        {
            yield return new Notice("iso-form");
        }
        if (Size.IsAnsi && Strands > 1 && sprocket.Stock is null)
        {
            yield return new Notice("row-width");
        }
    }

    public override double ServiceFactor(DriveRequest request, double? applicationFactor) => ServiceFactors.For(request, applicationFactor);

    public override ToothForm ToothForm(int teeth, double? listedOutsideDiameter = null) =>
        Size.IsAnsi ? RollerTooth.Ansi(Size, teeth, listedOutsideDiameter) : RollerTooth.Iso(Size, teeth, listedOutsideDiameter);

    public override FaceProfile FaceProfile(double? listedWidth = null) => RollerFace.Of(this, listedWidth);

    public override LinkShape[] LinkShapes() => RollerLinks.Of(this);

    /// <summary>Tsubaki's table: a grade heavier for each band of size and of temperature.</summary>
    public override int SaeGrade(double celsius)
    {
        var bySize = Pitch switch
        {
            < 16 => 10,
            < 32 => 20,
            _ => 30,
        };
        var byWarmth = celsius switch
        {
            < 0 => 0,
            <= 40 => 10,
            <= 50 => 20,
            _ => 30,
        };
        return bySize + byWarmth;
    }
}
