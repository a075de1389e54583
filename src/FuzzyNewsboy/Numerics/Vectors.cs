using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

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

    public static double[] Lerp(double[] from, double[] to, double share) =>
        Of(from.Length, i => from[i] + share * (to[i] - from[i]));

    /// <summary>The same values with one replaced.</summary>
    public static double[] With(this double[] values, int index, double value)
    {
        var changed = (double[])values.Clone();
        changed[index] = value;
        return changed;
    }

    /// <summary>For two arrays of one length.</summary>
    public static bool AreEqual(double[] first, double[] second)
    {
        var i = 0;
        while (i < first.Length && first[i] == second[i])
            i++;
        return i == first.Length;
    }

    public static double[] RunningSums(double[] values)
    {
        var sums = new double[values.Length];
        for (var i = 0; i < sums.Length; i++)
            sums[i] = values[i] + (i > 0 ? sums[i - 1] : 0);
        return sums;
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
