using System.Buffers.Text;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace FuzzyNewsboy.Files.Output;

/// <summary>
/// Spells a double as the shortest text that reads back the same, several times faster than .NET for everyday
/// sizes: there, its first 17 digits and the gap to its neighbours are exact in 128-bit integers.
/// </summary>
internal static class ShortestDecimal
{
    public const int Longest = 24;

    /// <summary>The bytes that writing may touch, which are more than it keeps.</summary>
    public const int Room = 64;

    private const ulong ImpliedBit = 1UL << 52;
    private const ulong EightDigits = 100_000_000;

    private static ReadOnlySpan<ulong> PowersOfFive =>
        [
            1, 5, 25, 125, 625, 3125, 15625, 78125, 390625, 1953125, 9765625, 48828125, 244140625, 1220703125, 6103515625,
            30517578125, 152587890625, 762939453125, 3814697265625, 19073486328125, 95367431640625,
        ];

    /// <summary>Returns the length written.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int Write(double value, Span<byte> into)
    {
        if (value == 0)
        {
            into[0] = (byte)'0';
            return 1;
        }

        if (Math.Abs(value) is not (>= 1e-4 and < 1e14))
            return WriteUnusual(value, into);

        var (bits, sign) = (BitConverter.DoubleToUInt64Bits(Math.Abs(value)), value < 0 ? 1 : 0);
        into[0] = (byte)'-';

        // 78913/2¹⁸ is log₁₀ 2, so with this many decimals the gap between doubles is from 1 to 10 in the last place.
        var exponent = (int)(bits >> 52) - 1075;
        var decimals = ((-exponent * 78913) >> 18) + 1;
        return sign + Place(Digits(bits % ImpliedBit + ImpliedBit, exponent, decimals), decimals, into[sign..]);
    }

    /// <summary>
    /// The 16 or 17 digits that read back as the value: the one such multiple of 10 if there is one, and else the nearest.
    /// A power of two has a nearer neighbour below than this allows for, but at these sizes is that multiple exactly.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Digits(ulong mantissa, int exponent, int decimals)
    {
        var (halfGap, shift) = (PowersOfFive[decimals], 1 - exponent - decimals);
        var high = Math.BigMul(2 * mantissa, halfGap, out var low);
        var (whole, fraction) = ((high << (64 - shift)) | (low >> shift), low & ((1UL << shift) - 1));

        var below = whole + (ulong)((long)(fraction - halfGap) >> shift);
        var round = (whole + ((fraction + halfGap) >> shift)) / 10 * 10;
        var nearest = whole + (fraction >> (shift - 1));
        return round > below ? round : nearest;
    }

    /// <summary>Writes digits × 10^−decimals with no trailing zeros.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Place(ulong digits, int decimals, Span<byte> into)
    {
        var (upper, lower) = Math.DivRem(digits, EightDigits);
        var (first, middle) = Math.DivRem(upper, EightDigits);
        var rest = Spread((uint)middle, (uint)lower);
        var zeros = BitOperations.LeadingZeroCount((ushort)~Vector128.Equals(rest, default).ExtractMostSignificantBits()) - 16;
        rest += Vector128.Create((byte)'0');

        // Below 1, the digits follow "0." and as many zeros as put them in their places.
        var hasFirst = first > 0 ? 1 : 0;
        var beforePoint = 16 + hasFirst - decimals;
        if (beforePoint <= 0)
        {
            "0.000000"u8.CopyTo(into);
            into[2 - beforePoint] = (byte)('0' + first);
            rest.CopyTo(into[(decimals - 14)..]);
            return 2 + decimals - zeros;
        }

        // The decimals are written a second time, one place to the right, to make room for the point.
        into[0] = (byte)('0' + first);
        rest.CopyTo(into[hasFirst..]);
        var fraction = Vector128.ShuffleNative(rest, Vector128<byte>.Indices + Vector128.Create((byte)(16 - decimals)));
        into[beforePoint] = (byte)'.';
        fraction.CopyTo(into[(beforePoint + 1)..]);
        return zeros < decimals ? beforePoint + 1 + decimals - zeros : beforePoint;
    }

    /// <summary>Twice eight digits, one a byte: split into fours, and then side by side into twos and ones.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<byte> Spread(uint upper, uint lower)
    {
        var ((a, b), (c, d)) = (Math.DivRem(upper, 10_000), Math.DivRem(lower, 10_000));
        var fours = Vector128.Create(a, b, c, d);
        var hundreds = (fours * 10_486) >> 20;
        var twos = (hundreds | ((fours - (hundreds.AsUInt16() * 100).AsUInt32()) << 16)).AsUInt16();
        var tens = (twos * 103) >> 10;
        return (tens | ((twos - tens * 10) << 8)).AsByte();
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static int WriteUnusual(double value, Span<byte> into) =>
        Utf8Formatter.TryFormat(value, into, out var length) ? length : 0;
}
