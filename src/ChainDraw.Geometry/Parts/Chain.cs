namespace ChainDraw.Geometry.Parts;

/// <summary>A chain. Whatever differs between the families is asked of it, so that no other code tests its type.</summary>
internal abstract record Chain(string Part, string Series, double Pitch, double KilogramsPerMetre, double? BreakingLoadKn)
{
    public abstract ChainKind Kind { get; }

    /// <summary>Chains of one line differ only in width; a ranking shows the best of each line.</summary>
    public abstract string ProductLine { get; }

    /// <summary>The part without its strand count.</summary>
    public virtual string SizeName => Part;

    public virtual int Strands => 1;
    public virtual int? MostStrands => null;

    /// <summary>How many grooves its guide links run in: none for side guides, and null where there are no guide links.</summary>
    public virtual int? GuideGrooves => null;

    public Guide? Guide =>
        GuideGrooves switch
        {
            null => null,
            0 => Geometry.Guide.Side,
            _ => Geometry.Guide.Centre,
        };

    /// <summary>The width that a rating rests on, where it rests on one.</summary>
    public virtual double? NominalWidth => null;

    /// <summary>Width over the longest pins.</summary>
    public abstract double OverallWidth { get; }

    /// <summary>From the pin centre to the outer edge of a link.</summary>
    public abstract double BackHeight { get; }

    /// <summary>From the pin centre to the inner edge of a link.</summary>
    public abstract double InnerDepth { get; }

    /// <summary>How far a link reaches from the line of its pins, as it swings onto a sprocket.</summary>
    public abstract double Reach { get; }

    /// <summary>True when a sprocket can mesh with either side of it.</summary>
    public abstract bool IsTwoSided { get; }

    public abstract int FewestTeeth { get; }
    public abstract int AdvisedTeeth { get; }
    public abstract int LongestCentresInPitches { get; }

    /// <summary>In HRC.</summary>
    public abstract int LeastToothHardness { get; }

    /// <summary>True when a hub may be larger than the chain allows, with a groove beside the teeth for the plates.</summary>
    public virtual bool AllowsReliefGroove => false;

    public abstract bool IsRated { get; }

    /// <summary>False for a chain that is drawn only when it is named.</summary>
    public virtual bool IsSelectable => IsRated;

    /// <summary>The share of the capacity that an offset link leaves; null when none is made.</summary>
    public abstract double? OffsetLinkShare { get; }

    /// <summary>False where its tooth forms have no gap to draw.</summary>
    public virtual bool HasPublishedTeeth => true;

    /// <summary>What its price is multiplied by in a use that does not suit it best; never under 1.</summary>
    public virtual double UseFactor(Usage usage) => 1;

    /// <summary>What a kilogram of its drive weighs in the ranking, against one of simplex roller chain.</summary>
    public abstract double PriceFactor { get; }

    /// <summary>The margin that a buyer likes to have beyond the service factor.</summary>
    public abstract double WantedMargin(Load shock, DriveRequest request);

    /// <summary>True where buyers expect a sprocket off the shelf, and on a taper bushing if its shaft is known.</summary>
    public virtual bool HasShelfSprockets => false;

    /// <summary>True for a chain that is usual on any machine, in grit too. Any other needs speed and power to pay.</summary>
    public virtual bool IsGeneralPurpose => false;

    public abstract OilRules OilRules { get; }

    public abstract int SaeGrade(double celsius);

    public double PitchDiameter(int teeth) => Pitch / Sin(PI / teeth);

    public double MetresPerSecond(int teeth, double rpm) => Pitch * teeth * rpm / 60_000;

    /// <summary>The radius within which a sprocket and the chain on it stay.</summary>
    public double EnvelopeRadius(int teeth) => PitchDiameter(teeth) / 2 + Reach;

    /// <summary>The elongation at which the chain starts to ride up the teeth of its largest sprocket.</summary>
    public virtual double WearLimitPercent(double mostTeeth) => 200 / mostTeeth;

    /// <summary>The tightest bend of a hanging strand: no chain hangs in a bight of a few links.</summary>
    public virtual double TightestSagRadius(bool bentBackward) => 2.5 * Pitch;

    public abstract double CapacityKw(int teeth, double rpm, RatingEdition edition = RatingEdition.Classic);

    /// <summary>At one shaft speed, its capacity grows no faster than this power of the teeth; null where that is not known.</summary>
    public virtual double? SteepestGrowth => null;

    /// <summary>The most that it may be pulled, in newtons: a sixth of its breaking load, or a ninth through an offset link.</summary>
    public double? WorkingLoad(bool offsetLink) => 1000 * BreakingLoadKn / (offsetLink ? 9 : 6);

    /// <summary>Where such a use of it is unusual.</summary>
    public abstract Departure Departures(Usage usage);

    /// <summary>Those departures that more teeth on the small sprocket cannot mend.</summary>
    public abstract Departure LastingDepartures(Usage usage);

    /// <summary>False for a tooth count that is listed but seldom on a dealer's shelf.</summary>
    public virtual bool IsCommonCount(int teeth) => true;

    public abstract bool NeedsHardenedTeeth(int teeth, Load shock);

    /// <summary>The name under which every supplier sells such a sprocket; null where there is no such name.</summary>
    public virtual string? TradeName(int teeth, HubType hub) => null;

    /// <summary>What its figures rest on that no source gives.</summary>
    public virtual IEnumerable<Notice> Assumptions(RatingEdition edition) => [];

    /// <summary>The same for the teeth and the face of a sprocket.</summary>
    public abstract IEnumerable<Notice> ToothAssumptions(Sprocket sprocket);

    /// <summary>How far the roots and the side of the teeth may run out from the bore.</summary>
    public abstract (double Radial, double Axial) Runouts(ToothForm form, bool inch);

    public abstract double FastestRpm(int teeth);

    /// <summary>The service factor for this family, before any addition for poor lubrication.</summary>
    public abstract double ServiceFactor(DriveRequest request, double? applicationFactor);

    public abstract ToothForm ToothForm(int teeth, double? listedOutsideDiameter = null);

    public abstract FaceProfile FaceProfile(double? listedWidth = null);

    public abstract LinkShape[] LinkShapes();
}
