namespace FuzzyNewsboy;

/// <summary>What samples of a smooth function at the Chebyshev points of [0, 1] tell: its mean, slopes and error.</summary>
internal sealed class ChebyshevRule
{
    private readonly double[] weights;

    /// <summary>The rows that give the interpolant's last three coefficients.</summary>
    private readonly double[][] tails;

    /// <summary>Column j is what sample j adds to the slope at each node.</summary>
    private readonly double[][] slopes;

    public ChebyshevRule(int degree)
    {
        var nodes = Nodes = Vectors.Of(degree + 1, j => (1 - Math.Cos(Math.PI * j / degree)) / 2);
        (weights, tails, slopes) = (new double[degree + 1], new double[3][], new double[degree + 1][]);
        for (var k = 0; k <= degree; k += 2)
        {
            for (var j = 0; j <= degree; j++)
                weights[j] += Coefficient(k, j) / (1 - k * k);
        }

        for (var k = 0; k < tails.Length; k++)
            tails[k] = Vectors.Of(degree + 1, j => Coefficient(degree - 2 + k, j));
        for (var j = 0; j <= degree; j++)
            slopes[j] = Vectors.Of(degree + 1, i => i == j ? 0 : Barycentric(j) / Barycentric(i) / (nodes[i] - nodes[j]));

        // A constant has no slope.
        for (var i = 0; i <= degree; i++)
            slopes[i][i] = -CompensatedSum.Of(degree + 1, j => slopes[j][i]);

        double HalfAtEnds(int index) => index == 0 || index == degree ? 0.5 : 1;
        double Coefficient(int k, int j) => HalfAtEnds(k) * HalfAtEnds(j) * 2 / degree * Math.Cos(Math.PI * j * k / degree);
        double Barycentric(int j) => j % 2 == 0 ? HalfAtEnds(j) : -HalfAtEnds(j);
    }

    public double[] Nodes { get; }

    /// <summary>
    /// Samples f on a range. The ends are taken just inside, so a jump at either belongs to neither side, even if rounding has
    /// moved it by the blur.
    /// </summary>
    public void Sample(Func<double, double> f, double from, double to, double blur, Span<double> samples)
    {
        var width = to - from;
        var inset = Math.Clamp(blur, 1e-12 * width, Nodes[1] * width);
        samples[0] = f(Math.Min(to, Math.BitIncrement(from + inset)));
        samples[^1] = f(Math.Max(from, Math.BitDecrement(to - inset)));
        for (var j = 1; j < samples.Length - 1; j++)
            samples[j] = f(from + Nodes[j] * width);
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
        var sum = 0.0;
        foreach (var row in tails)
            sum += Math.Abs(Vectors.Dot(row, samples));
        return sum;
    }

    public void Differentiate(ReadOnlySpan<double> samples, Span<double> into)
    {
        into.Clear();
        for (var j = 0; j < slopes.Length; j++)
            Vectors.AddMultiple(into, samples[j], slopes[j]);
    }
}
