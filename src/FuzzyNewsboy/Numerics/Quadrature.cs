namespace FuzzyNewsboy.Numerics;

/// <summary>
/// Adaptive Clenshaw–Curtis integration. Math.NET's rules never sample near an interval's ends, so they can miss a
/// kink there, and they return unconverged sums silently; this one samples the ends, and throws.
/// </summary>
internal static class Quadrature
{
    public const int MostSplits = 20_000;

    /// <summary>A hundredth of the 1e-8 that the library promises.</summary>
    private const double Tolerance = 1e-10;

    private const int Degree = 16;

    private static readonly ChebyshevRule Rule = new(Degree);

    /// <summary>∫ f from <paramref name="from"/> to <paramref name="to"/>, split at the breaks between them.</summary>
    public static double Integrate(Func<double, double> f, double from, double to, IEnumerable<double> breaks, double size) =>
        OrThrow(TryIntegrate(f, from, to, breaks, size, MostSplits), from, to);

    public static double OrThrow(double integral, double from, double to) =>
        double.IsNaN(integral)
            ? throw new AccuracyException(
                $"An integral from {Checks.Show(from)} to {Checks.Show(to)} did not reach its tolerance. "
                    + "The shape's cuts must be finite and nested, and its jumps and corners listed in Kinks."
            )
            : integral;

    /// <summary>As <see cref="Integrate"/>, but NaN if so many splits do not reach the tolerance.</summary>
    public static double TryIntegrate(
        Func<double, double> f,
        double from,
        double to,
        IEnumerable<double> breaks,
        double magnitude,
        int mostSplits
    )
    {
        return to <= from ? 0 : Refine(Measure, Edges(from, to, breaks), magnitude, mostSplits, out _);

        Piece Measure(double start, double end)
        {
            Span<double> samples = stackalloc double[Degree + 1];
            Rule.Place(start, end, blur: 0, samples);
            foreach (ref var x in samples)
                x = f(x);
            return new Piece(start, end, (end - start) * Rule.Mean(samples), (end - start) * Rule.Error(samples));
        }
    }

    /// <summary>Halves the worst pieces until their errors are within the tolerance, and gives their area; or NaN.</summary>
    public static double Refine(
        Func<double, double, Piece> measure,
        double[] edges,
        double magnitude,
        int mostSplits,
        out List<Piece> pieces
    )
    {
        pieces = new(edges.Length);
        for (var i = 1; i < edges.Length; i++)
            pieces.Add(measure(edges[i - 1], edges[i]));

        while (true)
        {
            var (total, size, error, worst) = (default(CompensatedSum), 0.0, 0.0, 0.0);
            foreach (var (_, _, area, own, _) in pieces)
                (total, size, error, worst) = (total + area, size + Math.Abs(area), error + own, Math.Max(worst, own));
            if (error <= Tolerance * size + 4 * Real.Epsilon * magnitude)
                return total.Value;
            if (pieces.Count >= mostSplits + 2 * edges.Length || double.IsNaN(total.Value + error))
                return double.NaN;

            var finer = new List<Piece>(pieces.Count + 2);
            foreach (var piece in pieces)
            {
                var (from, middle, to) = (piece.From, (piece.From + piece.To) / 2, piece.To);
                finer.AddRange(piece.Error < worst / 4 ? [piece] : [measure(from, middle), measure(middle, to)]);
            }

            pieces = finer;
        }
    }

    /// <summary>The two limits and the breaks between them, in rising order.</summary>
    public static double[] Edges(double from, double to, IEnumerable<double> breaks)
    {
        double[] edges = [from, .. breaks, to];
        edges.AsSpan(1..^1).Sort();
        var count = 1;
        foreach (var x in edges.AsSpan(1..^1))
        {
            if (edges[count - 1] < x && x < to)
                edges[count++] = x;
        }

        edges[count] = to;
        return edges[..(count + 1)];
    }

    /// <summary>A stretch as it was measured, with any samples that its caller wants back.</summary>
    internal readonly record struct Piece(double From, double To, double Area, double Error, double[]? Samples = null);
}
