using System.Runtime.CompilerServices;

namespace FuzzyNewsboy;

/// <summary>
/// The exact models: U = ∫ k(a(t), b(t)) dt. The t-th unit is substituted when more than t customers spill, which has
/// credibility a(t) = 1 − Φ₁(Q₁ + t/τ), and at least t units are left, which has b(t) = Φ₂(Q₂ − t). The coupling k is
/// the credibility of both.
/// </summary>
internal sealed partial class CouplingIntegral(
    Coupling coupling,
    double correlation,
    double tau,
    CredibilityCurve premium,
    CredibilityCurve substitute
)
{
    private bool IsStraight => premium.Heights is not null && substitute.Heights is not null;

    public double Units(double premiumOrder, double substituteOrder)
    {
        var (end, unused) = (End(premiumOrder, substituteOrder), default(Overlap));
        if (end <= 0)
            return 0;
        if (IsStraight)
            return PieceByPiece(premiumOrder, substituteOrder, end, withSlopes: false, ref unused);

        var quick =
            Togetherness is null
                ? null
                : Smoothly(premiumOrder, substituteOrder, end, Crossing(premiumOrder, substituteOrder, end), false, ref unused);
        return quick ?? ByQuadrature(premiumOrder, substituteOrder, end);
    }

    /// <summary>The t past which nobody spills, or nothing is left.</summary>
    private double End(double premiumOrder, double substituteOrder) =>
        Math.Min(tau * (premium.Breaks[^1] - premiumOrder), substituteOrder - substitute.Breaks[0]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Both(double a, double b) =>
        coupling switch
        {
            Coupling.Product => a * b,
            Coupling.Least => Real.Plus(a + b - 1),
            Coupling.Greatest => Math.Min(a, b),
            Coupling.Mixed => Real.Lerp(a * b, Real.Plus(a + b - 1), correlation),
        };

    /// <summary>The mean of the coupling while a and b each run straight from one value to another.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double MeanOfBoth(double a0, double a1, double b0, double b1) =>
        coupling switch
        {
            Coupling.Product => MeanProduct(a0, a1, b0, b1),
            Coupling.Least => MeanPositivePart(a0 + b0 - 1, a1 + b1 - 1),
            Coupling.Greatest => (a0 + a1) / 2 - MeanPositivePart(a0 - b0, a1 - b1),
            Coupling.Mixed => Real.Lerp(MeanProduct(a0, a1, b0, b1), MeanPositivePart(a0 + b0 - 1, a1 + b1 - 1), correlation),
        };

    private static double MeanProduct(double a0, double a1, double b0, double b1) =>
        (a0 * (2 * b0 + b1) + a1 * (b0 + 2 * b1)) / 6;

    private static double MeanPositivePart(double from, double to) =>
        from >= 0 && to >= 0 ? (from + to) / 2
        : from > 0 ? from * from / (2 * (from - to))
        : to > 0 ? to * to / (2 * (to - from))
        : 0;

    private double ByQuadrature(double premiumOrder, double substituteOrder, double end)
    {
        double[] breaks =
        [
            .. premium.Breaks.Select(x => tau * (x - premiumOrder)),
            .. substitute.Breaks.Select(x => substituteOrder - x),
        ];

        // Both a and b fall, so a + b crosses 1 once at most, but they can cross each other many times.
        if (coupling == Coupling.Greatest)
            breaks = [.. breaks, .. TurningPoints.Of(t => A(t) - B(t), 0, end, breaks, tolerance: 1e-10)];

        var size = tau * premiumOrder + substituteOrder;
        return Quadrature.Integrate(t => Both(A(t), B(t)), 0, end, breaks, 4 * size, breakBlur: 2 * Real.Epsilon * size);

        double A(double t) => 1 - premium.At(premiumOrder + t / tau);
        double B(double t) => substitute.At(substituteOrder - t);
    }

    /// <summary>Walks up the premium's curve and down the substitute's, from break to break. All positions are in t.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double PieceByPiece(double premiumOrder, double substituteOrder, double end, bool withSlopes, ref Overlap overlap)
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
                if (withSlopes)
                    overlap.AddStraight(next - t, 1 - phi0, 1 - phi1, b0, b1);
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
