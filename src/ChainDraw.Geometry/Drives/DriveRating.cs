using ChainDraw.Geometry.Parts;
using ChainDraw.Geometry.Requests;

namespace ChainDraw.Geometry.Drives;

/// <summary>The chain against its duty, at the worst sprocket. Forces are newtons; null is what cannot be known.</summary>
internal sealed record DriveRating(
    Chain Chain,
    int Teeth,
    double? Rpm,
    double? PowerKw,
    ServiceFactor Factor,
    double DesignFactor,
    bool HasOffsetLink
)
{
    private double? _capacityKw;

    public RatingEdition Edition
    {
        get;
        init => (field, _capacityKw) = (value, null);
    }
    public double? ChainSpeed => Rpm is { } rpm ? Chain.MetresPerSecond(Teeth, rpm) : null;
    public double? ServiceFactor => PowerKw is null ? null : Factor.Value;
    public double? DesignPowerKw => PowerKw * Factor.Value * DesignFactor;
    public double? CapacityKw => Chain.IsRated && Rpm is { } rpm ? _capacityKw ??= CapacityAt(rpm) : null;

    /// <summary>Capacity over design power.</summary>
    public double? Margin => CapacityKw / DesignPowerKw;


    public bool HasThinMargin => Margin is >= 1 and < Limits.ThinMargin;

    public double? RequiredWidth => Margin > 0 ? Chain.NominalWidth / Margin : null;
    public double? Pull => 1000 * PowerKw / ChainSpeed;
    public double? DesignPull => 1000 * DesignPowerKw / ChainSpeed;
    public double? WorkingLoad => Chain.WorkingLoad(HasOffsetLink);

    /// <summary>Known for every chain with a breaking load, rated or not.</summary>
    public bool IsOverPulled => DesignPull > WorkingLoad;

    public bool IsOverloaded => Margin < 1 || IsOverPulled;
    public double? CentrifugalTension => Chain.KilogramsPerMetre * ChainSpeed * ChainSpeed;
    public double? SafetyFactor => 1000 * Chain.BreakingLoadKn / (Pull + CentrifugalTension);

    /// <summary>The rise and fall of the chain's speed over each tooth, as a fraction.</summary>
    public double ChordalVariation => PI / Teeth * (1 / Sin(PI / Teeth) - 1 / Tan(PI / Teeth));

    /// <summary>The rating, or what the working load allows if that is less.</summary>
    public double CapacityAt(double rpm)
    {
        var rated = Chain.CapacityKw(Teeth, rpm, Edition) * (HasOffsetLink ? Chain.OffsetLinkShare ?? 0 : 1);
        return WorkingLoad is { } newtons ? Min(rated, newtons * Chain.MetresPerSecond(Teeth, rpm) / 1000) : rated;
    }
}
