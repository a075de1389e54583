using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace FuzzyNewsboy.Numerics;

/// <summary>Tuned, as networks spend most of their time here. Sums run in order, so machines agree to the bit.</summary>
internal static class SlidingSum
{
    private static int Block => 4 * Vector<double>.Count;

    /// <summary>Σ weights[j]·f[k + j − lag], for each k below the count. Outside its list, f is 0.</summary>
    public static double[] Of(ReadOnlySpan<double> f, int lag, ReadOnlySpan<double> weights, int count)
    {
        // With a block of zeros on each side of f, a block that reaches any of f lies within the padded list.
        var (padded, sums) = (new double[f.Length + 2 * Block], new double[count]);
        var used = NotZero(weights);
        f.CopyTo(padded.AsSpan(Block));
        Span<double> block = stackalloc double[Block];
        for (var k = 0; k < count; k += Block)
        {
            var reaching = used[Before(used, lag - k - Block)..Before(used, lag - k + f.Length)];
            SumBlock(padded, Block + k - lag, weights, reaching, MemoryMarshal.Cast<double, Vector<double>>(block));
            block[..Math.Min(Block, count - k)].CopyTo(sums.AsSpan(k));
        }

        return sums;
    }

    // Inlined, its four sums would lose their registers.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void SumBlock(
        ReadOnlySpan<double> f,
        int start,
        ReadOnlySpan<double> weights,
        ReadOnlySpan<int> places,
        Span<Vector<double>> sums
    )
    {
        Vector<double> first = default,
            second = default,
            third = default,
            fourth = default;
        foreach (var j in places)
        {
            var weight = new Vector<double>(weights[j]);
            ref var from = ref MemoryMarshal.GetReference(f.Slice(start + j, Block));
            first += weight * Vector.LoadUnsafe(ref from);
            second += weight * Vector.LoadUnsafe(ref from, (nuint)Vector<double>.Count);
            third += weight * Vector.LoadUnsafe(ref from, (nuint)(2 * Vector<double>.Count));
            fourth += weight * Vector.LoadUnsafe(ref from, (nuint)(3 * Vector<double>.Count));
        }

        (sums[0], sums[1], sums[2], sums[3]) = (first, second, third, fourth);
    }

    /// <summary>A step demand on a fine lattice has few chances that are not 0.</summary>
    private static ReadOnlySpan<int> NotZero(ReadOnlySpan<double> weights)
    {
        var (places, count) = (new int[weights.Length], 0);
        for (var j = 0; j < weights.Length; j++)
        {
            if (weights[j] != 0)
                places[count++] = j;
        }

        return places.AsSpan(..count);
    }

    private static int Before(ReadOnlySpan<int> sorted, int place) =>
        sorted.BinarySearch(place) is var found && found < 0 ? ~found : found;
}
