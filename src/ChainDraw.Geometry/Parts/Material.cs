using ChainDraw.Geometry.Tables;

namespace ChainDraw.Geometry.Parts;

/// <summary>What a wheel is made of. The density is in g/cm³, and the pressure that a key may put on it in MPa.</summary>
internal sealed record Material(string Grade, double Density, double KeyLimit, bool IsHardenable)
{
    public const double SteelDensity = 7.85;
    private const double IronDensity = 7.2;

    /// <summary>A stock part whose maker names no grade.</summary>
    public static readonly Material UnnamedSteel = Steel("steel", isHardenable: false);

    public static readonly Material GreyIron = new("EN-GJL-250", IronDensity, KeyCheck.CastIronLimit, IsHardenable: false);

    private static readonly (string Grades, Material Like)[] Known =
    [
        ("C45 C45E Ck45 1.0503 1.1191 1045 S45C EN8 XC48 C40 C50 1040 1050 42CrMo4 1.7225 4140 4340 EN19 EN24 34CrNiMo6", Steel("", true)),
        ("S235 S235JR S275 S355 S355J2 St37 St52 1018 1020 A36 304 304L 316 316L 1.4301 1.4307 1.4401 1.4404", Steel("", false)),
        ("EN-GJL-200 EN-GJL-250 GJL-250 GG20 GG25 cast-iron grey-iron gray-iron", GreyIron),
        ("EN-GJS-500-7 EN-GJS-600-3 GGG50 GGG60 ductile-iron", new("", 7.1, KeyCheck.CastIronLimit, IsHardenable: true)),
        ("7075 7075-T6 6061 6061-T6 6082 6082-T6 aluminium aluminum alluminio aluminio alu",
            new("", 2.75, KeyLimit: 100, IsHardenable: false)),
        ("POM acetal PA6 PA66 nylon", new("", 1.3, KeyLimit: 20, IsHardenable: false)),
    ];

    /// <summary>False for a user's own words, which are reckoned as steel.</summary>
    public bool IsKnown { get; init; } = true;

    public bool IsCastIron => Density == IronDensity;
    public bool IsMediumCarbonSteel => Names.Key(Grade) is "c45" or "c45e" or "1045";

    public bool IsStainless => Names.Key(Grade) is "304" or "304l" or "316" or "316l" or "14301" or "14307" or "14401" or "14404";

    public static Material Usual(bool inch) => Steel(inch ? "1045" : "C45", isHardenable: true);

    public static Material Named(string grade)
    {
        // A grade is often given with words round it, as in "Alu 7075".
        foreach (var key in grade.Split(' ', ',', '(', ')').Prepend(grade).Select(word => WithoutPrefix(Names.Key(word))))
        {
            if (Array.Find(Known, kind => Array.Exists(kind.Grades.Split(' '), known => Names.Key(known) == key)).Like is { } like)
            {
                return like with { Grade = grade };
            }
        }
        return Steel(grade, isHardenable: false) with { IsKnown = false };
    }

    private static string WithoutPrefix(string key) => key.StartsWith("aisi", StringComparison.Ordinal) ? key[4..] : key;

    public static Material Steel(string grade, bool isHardenable) => new(grade, SteelDensity, KeyCheck.SteelLimit, isHardenable);
}

/// <summary>Induction hardening of the teeth, in HRC and millimetres; hub and bore stay soft.</summary>
internal sealed record Hardening(int LeastHrc, int MostHrc, double LeastDepth, double MostDepth)
{
    /// <summary>Renold's 1.5 to 2 mm would go right through a small tooth, so it is scaled down under this pitch (house rule).</summary>
    private const double FullDepthPitch = 19.05;

    public static Hardening For(Chain chain)
    {
        var scale = Min(1, chain.Pitch / FullDepthPitch);
        return new Hardening(chain.LeastToothHardness, 55, Round(1.5 * scale, 1), Round(2 * scale, 1));
    }
}
