using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace FuzzyNewsboy.Forecasting;

/// <summary>Loops over short spans. No lane meets another, so their results do not depend on the vector width.</summary>
internal static class Vectors
{
    public static Span<Vector<double>> InLanes(Span<double> values) => MemoryMarshal.Cast<double, Vector<double>>(values);

    /// <summary>The sum of products, over the length of the first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Dot(ReadOnlySpan<double> first, ReadOnlySpan<double> second)
    {
        var sum = 0.0;
        second = second[..first.Length];
        for (var index = 0; index < first.Length; index++)
            sum += first[index] * second[index];
        return sum;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void AddTo(Span<double> sum, ReadOnlySpan<double> values, double times)
    {
        var sums = InLanes(sum);
        var addends = MemoryMarshal.Cast<double, Vector<double>>(values)[..sums.Length];
        for (var index = 0; index < sums.Length; index++)
            sums[index] += addends[index] * times;
        for (var index = sums.Length * Vector<double>.Count; index < sum.Length; index++)
            sum[index] += values[index] * times;
    }
}
