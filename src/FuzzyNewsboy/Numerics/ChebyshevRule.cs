namespace FuzzyNewsboy.Numerics;

/// <summary>What samples of a smooth function at the Chebyshev points of [0, 1] tell: its mean, slopes and error.</summary>
internal sealed class ChebyshevRule
{
    private readonly double[] weights;

    /// <summary>What each sample adds to each of the interpolant's last three coefficients.</summary>
    private readonly double[][] tails;

    public ChebyshevRule(int degree)
    {
        Nodes = Vectors.Of(degree + 1, j => (1 - Math.Cos(Math.PI * j / degree)) / 2);
        weights = new double[degree + 1];
        for (var k = 0; k <= degree; k += 2)
        {
            for (var j = 0; j <= degree; j++)
                weights[j] += Coefficient(k, j) / (1 - k * k);
        }

        tails = [Tail(degree - 2), Tail(degree - 1), Tail(degree)];

        double[] Tail(int k) => Vectors.Of(degree + 1, j => Coefficient(k, j));
        double Coefficient(int k, int j) => HalfAtEnds(k) * HalfAtEnds(j) * 2 / degree * Math.Cos(Math.PI * j * k / degree);
    }

    public double[] Nodes { get; }

    /// <summary>For each node, what each sample adds to the slope there.</summary>
    private double[][] Slopes => field ??= [.. Enumerable.Range(0, Nodes.Length).Select(SlopeAt)];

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
    public double Error(ReadOnlySpan<double> samples) =>
        Math.Abs(Vectors.DotInFours(tails[0], samples))
        + Math.Abs(Vectors.DotInFours(tails[1], samples))
        + Math.Abs(Vectors.DotInFours(tails[2], samples));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Differentiate(ReadOnlySpan<double> samples, Span<double> into)
    {
        for (var (i, slopes) = (0, Slopes); i < into.Length; i++)
            into[i] = Vectors.DotInFours(slopes[i], samples);
    }

    /// <summary>The node's own weight is whatever leaves a constant no slope.</summary>
    private double[] SlopeAt(int i)
    {
        var others = Vectors.Of(Nodes.Length, j => i == j ? 0 : Barycentric(j) / Barycentric(i) / (Nodes[i] - Nodes[j]));
        return others.With(i, -CompensatedSum.Of(others.Length, j => others[j]));

        double Barycentric(int j) => j % 2 == 0 ? HalfAtEnds(j) : -HalfAtEnds(j);
    }

    private double HalfAtEnds(int index) => index == 0 || index == Nodes.Length - 1 ? 0.5 : 1;
}
