namespace FuzzyNewsboy.Numerics;

/// <summary>Tuned for integrals that sample it: a normal tail to 13 digits, from a table of Taylor series.</summary>
internal static class NormalTable
{
    /// <summary>Where <see cref="NormalShape"/> is cut.</summary>
    public const int Reach = 7;

    private const int PerUnit = 64;
    private const int Terms = 8;

    private static readonly double[] Series = Tabulate();

    /// <summary>The probability above z, for z from 0 to the reach.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Above(double z)
    {
        var node = (int)(z * PerUnit + 0.5);
        var c = Series.AsSpan(node * Terms, Terms);
        var d = z - (double)node / PerUnit;
        var square = d * d;
        return c[0] + d * c[1] + square * (c[2] + d * c[3]) + square * square * (c[4] + d * c[5] + square * (c[6] + d * c[7]));
    }

    /// <summary>The tail's k-th derivative is (−1)ᵏ·Heₖ₋₁(z)·φ(z), with Hermite's Heₖ₊₁ = z·Heₖ − k·Heₖ₋₁.</summary>
    private static double[] Tabulate()
    {
        var series = new double[(Reach * PerUnit + 1) * Terms];
        for (var at = 0; at < series.Length; at += Terms)
        {
            var z = (double)at / Terms / PerUnit;
            var (factor, hermite, before) = (Math.Exp(-z * z / 2) / Math.Sqrt(2 * Math.PI), 1.0, 0.0);
            series[at] = StandardNormal.Below(-z);
            for (var k = 1; k < Terms; k++)
            {
                factor /= -k;
                series[at + k] = factor * hermite;
                (hermite, before) = (z * hermite - (k - 1) * before, hermite);
            }
        }

        return series;
    }
}
