namespace FuzzyNewsboy;

/// <summary>
/// Adaptive Clenshaw–Curtis integration. Math.NET's rules never sample near an interval's ends, so they can miss a
/// kink there, and they return unconverged sums silently; this one samples the ends, and throws.
/// </summary>
internal static class Quadrature
{
    /// <summary>A hundredth of the 1e-8 that the library promises.</summary>
    private const double Tolerance = 1e-10;

    private const int Degree = 16;
    private const int MostSplits = 20_000;

    /// <summary>The ends are sampled this share inside, so a jump at a break belongs to neither side.</summary>
    private const double Inset = 1e-12;

    private static readonly double[] Nodes =
    [
        .. Enumerable.Range(0, Degree + 1).Select(j => (1 - Math.Cos(Math.PI * j / Degree)) / 2),
    ];

    /// <summary>Row k turns the samples into the interpolant's k-th Chebyshev coefficient.</summary>
    private static readonly double[][] Coefficients =
    [
        .. Enumerable
            .Range(0, Degree + 1)
            .Select(k =>
                Enumerable
                    .Range(0, Degree + 1)
                    .Select(j => HalfAtEnds(k) * HalfAtEnds(j) * 2 / Degree * Math.Cos(Math.PI * j * k / Degree))
                    .ToArray()
            ),
    ];

    private static readonly double[] Weights =
    [
        .. Enumerable
            .Range(0, Degree + 1)
            .Select(j => Enumerable.Range(0, Degree / 2 + 1).Sum(half => Coefficients[2 * half][j] / (1 - 4 * half * half))),
    ];

    /// <summary>∫ f from <paramref name="from"/> to <paramref name="to"/>, split at the breaks between them.</summary>
    /// <param name="f">The integrand.</param>
    /// <param name="from">The lower limit.</param>
    /// <param name="to">The upper limit.</param>
    /// <param name="breaks">Where f is not smooth, in any order.</param>
    /// <param name="magnitude">
    /// The size of the numbers whose rounding blurs the integral; no tolerance is set below that blur.
    /// </param>
    /// <param name="breakBlur">How far rounding may have put a break from where f really jumps.</param>
    public static double Integrate(
        Func<double, double> f,
        double from,
        double to,
        IEnumerable<double> breaks,
        double magnitude,
        double breakBlur = 0
    ) =>
        TryIntegrate(f, from, to, breaks, magnitude, breakBlur, MostSplits) is var integral and not double.NaN
            ? integral
            : throw new AccuracyException(
                $"An integral from {Checks.Show(from)} to {Checks.Show(to)} did not reach its tolerance. "
                    + "The shape's cuts must be finite and nested, and its jumps and corners listed in Kinks."
            );

    /// <summary>As <see cref="Integrate"/>, but NaN if so many splits do not reach the tolerance.</summary>
    public static double TryIntegrate(
        Func<double, double> f,
        double from,
        double to,
        IEnumerable<double> breaks,
        double magnitude,
        double breakBlur,
        int mostSplits
    )
    {
        if (to <= from)
            return 0;

        var edges = Edges(from, to, breaks);
        var worstFirst = new PriorityQueue<Piece, double>();
        CompensatedSum total = default,
            size = default,
            error = default;
        for (var i = 1; i < edges.Length; i++)
            Include(edges[i - 1], edges[i]);

        for (var splits = 0; !(error.Value <= Tolerance * size.Value + 4 * Real.Epsilon * magnitude); splits++)
        {
            if (splits == mostSplits + edges.Length || !double.IsFinite(error.Value))
                return double.NaN;

            var worst = worstFirst.Dequeue();
            (total, size, error) = (total - worst.Area, size - Math.Abs(worst.Area), error - worst.Error);
            var middle = (worst.From + worst.To) / 2;
            Include(worst.From, middle);
            Include(middle, worst.To);
        }

        return total.Value;

        void Include(double start, double end)
        {
            var piece = Measure(f, start, end, breakBlur);
            (total, size, error) = (total + piece.Area, size + Math.Abs(piece.Area), error + piece.Error);
            worstFirst.Enqueue(piece, -piece.Error);
        }
    }

    /// <summary>The two limits and the breaks between them, in rising order.</summary>
    public static double[] Edges(double from, double to, IEnumerable<double> breaks) =>
        [from, .. breaks.Where(x => from < x && x < to).Distinct().Order(), to];

    private static Piece Measure(Func<double, double> f, double from, double to, double breakBlur)
    {
        var width = to - from;
        var inset = Math.Clamp(breakBlur, Inset * width, Nodes[1] * width);
        Span<double> samples = stackalloc double[Degree + 1];
        samples[0] = f(Math.Min(to, Math.BitIncrement(from + inset)));
        samples[Degree] = f(Math.Max(from, Math.BitDecrement(to - inset)));
        for (var j = 1; j < Degree; j++)
            samples[j] = f(from + Nodes[j] * width);

        // The last three coefficients do not all vanish by accident, as one difference of two rules can.
        var tail = 0.0;
        for (var k = Degree - 2; k <= Degree; k++)
            tail += Math.Abs(Dot(Coefficients[k], samples));
        return new Piece(from, to, width * Dot(Weights, samples), width * tail);
    }

    private static double Dot(double[] weights, ReadOnlySpan<double> samples)
    {
        var sum = 0.0;
        for (var j = 0; j < weights.Length; j++)
            sum += weights[j] * samples[j];
        return sum;
    }

    private static double HalfAtEnds(int index) => index is 0 or Degree ? 0.5 : 1;

    private readonly record struct Piece(double From, double To, double Area, double Error);
}
