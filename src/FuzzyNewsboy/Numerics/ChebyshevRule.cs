using System.Numerics;
using System.Runtime.CompilerServices;

namespace FuzzyNewsboy.Numerics;

/// <summary>What samples of a smooth function at the Chebyshev points of [0, 1] tell: its mean, slopes and error.</summary>
internal sealed class ChebyshevRule
{
    private readonly double[] weights;

    /// <summary>What each sample in turn adds to the interpolant's last three coefficients.</summary>
    private readonly double[] tails;

    public ChebyshevRule(int degree)
    {
        Nodes = Vectors.Of(degree + 1, j => (1 - Math.Cos(Math.PI * j / degree)) / 2);
        Stride = (Nodes.Length / (3 * Vector<double>.Count) + 1) * 3 * Vector<double>.Count;
        weights = new double[degree + 1];
        for (var k = 0; k <= degree; k += 2)
        {
            for (var j = 0; j <= degree; j++)
                weights[j] += Coefficient(k, j) / (1 - k * k);
        }

        tails = Vectors.Of(3 * (degree + 1), at => Coefficient(degree - 2 + at % 3, at / 3));

        double Coefficient(int k, int j) => HalfAtEnds(k) * HalfAtEnds(j) * 2 / degree * Math.Cos(Math.PI * j * k / degree);
    }

    public double[] Nodes { get; }

    /// <summary>What sample j adds to the slope at node i is at j·Stride + i. The rest is padding.</summary>
    private double[] Slopes => field ??= SlopeMatrix();

    private int Stride { get; }

    /// <summary>
    /// Where to sample a range. The ends are taken just inside, so a jump at either belongs to neither side, even if rounding has
    /// moved it by the blur.
    /// </summary>
    public void Place(double from, double to, double blur, Span<double> points)
    {
        var width = to - from;
        var inset = Math.Clamp(blur, 1e-12 * width, Nodes[1] * width);
        points[0] = Math.Min(to, Math.BitIncrement(from + inset));
        points[^1] = Math.Max(from, Math.BitDecrement(to - inset));
        for (var j = 1; j < points.Length - 1; j++)
            points[j] = from + Nodes[j] * width;
    }

    /// <summary>By Clenshaw–Curtis quadrature.</summary>
    public double Mean(ReadOnlySpan<double> samples) => Vectors.Dot(weights, samples);

    public double MeanOfProduct(ReadOnlySpan<double> first, ReadOnlySpan<double> second)
    {
        var sum = 0.0;
        for (var j = 0; j < weights.Length; j++)
            sum += weights[j] * first[j] * second[j];
        return sum;
    }

    /// <summary>The interpolant's error. Its last three coefficients do not all vanish by accident, as one could.</summary>
    public double Error(ReadOnlySpan<double> samples)
    {
        double first = 0,
            second = 0,
            third = 0;
        for (var j = 0; j < samples.Length; j++)
        {
            first += tails[3 * j] * samples[j];
            second += tails[3 * j + 1] * samples[j];
            third += tails[3 * j + 2] * samples[j];
        }

        return Math.Abs(first) + Math.Abs(second) + Math.Abs(third);
    }

    /// <summary>Tuned: three vectors of sums stay in registers. Each runs in order, so any width gives the same bits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Differentiate(ReadOnlySpan<double> samples, Span<double> into)
    {
        var (slopes, stride, width) = (Slopes, Stride, Vector<double>.Count);
        Span<double> sums = stackalloc double[stride];
        for (var i = 0; i < stride; i += 3 * width)
        {
            Vector<double> first = default,
                second = default,
                third = default;
            for (var j = 0; j < samples.Length; j++)
            {
                var column = slopes.AsSpan(j * stride + i, 3 * width);
                first += samples[j] * new Vector<double>(column);
                second += samples[j] * new Vector<double>(column[width..]);
                third += samples[j] * new Vector<double>(column[(2 * width)..]);
            }

            first.CopyTo(sums[i..]);
            second.CopyTo(sums[(i + width)..]);
            third.CopyTo(sums[(i + 2 * width)..]);
        }

        sums[..into.Length].CopyTo(into);
    }

    private double[] SlopeMatrix()
    {
        var slopes = new double[Nodes.Length * Stride];
        for (var i = 0; i < Nodes.Length; i++)
        {
            // A constant has no slope.
            CompensatedSum others = default;
            for (var j = 0; j < Nodes.Length; j++)
                others += slopes[j * Stride + i] = i == j ? 0 : Barycentric(j) / Barycentric(i) / (Nodes[i] - Nodes[j]);
            slopes[i * Stride + i] = -others.Value;
        }

        return slopes;

        double Barycentric(int j) => j % 2 == 0 ? HalfAtEnds(j) : -HalfAtEnds(j);
    }

    private double HalfAtEnds(int index) => index == 0 || index == Nodes.Length - 1 ? 0.5 : 1;
}
