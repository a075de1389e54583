using System.Numerics;
using MathNet.Numerics.IntegralTransforms;
using Row = System.ArraySegment<double>;

namespace FuzzyNewsboy.Numerics;

/// <summary>
/// The sum of independent counts, each given by its chances of 0, 1, 2 and so on. Sums past a limit are dropped. Every sum
/// runs in order, so machines agree to the bit.
/// </summary>
internal readonly struct Convolution
{
    /// <summary>With more products than this for each sum, a Fourier transform is the quicker way.</summary>
    private const long MostDirect = 2048;

    /// <summary>Below this length, nothing is gained by looking for a quicker way.</summary>
    private const int Short = 48;

    private readonly Scratch scratch;
    private readonly Row[] terms;

    public Convolution(Scratch scratch, Row[] terms, int points)
    {
        (this.scratch, this.terms, Before) = (scratch, terms, new Row[terms.Length + 1]);
        (Before[0] = scratch.Take(1)).AsSpan().Fill(1);
        for (var i = 0; i < terms.Length; i++)
            Before[i + 1] = Trimmed(Add(Before[i], terms[i], Math.Min(points, Before[i].Count + terms[i].Count - 1)));
    }

    /// <summary>The sums of the first none, one, two and so on of the terms.</summary>
    public Row[] Before { get; }

    public Row Total => Before[^1];

    /// <summary>For each term, the mean of f, given each sum up to and with it and one more. Past its end, f is 0.</summary>
    public Row[] MeansAfterEach(Row f)
    {
        var means = new Row[terms.Length];
        means[^1] = f;
        for (var i = means.Length - 1; i > 0; i--)
            means[i - 1] = Slide(means[i], terms[i], Before[i].Count + 1);
        return means;
    }

    /// <summary>Σ weights[j]·f[k + j], for each k below the count.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Row Slide(Row f, Row weights, int count)
    {
        if (count > Short && weights.Count > Short && Changes(weights) is var changes && Possible(changes) < Possible(weights))
        {
            var beyond = scratch.Take(f.Count);
            for (var (k, sum) = (f.Count - 1, 0.0); k >= 0; k--)
                beyond[k] = sum += f[k];
            (f, weights) = (beyond, changes);
        }

        var sums = scratch.Take(count);
        Span<double> into = sums, from = f, times = weights;
        for (var k = 0; count < 8 && k < Math.Min(count, from.Length); k++)
            into[k] = Vectors.DotInFours(from[k..], times);
        for (var j = 0; count >= 8 && j < Math.Min(times.Length, from.Length); j++)
        {
            if (times[j] != 0)
                Vectors.AddTo(into, from[j..], times[j]);
        }

        return sums;
    }

    /// <summary>
    /// A straight piece of Φ gives a run of equal chances. So a long term is added by its few changes, which are then summed.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Row Add(Row first, Row second, int count)
    {
        var (weights, many, isByChanges) = first.Count <= second.Count ? (first, second, false) : (second, first, false);
        if (weights.Count > Short)
        {
            (Row Weights, Row Other, bool ByChanges)[] ways =
                [(first, second, false), (second, first, false), (Changes(first), second, true), (Changes(second), first, true)];
            (weights, many, isByChanges) = ways.MinBy(way => (long)Possible(way.Weights) * way.Other.Count);
            if ((long)Possible(weights) * many.Count > MostDirect * count)
                return ByTransform(first, second, count);
        }

        var sums = scratch.Take(count);
        Span<double> into = sums;
        for (var j = 0; j < Math.Min(weights.Count, count); j++)
        {
            if (weights[j] != 0)
                Vectors.AddTo(into[j..], many, weights[j]);
        }

        if (isByChanges)
            Vectors.Accumulate(into);
        return sums;
    }

    /// <summary>From each chance to the next, and then to 0. A change that is only rounding waits for a larger one.</summary>
    public Row Changes(ReadOnlySpan<double> chances)
    {
        var (changes, level) = (scratch.Take(chances.Length + 1), 0.0);
        for (var k = 0; k < chances.Length; k++)
        {
            if (Math.Abs(chances[k] - level) > 2 * Real.Epsilon)
                (changes[k], level) = (chances[k] - level, chances[k]);
        }

        changes[^1] = -level;
        return changes;
    }

    /// <summary>Many terms are never all at their greatest. The tail moves down while that costs under 1e-10 of a step.</summary>
    private static Row Trimmed(Row chances)
    {
        var count = chances.Count;
        for (var moved = 0.0; count > Short / 4 && (moved += Math.Abs(chances[count - 1])) < 1e-10; count--)
            chances[count - 2] += chances[count - 1];
        return chances[..count];
    }

    private static int Possible(Row chances) => chances.Count - chances.AsSpan().Count(0.0);

    private static double[] ByTransform(Row first, Row second, int count)
    {
        var size = (int)BitOperations.RoundUpToPowerOf2((uint)(first.Count + second.Count));
        Complex[] product = [.. Spectrum(first).Zip(Spectrum(second), Complex.Multiply)];
        Fourier.Inverse(product, FourierOptions.Matlab);
        return Vectors.Of(count, k => product[k].Real);

        Complex[] Spectrum(Row chances)
        {
            Complex[] samples = [.. chances.Select(chance => new Complex(chance, 0)), .. new Complex[size - chances.Count]];
            Fourier.Forward(samples, FourierOptions.Matlab);
            return samples;
        }
    }
}
