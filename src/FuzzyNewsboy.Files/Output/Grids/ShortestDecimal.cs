using System.Buffers;
using System.Buffers.Text;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace FuzzyNewsboy.Files.Output;

/// <summary>
/// Spells a double as the shortest text that reads back the same, several times faster than .NET for everyday
/// sizes: there, its first 17 digits and the gap to its neighbours are exact in 128-bit integers.
/// </summary>
internal static class ShortestDecimal
{
    public const int Longest = 32;

    private const ulong ImpliedBit = 1UL << 52;

    private static readonly ulong[] PowersOfFive = [.. Enumerable.Range(0, 23).Select(power => (ulong)BigInteger.Pow(5, power))];

    /// <summary>Returns the length written.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int Write(double value, Span<byte> into)
    {
        var (size, sign) = (Math.Abs(value), value < 0 ? 1 : 0);
        into[0] = (byte)'-';

        // Most inputs are whole hundredths. Below 1e13 no two of those share a double.
        if (size < 1e13 && Math.Round(size * 100) is var cents && cents / 100 == size)
            return sign + Place((ulong)(long)cents, 2, into[sign..]);

        // A power of two has a nearer neighbour below than above.
        var bits = BitConverter.DoubleToUInt64Bits(size);
        if (size is >= 1e-4 and < 1e14 && bits % ImpliedBit != 0)
            return sign + Shortest(bits % ImpliedBit + ImpliedBit, (int)(bits >> 52) - 1075, into[sign..]);

        Utf8Formatter.TryFormat(value, into, out var length);
        return length;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Shortest(ulong mantissa, int exponent, Span<byte> into)
    {
        // 1233/4096 is log₁₀ 2, so this many decimals give 17 or 18 digits.
        var decimals = 16 - (((exponent + 52) * 1233) >> 12);
        var (halfGap, shift) = (PowersOfFive[decimals], 1 - exponent - decimals);
        var scaled = Math.BigMul(2 * mantissa, halfGap);

        // Any whole number above `below` and up to `above` reads back as the value. Drop digits while one remains.
        ulong below = (ulong)((scaled - halfGap) >> shift),
            above = (ulong)((scaled + halfGap) >> shift),
            doubled = (ulong)(scaled >> (shift - 1));
        for (; above / 10 > below / 10; decimals--)
            (below, above, doubled) = (below / 10, above / 10, doubled / 10);
        return Place(Math.Clamp((doubled + 1) / 2, below + 1, above), decimals, into);
    }

    /// <summary>Writes digits × 10^−decimals with no trailing zeros.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int Place(ulong digits, int decimals, Span<byte> into)
    {
        for (; decimals > 0 && digits % 10 == 0; decimals--)
            digits /= 10;
        for (; decimals < 0; decimals++)
            digits *= 10;
        if (decimals == 0)
            return Utf8Formatter.TryFormat(digits, into, out var whole) ? whole : 0;

        // The digits go in one place to the right; then the whole part steps back, to make room for the point.
        Utf8Formatter.TryFormat(digits, into[1..], out var length);
        if (length <= decimals)
            Utf8Formatter.TryFormat(digits, into[1..], out length, new StandardFormat('D', (byte)(decimals + 1)));
        for (var i = 0; i < length - decimals; i++)
            into[i] = into[i + 1];
        into[length - decimals] = (byte)'.';
        return length + 1;
    }
}
