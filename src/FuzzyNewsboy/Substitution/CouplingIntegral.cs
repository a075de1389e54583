namespace FuzzyNewsboy.Substitution;

/// <summary>
/// The exact models: U = ∫ k(a(t), b(t)) dt. The t-th unit is substituted when more than t customers spill, which has
/// credibility a(t) = 1 − Φ₁(Q₁ + t/τ), and at least t units are left, which has b(t) = Φ₂(Q₂ − t). The coupling k is
/// the credibility of both: a·b mixed with the share <paramref name="together"/> of max(0, a + b − 1), or min(a, b) for null.
/// </summary>
internal sealed partial class CouplingIntegral(Pair pair, double optimism, double? together)
{
    private const int Degree = 32;

    private readonly double tau = pair.Tau;
    private readonly CredibilityCurve premium = pair.Premium.Demand.CurveAt(optimism);
    private readonly CredibilityCurve substitute = pair.Substitute.Demand.CurveAt(optimism);

    /// <summary>Fine enough for one stretch to span half of a normal demand.</summary>
    private static ChebyshevRule Rule => field ??= new(Degree);

    private bool IsStraight => premium.Heights is not null && substitute.Heights is not null;

    public double Units(double premiumOrder, double substituteOrder)
    {
        var end = End(premiumOrder, substituteOrder);
        return end <= 0 ? 0
            : IsStraight ? PieceByPiece(premiumOrder, substituteOrder, end, overlap: null)
            : Quadrature.OrThrow(ByQuadrature(premiumOrder, substituteOrder, end, bends: null), 0, end);
    }

    /// <summary>The t past which nobody spills, or nothing is left.</summary>
    private double End(double premiumOrder, double substituteOrder) =>
        Math.Min(tau * (premium.Breaks[^1] - premiumOrder), substituteOrder - substitute.Breaks[0]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Both(double a, double b) =>
        together is { } share ? Real.Lerp(a * b, Real.Plus(a + b - 1), share) : Math.Min(a, b);

    /// <summary>The mean of the coupling while a and b each run straight from one value to another.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double MeanOfBoth(double a0, double a1, double b0, double b1) =>
        together switch
        {
            0 => MeanProduct(a0, a1, b0, b1),
            { } share => Real.Lerp(MeanProduct(a0, a1, b0, b1), MeanPositivePart(a0 + b0 - 1, a1 + b1 - 1), share),
            null => (a0 + a1) / 2 - MeanPositivePart(a0 - b0, a1 - b1),
        };

    private static double MeanProduct(double a0, double a1, double b0, double b1) =>
        (a0 * (2 * b0 + b1) + a1 * (b0 + 2 * b1)) / 6;

    private static double MeanPositivePart(double from, double to) =>
        from >= 0 && to >= 0 ? (from + to) / 2
        : from > 0 ? from * from / (2 * (from - to))
        : to > 0 ? to * to / (2 * (to - from))
        : 0;

    /// <summary>Where the coupling bends. Both a and b fall, so a + b crosses 1 once at most, but a may cross b often.</summary>
    private double[] Bends(double premiumOrder, double substituteOrder, double end)
    {
        return together is null
            ? [.. TurningPoints.Of(Gap, 0, end, Edges(premiumOrder, substituteOrder, end, []), tolerance: 1e-10)]
            : [Crossing(premiumOrder, substituteOrder, end)];

        double Gap(double t) => 1 - premium.At(premiumOrder + t / tau) - substitute.At(substituteOrder - t);
    }

    private double[] Edges(double premiumOrder, double substituteOrder, double end, ReadOnlySpan<double> bends)
    {
        double[] breaks = [.. premium.Breaks, .. substitute.Breaks, .. bends];
        for (var i = 0; i < breaks.Length - bends.Length; i++)
            breaks[i] = i < premium.Breaks.Length ? tau * (breaks[i] - premiumOrder) : substituteOrder - breaks[i];
        return Quadrature.Edges(0, end, breaks);
    }

    /// <summary>U, or NaN. Slopes are wanted only where they come quickly, so they are allowed few splits.</summary>
    private double ByQuadrature(double premiumOrder, double substituteOrder, double end, double[]? bends, Overlap? overlap = null)
    {
        var size = tau * premiumOrder + substituteOrder;
        var edges = Edges(premiumOrder, substituteOrder, end, bends ?? Bends(premiumOrder, substituteOrder, end));
        var units = Quadrature.Refine(Measure, edges, 4 * size, overlap is null ? Quadrature.MostSplits : 12, out var pieces);
        foreach (var (from, to, _, _, samples) in pieces)
            overlap?.AddCurved(to - from, Rule, samples.AsSpan(..(Degree + 1)), samples.AsSpan(Degree + 1));
        return units;

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        Quadrature.Piece Measure(double from, double to)
        {
            var (rule, samples) = (Rule, new double[2 * (Degree + 1)]);
            Span<double> a = samples.AsSpan(..(Degree + 1)),
                b = samples.AsSpan(Degree + 1),
                both = stackalloc double[Degree + 1];
            rule.Place(from, to, 2 * Real.Epsilon * size, both);
            for (var j = 0; j < both.Length; j++)
                (a[j], b[j]) = (premiumOrder + both[j] / tau, substituteOrder - both[j]);
            premium.Sample(a);
            substitute.Sample(b);
            for (var j = 0; j < both.Length; j++)
                both[j] = Both(a[j] = 1 - a[j], b[j]);

            var hasSlopes = overlap is null || rule.Error(a) * (b[0] - b[^1]) + rule.Error(b) * (a[0] - a[^1]) <= SlopeTolerance;
            var error = hasSlopes ? (to - from) * rule.Error(both) : double.PositiveInfinity;
            return new(from, to, (to - from) * rule.Mean(both), error, samples);
        }
    }

    /// <summary>Walks up the premium's curve and down the substitute's, from break to break. All positions are in t.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double PieceByPiece(double premiumOrder, double substituteOrder, double end, Overlap? overlap)
    {
        double[] up = premium.Breaks,
            down = substitute.Breaks,
            premiumHeights = premium.Heights!,
            substituteHeights = substitute.Heights!;
        int i = Bisection.CountAtMost(up, premiumOrder),
            j = Bisection.CountBelow(down, substituteOrder) - 1;
        double t = 0,
            units = 0;
        while (t < end)
        {
            double aEnd = tau * (up[i] - premiumOrder),
                bEnd = substituteOrder - down[j];
            var next = aEnd < bEnd ? aEnd : bEnd;
            if (next > t)
            {
                var (phi0, phi1) =
                    i == 0
                        ? (0, 0)
                        : Along(tau * (up[i - 1] - premiumOrder), premiumHeights[i - 1], aEnd, premiumHeights[i], t, next);
                var (b0, b1) =
                    j == down.Length - 1
                        ? (1, 1)
                        : Along(substituteOrder - down[j + 1], substituteHeights[j + 1], bEnd, substituteHeights[j], t, next);
                units += (next - t) * MeanOfBoth(1 - phi0, 1 - phi1, b0, b1);
                overlap?.AddStraight(next - t, 1 - phi0, 1 - phi1, b0, b1);
                t = next;
            }

            if (aEnd == next)
                i++;
            if (bEnd == next)
                j--;
        }

        return units;
    }

    /// <summary>The heights at two points of a straight piece.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (double, double) Along(
        double start,
        double startHeight,
        double end,
        double endHeight,
        double first,
        double second
    ) => (Real.OnLine(start, startHeight, end, endHeight, first), Real.OnLine(start, startHeight, end, endHeight, second));
}
