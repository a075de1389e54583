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

    private static readonly ChebyshevRule Rule = new(Degree);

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
        Span<double> samples = stackalloc double[Degree + 1];
        Rule.Place(from, to, breakBlur, samples);
        foreach (ref var x in samples)
            x = f(x);
        return new Piece(from, to, (to - from) * Rule.Mean(samples), (to - from) * Rule.Error(samples));
    }

    private readonly record struct Piece(double From, double To, double Area, double Error);
}
