using System.Buffers.Text;
using System.Text;

namespace ChainDraw.Export.Phrases;

/// <summary>Numbers as plain decimals under any locale: no exponent, no trailing zeros and no minus on zero.</summary>
internal static class Decimals
{
    /// <summary>In bytes.</summary>
    public const int Longest = 40;

    private static ReadOnlySpan<long> Powers =>
        [1, 10, 100, 1000, 10_000, 100_000, 1_000_000, 10_000_000, 100_000_000, 1_000_000_000, 10_000_000_000];

    public static string Text(double value, int places)
    {
        Span<byte> digits = stackalloc byte[Longest];
        return Encoding.ASCII.GetString(digits[..Write(digits, value, places, keepOne: false)]);
    }

    /// <summary>Returns the count of bytes written. NaN and infinity throw, so that they can never reach a drawing.</summary>
    public static int Write(Span<byte> digits, double value, int places, bool keepOne)
    {
        var whole = checked((long)Abs(value));
        var fraction = (long)((Abs(value) - whole) * Powers[places] + 0.500001);
        (whole, fraction) = fraction >= Powers[places] ? (whole + 1, 0) : (whole, fraction);
        var length = 0;
        if (value < 0 && whole + fraction > 0)
        {
            digits[length++] = (byte)'-';
        }
        Utf8Formatter.TryFormat(whole, digits[length..], out var written);
        length += written;
        if (fraction == 0 && !keepOne)
        {
            return length;
        }
        digits[length++] = (byte)'.';
        if (fraction == 0)
        {
            digits[length] = (byte)'0';
            return length + 1;
        }

        // The leading 1 keeps the fraction's zeros in place, and the point then takes its place.
        Utf8Formatter.TryFormat(Powers[places] + fraction, digits[(length - 1)..], out written);
        digits[length - 1] = (byte)'.';
        return length + digits.Slice(length, written - 1).TrimEnd((byte)'0').Length;
    }
}
