namespace ChainDraw.Geometry.Parts;

internal enum LubricationMethod
{
    Drip,
    Bath,
    Forced,
}

/// <summary>A chain's needs: the speeds, in m/s, up to which a method serves, the places to feed, and the oil for a temperature.</summary>
internal readonly record struct OilRules(double DripLimit, double BathLimit, int DripPoints, int Jets)
{
    public LubricationMethod MethodAt(double speed) =>
        speed <= DripLimit ? LubricationMethod.Drip
        : speed <= BathLimit ? LubricationMethod.Bath
        : LubricationMethod.Forced;
}

/// <summary>How the chain is oiled. Flows are litres a minute.</summary>
internal sealed record Lubrication(
    LubricationMethod Method,
    int SaeGrade,
    double AmbientCelsius,
    int? Points,
    double? LeastFlow,
    double? Flow
)
{
    public const double WidthPerJet = 25;
    // In °C: the range of the oil tables.
    public const double Coldest = -10;
    public const double Warmest = 60;

    private const double FlowPerJet = 3.8;
    private const double AssumedAmbient = 20;

    public static bool IsBeyondTables(double? ambient) => ambient is < Coldest or > Warmest;

    /// <summary>The viscosity grade that is about equal.</summary>
    public int? IsoGrade =>
        SaeGrade switch
        {
            20 => 68,
            30 => 100,
            40 => 150,
            50 => 320,
            _ => null,
        };

    public static Lubrication For(Chain chain, double chainSpeed, double? powerKw, double? ambient)
    {
        var rules = chain.OilRules;
        var celsius = ambient ?? AssumedAmbient;
        var grade = chain.SaeGrade(celsius);
        var method = rules.MethodAt(chainSpeed);
        if (method == LubricationMethod.Drip)
        {
            return new Lubrication(LubricationMethod.Drip, grade, celsius, rules.DripPoints, null, null);
        }
        if (method == LubricationMethod.Bath)
        {
            return new Lubrication(LubricationMethod.Bath, grade, celsius, null, null, null);
        }
        // Both flows are Ramsey's.
        var leastFlow = (powerKw + 0.4) / 39.4;
        var usualFlow = FlowPerJet * (chain.NominalWidth ?? chain.OverallWidth) / WidthPerJet;
        return new Lubrication(LubricationMethod.Forced, grade, celsius, rules.Jets, leastFlow, Max(leastFlow ?? 0, usualFlow));
    }
}
