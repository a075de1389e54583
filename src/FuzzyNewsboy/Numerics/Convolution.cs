using System.Numerics;
using MathNet.Numerics.IntegralTransforms;

namespace FuzzyNewsboy.Numerics;

/// <summary>Sums of independent counts, each given by its chances of 0, 1, 2 and so on. Sums past a limit are dropped.</summary>
internal static class Convolution
{
    /// <summary>With more possible values than this in both terms, a Fourier transform is the quicker way.</summary>
    private const int MostDirect = 2048;

    /// <summary>The terms, and the sums of the first none, one, two and so on of them.</summary>
    public static Sums Prefixes(double[][] terms, int points)
    {
        var sums = new double[terms.Length + 1][];
        sums[0] = [1];
        for (var i = 0; i < terms.Length; i++)
            sums[i + 1] = Add(sums[i], terms[i], points);
        return new Sums(terms, sums);
    }

    /// <summary>
    /// For each term, the mean of f at the total given the sum up to and with that term. Past the end of its list, f is 0.
    /// </summary>
    public static double[][] MeansAfterEach(Sums sums, double[] f)
    {
        var means = new double[sums.Terms.Length][];
        means[^1] = f;
        for (var i = means.Length - 1; i > 0; i--)
            means[i - 1] = Slide(means[i], sums.Terms[i], sums.Before[i].Length);
        return means;
    }

    /// <summary>Σ weights[j]·f[k + j], for each k below the count.</summary>
    public static double[] Slide(double[] f, ReadOnlySpan<double> weights, int count) => SlidingSum.Of(f, 0, weights, count);

    /// <summary>
    /// The chances of the points when each of some rising, equally likely values goes to the two beside it, keeping its mean.
    /// </summary>
    public static double[] Bin(double[] values, double step, int points)
    {
        var chances = new double[(int)Math.Min(points, values[^1] / step + 2)];
        foreach (var value in values)
        {
            var position = value / step;
            if (position >= chances.Length)
                break;

            var below = (int)position;
            chances[below] += (below + 1 - position) / values.Length;
            if (below + 1 < chances.Length)
                chances[below + 1] += (position - below) / values.Length;
        }

        return chances;
    }

    /// <summary>A list read between its entries, and as 0 past its end.</summary>
    public static double Between(double[] values, double position) =>
        position < values.Length && (int)position is var below
            ? Real.Lerp(values[below], below + 1 < values.Length ? values[below + 1] : 0, position - below)
            : 0;

    private static double[] Add(double[] first, double[] second, int points)
    {
        var count = Math.Min(points, first.Length + second.Length - 1);
        var (sparse, dense) = Possible(first) <= Possible(second) ? (first, second) : (second, first);
        if (Possible(sparse) > MostDirect)
            return ByTransform(first, second, count);

        double[] reversed = [.. sparse];
        Array.Reverse(reversed);
        return SlidingSum.Of(dense, sparse.Length - 1, reversed, count);
    }

    private static int Possible(double[] chances) => chances.Length - chances.AsSpan().Count(0.0);

    private static double[] ByTransform(double[] first, double[] second, int count)
    {
        var size = (int)BitOperations.RoundUpToPowerOf2((uint)(first.Length + second.Length));
        Complex[] product = [.. Spectrum(first).Zip(Spectrum(second), Complex.Multiply)];
        Fourier.Inverse(product, FourierOptions.Matlab);
        return Vectors.Of(count, k => product[k].Real);

        Complex[] Spectrum(double[] chances)
        {
            Complex[] samples = [.. chances.Select(chance => new Complex(chance, 0)), .. new Complex[size - chances.Length]];
            Fourier.Forward(samples, FourierOptions.Matlab);
            return samples;
        }
    }

    internal sealed record Sums(double[][] Terms, double[][] Before)
    {
        public double[] Total => Before[^1];
    }
}
