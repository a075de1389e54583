namespace FuzzyNewsboy.Numerics;

/// <summary>Searches of monotone things. Unlike a root finder, these pick a definite end of a flat stretch or a jump.</summary>
internal static class Bisection
{
    /// <summary>
    /// The last double in [0, <paramref name="top"/>] at which a condition still holds, or 0 if it never does.
    /// Halving the bit patterns finds it exactly, however small, in at most 63 steps.
    /// </summary>
    public static double Last(double top, Func<double, bool> holds)
    {
        long yes = 0,
            no = BitConverter.DoubleToInt64Bits(top) + 1;
        while (no - yes > 1)
        {
            var middle = yes + (no - yes) / 2;
            if (holds(BitConverter.Int64BitsToDouble(middle)))
                yes = middle;
            else
                no = middle;
        }

        return BitConverter.Int64BitsToDouble(yes);
    }

    /// <summary>The first double in [0, <paramref name="top"/>] at which a condition holds, or just past the top.</summary>
    public static double First(double top, Func<double, bool> holds) =>
        holds(0) ? 0 : Math.BitIncrement(Last(top, x => !holds(x)));

    /// <summary>How many of the sorted values are less than x.</summary>
    public static int CountBelow(ReadOnlySpan<double> sorted, double x)
    {
        var (low, high) = (0, sorted.Length);
        while (low < high && (low + high) / 2 is var middle)
            (low, high) = sorted[middle] < x ? (middle + 1, high) : (low, middle);
        return low;
    }

    /// <summary>How many of the first items of a list meet a condition that no later one meets.</summary>
    public static int CountWhile<T>(IReadOnlyList<T> list, double bound, Func<T, double, bool> holds)
    {
        var (low, high) = (0, list.Count);
        while (low < high && (low + high) / 2 is var middle)
            (low, high) = holds(list[middle], bound) ? (middle + 1, high) : (low, middle);
        return low;
    }

    /// <summary>How many of the sorted values are at most x.</summary>
    public static int CountAtMost(ReadOnlySpan<double> sorted, double x) => CountBelow(sorted, Math.BitIncrement(x));
}
