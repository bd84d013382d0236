using System.Globalization;
using ChainDraw.Geometry.Parts;

namespace ChainDraw.Geometry.Silent;

/// <summary>What all silent chains of one pitch share: the sprocket's face, and the rating constants.</summary>
internal sealed record SilentPitch(
    double Pitch,
    double GrooveWidth,
    double? GrooveSpacing,
    double SideClearance,
    double EntryRadius,
    double EntryDepth,
    double? RatingRp,
    double? RatingRpvSide,
    double? RatingRpvCentre
);

/// <summary>An inverted-tooth chain. It has no grooves when its guides are at the sides.</summary>
internal sealed record SilentChain(
    string Part,
    string Series,
    SilentPitch Size,
    int Grooves,
    int? LinkType,
    double RatedWidth,
    double? BetweenGuides,
    double Width,
    double KilogramsPerMetre,
    double? BreakingLoadKn,
    double LinkHeight,
    double PinToBack,
    IReadOnlyDictionary<int, double> OutsideDiameterFactors
) : Chain(Part, Series, Size.Pitch, KilogramsPerMetre, BreakingLoadKn)
{
    private const double BackBendRadiusInPitches = 12;
    private const double WidthPerDripPoint = 19;
    private const double PriceOverRoller = 1.5;
    private const int MostUsualTeeth = 31;
    private const double LeastUsualSpeed = 5;
    private const double CrawlingSpeed = 2;
    private const double RpvRpm = 3000;
    private const double TooFastForRollerRpm = 2000;
    private const double LeastUsualRpm = 1300;
    private const double CrawlingRpm = 550;
    public bool IsRpv => Series == "RPV";

    /// <summary>The 3/16 in chain has a tooth form of its own, and no rating.</summary>
    public bool IsMiniature => Pitch < 5;

    public double? RatingConstant =>
        !IsRpv ? Size.RatingRp
        : Grooves == 0 ? Size.RatingRpvSide
        : Size.RatingRpvCentre;

    public override ChainKind Kind => ChainKind.Silent;
    public override string ProductLine => string.Create(CultureInfo.InvariantCulture, $"{Series} {Pitch} {Math.Sign(Grooves)}");
    public override int? GuideGrooves => Grooves;
    public override double? NominalWidth => RatedWidth;
    public override double OverallWidth => Width;
    public override double BackHeight => PinToBack;
    public override double InnerDepth => LinkHeight - PinToBack;
    public override double Reach => 0.75 * Pitch;
    public override bool IsTwoSided => false;
    public override int FewestTeeth =>
        IsMiniature ? 11
        : IsRpv ? 18
        : 17;
    public override int AdvisedTeeth => 21;
    public override int LongestCentresInPitches => 60;
    public override int LeastToothHardness => 50;
    public override bool IsRated => !IsMiniature && (Series == "SC" || RatingConstant is not null);
    public override double? OffsetLinkShare => IsRpv ? null : 1 / SilentRating.OffsetLinkWidthFactor;

    /// <summary>The maker recommends RP for new drives, so SC counts as dearer again.</summary>
    public override double PriceFactor => Series == "SC" ? PriceOverRoller * PriceOverRoller : PriceOverRoller;

    /// <summary>So does RPV, but for the highest speeds, which it is made for.</summary>
    public override double UseFactor(Usage usage) => Series == "RPV" && !(RpmOf(usage) > RpvRpm) ? PriceOverRoller : 1;

    public override OilRules OilRules =>
        new(
            DripLimit: 5,
            BathLimit: 12,
            DripPoints: (int)Ceiling(RatedWidth / WidthPerDripPoint),
            Jets: (int)Ceiling(RatedWidth / Lubrication.WidthPerJet)
        );

    public override double TightestSagRadius(bool bentBackward) =>
        bentBackward ? BackBendRadiusInPitches * Pitch : base.TightestSagRadius(bentBackward);

    /// <summary>Its widths come in small steps, so a factor that is given as final is met and no more.</summary>
    public override double WantedMargin(Load shock, DriveRequest request) =>
        shock == Load.Heavy ? 1.2
        : request.ServiceFactor is null ? 1.1
        : 1;

    public override Departure Departures(Usage usage)
    {
        // More teeth raise the chain's speed, but do not make a slow shaft a case for silent chain.
        var rpm = RpmOf(usage);
        return LastingDepartures(usage)
            | (usage.Shock == Load.Heavy && !(rpm > TooFastForRollerRpm) ? Departure.Shock : Departure.None)
            | (usage.Speed < LeastUsualSpeed || rpm < LeastUsualRpm ? Departure.Slow : Departure.None)
            | (usage.Speed < CrawlingSpeed || rpm < CrawlingRpm ? Departure.Crawling : Departure.None);
    }

    private double? RpmOf(Usage usage) => usage.Speed / MetresPerSecond(usage.SmallTeeth, rpm: 1);

    public override Departure LastingDepartures(Usage usage) =>
        usage.SmallTeeth > MostUsualTeeth ? Departure.SmallSprocket : Departure.None;

    public override bool HasPublishedTeeth => Series != "RPV";

    public override bool NeedsHardenedTeeth(int teeth, Load shock) => true;

    public override double CapacityKw(int teeth, double rpm, RatingEdition edition = RatingEdition.Classic) =>
        RatedWidth * SilentRating.KilowattsPerMillimetre(this, MetresPerSecond(teeth, rpm), teeth);

    public override (double Radial, double Axial) Runouts(ToothForm form, bool inch) =>
        (Tolerances.SilentRunout(form.PitchDiameter), Tolerances.SilentRunout(form.PitchDiameter));

    public override double FastestRpm(int teeth) => SilentRating.SpeedLimit(this) / MetresPerSecond(teeth, 1);

    public override double ServiceFactor(DriveRequest request, double? applicationFactor) =>
        SilentRating.ServiceFactor(request, applicationFactor);

    public override ToothForm ToothForm(int teeth, double? listedOutsideDiameter = null) =>
        SilentTooth.Form(this, teeth, listedOutsideDiameter);

    public override FaceProfile FaceProfile(double? listedWidth = null) => SilentFace.Of(this, listedWidth);

    public override LinkShape[] LinkShapes() => SilentLinks.Of(this);

    public override IEnumerable<Notice> ToothAssumptions(Sprocket sprocket)
    {
        if (!IsRpv)
        {
            yield return new Notice(IsMiniature ? "miniature-form" : "silent-form");
            yield break;
        }
        yield return Notice.ToConfirm("rpv-form");
        if (sprocket.Stock is null && !OutsideDiameterFactors.ContainsKey(sprocket.Teeth))
        {
            yield return Notice.ToConfirm("rpv-diameter", sprocket.Part);
        }
    }

    public override int SaeGrade(double celsius) =>
        celsius switch
        {
            < 5 => 5,
            <= 32 => 10,
            _ => 20,
        };
}
