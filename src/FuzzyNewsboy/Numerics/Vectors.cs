using System.Numerics;

namespace FuzzyNewsboy;

/// <summary>Small operations on arrays of doubles.</summary>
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

    /// <summary>Over the shorter of the two. It is summed in order, so that every machine gives the same bits.</summary>
    public static double Dot(ReadOnlySpan<double> first, ReadOnlySpan<double> second)
    {
        var sum = 0.0;
        for (var i = 0; i < first.Length && i < second.Length; i++)
            sum += first[i] * second[i];
        return sum;
    }

    /// <summary>Adds a multiple of the values to the sums, as far as both reach.</summary>
    public static void AddMultiple(Span<double> sums, double factor, ReadOnlySpan<double> values)
    {
        var (count, i) = (Math.Min(sums.Length, values.Length), 0);
        for (; i + Vector<double>.Count <= count; i += Vector<double>.Count)
            (new Vector<double>(sums[i..]) + factor * new Vector<double>(values[i..])).CopyTo(sums[i..]);
        for (; i < count; i++)
            sums[i] += factor * values[i];
    }
}
