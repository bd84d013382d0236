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
        var wholePlaces = 1;
        for (var rest = whole; rest >= 10; rest /= 10)
        {
            wholePlaces++;
        }
        length += Fill(digits.Slice(length, wholePlaces), (ulong)whole);
        if (fraction == 0 && !keepOne)
        {
            return length;
        }
        digits[length++] = (byte)'.';
        if (fraction == 0)
        {
            return length + Fill(digits.Slice(length, 1), 0);
        }
        for (; fraction % 10 == 0; fraction /= 10)
        {
            places--;
        }
        return length + Fill(digits.Slice(length, places), (ulong)fraction);
    }

    /// <summary>With leading zeros. A sheet has tens of thousands of numbers, and the library's formatter takes twice as long.</summary>
    private static int Fill(Span<byte> digits, ulong number)
    {
        for (var i = digits.Length - 1; i >= 0; i--, number /= 10)
        {
            digits[i] = (byte)('0' + number % 10);
        }
        return digits.Length;
    }
}
