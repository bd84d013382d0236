using System.Globalization;
using ChainDraw.Geometry.Parts;

namespace ChainDraw.Geometry.Roller;

/// <summary>American sprocket names, such as 60B19 or D80BTB21H: strands, chain, hub, teeth, and H when hardened.</summary>
internal static class UsSprocketNames
{
    /// <summary>For one strand of up to no. 200, a larger wheel is sold up to this count, with a hub on both sides (house rule).</summary>
    private const int MostTeethOfLargeWheel = 60;

    /// <summary>For one, two and three strands (house rule).</summary>
    private static readonly double[] LargestPitchDiameters = [920, 740, 490];

    private const int MostStrandsSold = 3;
    private static readonly string[] StrandLetters = ["", "D", "E", "F"];
    private static readonly int[] CountsOverThirty = [32, 35, 36, 40, 42, 45, 48, 54, 60, 70, 72, 80, 84, 96, 112];

    /// <summary>The name of a size that is sold everywhere; null for any other.</summary>
    public static string? Sold(RollerChain chain, int teeth, HubType hub)
    {
        var isUsualChain = chain.Size.Standard == RollerSize.Ansi && chain.Strands <= MostStrandsSold
            && chain.SizeName.All(char.IsAsciiDigit);
        if (!IsUsualCount(teeth) || !isUsualChain)
        {
            return null;
        }
        var isSoldLarge = hub == HubType.C && chain.Strands == 1 && teeth <= MostTeethOfLargeWheel && chain.SizeName != "240";
        if (chain.PitchDiameter(teeth) > LargestPitchDiameters[chain.Strands - 1] && !isSoldLarge)
        {
            return null;
        }
        var letters = hub == HubType.D ? "BTB" : hub.ToString();
        return FormattableString.Invariant($"{StrandLetters[chain.Strands - 1]}{chain.SizeName}{letters}{teeth}");
    }

    public static bool IsUsualCount(int teeth) => teeth is >= 9 and <= 30 || CountsOverThirty.Contains(teeth);

    public static TradeSprocket? Read(string name, Func<string, RollerChain?> findChain)
    {
        var part = name.Trim().ToUpperInvariant();
        var rest = part.AsSpan();
        var strands = rest is [>= 'D' and <= 'F', ..] ? rest[0] - 'D' + 2 : 1;
        rest = strands > 1 ? rest[1..] : rest;
        var size = Take(ref rest, char.IsAsciiDigit);
        HubType? hub = Take(ref rest, char.IsAsciiLetter) switch
        {
            "A" => HubType.A,
            "B" or "BS" => HubType.B,
            "C" => HubType.C,
            "BTB" or "TB" or "BTL" => HubType.D,
            _ => null,
        };
        var hasTeeth = int.TryParse(Take(ref rest, char.IsAsciiDigit), CultureInfo.InvariantCulture, out var teeth);
        if (hub is null || !hasTeeth || rest is not ("" or "H"))
        {
            return null;
        }
        return findChain(FormattableString.Invariant($"{size}-{strands}")) is { Size.Standard: RollerSize.Ansi } chain
            ? new TradeSprocket(part, chain, teeth, hub.Value, IsHardened: rest is "H")
            : null;
    }

    private static string Take(ref ReadOnlySpan<char> text, Func<char, bool> belongs)
    {
        var length = 0;
        while (length < text.Length && belongs(text[length]))
        {
            length++;
        }
        var taken = text[..length].ToString();
        text = text[length..];
        return taken;
    }
}
