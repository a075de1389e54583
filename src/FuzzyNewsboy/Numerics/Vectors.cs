using System.Numerics;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace FuzzyNewsboy.Numerics;

/// <summary>Small operations on arrays of doubles. No lane meets another, so every machine gives the same bits.</summary>
internal static class Vectors
{
    public static double[] Of(int count, Func<int, double> valueAt)
    {
        var values = new double[count];
        for (var i = 0; i < count; i++)
            values[i] = valueAt(i);
        return values;
    }

    public static double[] Lerp(double[] from, double[] to, double share)
    {
        var between = new double[from.Length];
        for (var i = 0; i < between.Length; i++)
            between[i] = from[i] + share * (to[i] - from[i]);
        return between;
    }

    /// <summary>The same values with one replaced.</summary>
    public static T[] With<T>(this T[] values, int index, T value)
    {
        T[] changed = [.. values];
        changed[index] = value;
        return changed;
    }

    public static bool AreEqual(double[] first, double[] second) => first.AsSpan().SequenceEqual(second);

    /// <summary>Replaces each value by the sum up to it.</summary>
    public static void Accumulate(Span<double> values)
    {
        var sum = 0.0;
        foreach (ref var value in values)
            value = sum += value;
    }

    public static Span<Vector<double>> InLanes(Span<double> values) => MemoryMarshal.Cast<double, Vector<double>>(values);

    /// <summary>The sum of products, in order, as far as both reach.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Dot(ReadOnlySpan<double> first, ReadOnlySpan<double> second)
    {
        var sum = 0.0;
        first = first[..Math.Min(first.Length, second.Length)];
        second = second[..first.Length];
        for (var i = 0; i < first.Length; i++)
            sum += first[i] * second[i];
        return sum;
    }

    /// <summary>The same, in four interleaved sums whatever the machine's own width.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double DotInFours(ReadOnlySpan<double> first, ReadOnlySpan<double> second)
    {
        var whole = Math.Min(first.Length, second.Length) & ~3;
        var (sums, others) = (Vector256<double>.Zero, 0);
        var fours = MemoryMarshal.Cast<double, Vector256<double>>(second[..whole]);
        foreach (var four in MemoryMarshal.Cast<double, Vector256<double>>(first[..whole]))
            sums += four * fours[others++];
        return sums[0] + sums[1] + (sums[2] + sums[3]) + Dot(first[whole..], second[whole..]);
    }

    /// <summary>Adds a multiple of the values to the sum, as far as both reach.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void AddTo(Span<double> sum, ReadOnlySpan<double> values, double times)
    {
        sum = sum[..Math.Min(sum.Length, values.Length)];
        var sums = InLanes(sum);
        var addends = MemoryMarshal.Cast<double, Vector<double>>(values)[..sums.Length];
        for (var i = 0; i < sums.Length; i++)
            sums[i] += addends[i] * times;
        for (var i = sums.Length * Vector<double>.Count; i < sum.Length; i++)
            sum[i] += values[i] * times;
    }
}
