using System.Runtime.CompilerServices;
using MathNet.Numerics.RootFinding;

namespace FuzzyNewsboy;

// Tuned for the pair search: U with its derivatives, and a quick rule for smooth demands.
internal sealed partial class CouplingIntegral
{
    private const int MostHalvings = 12;

    /// <summary>The error allowed on each stretch: as a share of U so far, and in the credibility of selling out.</summary>
    private const double Tolerance = 2e-11;

    /// <summary>Fine enough for one stretch to span half of a normal demand.</summary>
    private static ChebyshevRule Rule => field ??= new(32);

    /// <summary>The weight of <see cref="Coupling.Least"/> beside the product; null if the coupling is no such mixture.</summary>
    private double? Togetherness =>
        coupling switch
        {
            Coupling.Product => 0,
            Coupling.Least => 1,
            Coupling.Greatest => null,
            Coupling.Mixed => correlation,
        };

    /// <summary>
    /// U near two orders; null where its slopes cannot be had quickly. With P the credibility that the spill takes all of a
    /// leftover, ∂U/∂Q₂ = P and ∂U/∂Q₁ = −τ(k(a(0), b(0)) − P). At a kink these are one of its tangents.
    /// </summary>
    public Quadratic? Near(double premiumOrder, double substituteOrder)
    {
        if (Togetherness is not { } together)
            return null;

        var (a, b, end) = (1 - premium.At(premiumOrder), substitute.At(substituteOrder), End(premiumOrder, substituteOrder));
        var (overlap, crossing) = (new Overlap(a, b), Crossing(premiumOrder, substituteOrder, end));
        if (double.IsNaN(crossing))
            return null;

        var units =
            end <= 0 ? 0
            : IsStraight ? PieceByPiece(premiumOrder, substituteOrder, end, withSlopes: true, ref overlap)
            : Smoothly(premiumOrder, substituteOrder, end, crossing, withSlopes: true, ref overlap);
        if (units is null)
            return null;

        overlap.End(ofLeftover: end == substituteOrder - substitute.Breaks[0]);
        var (sellsOut, matches) = ((1 - together) * overlap.SellsOut, (1 - together) * overlap.Matches);
        if (crossing > 0)
        {
            double aRate = premium.DensityAt(premiumOrder + crossing / tau) / tau,
                bRate = substitute.DensityAt(substituteOrder - crossing);
            sellsOut += together * (b - substitute.At(substituteOrder - crossing));
            matches += aRate + bRate > 0 ? together * aRate * bRate / (aRate + bRate) : 0;
        }

        var overlaps = crossing > 0 ? 1 : 0;
        return new Quadratic(
            units.Value,
            X: -tau * (Both(a, b) - sellsOut),
            Y: sellsOut,
            XX: tau * premium.DensityAt(premiumOrder) * Real.Lerp(b, overlaps, together) - tau * tau * matches,
            XY: -tau * matches,
            YY: substitute.DensityAt(substituteOrder) * Real.Lerp(a, overlaps, together) - matches
        );
    }

    /// <summary>
    /// Where a + b falls through 1, which ends <see cref="Coupling.Least"/>: 0 if that has no part, and NaN if it is at a jump.
    /// </summary>
    private double Crossing(double premiumOrder, double substituteOrder, double end) =>
        Togetherness > 0 ? FindCrossing(premiumOrder, substituteOrder, end) : 0;

    private double FindCrossing(double premiumOrder, double substituteOrder, double end)
    {
        if (Excess(0) <= 0)
            return 0;
        return end > 0 && Brent.TryFindRoot(Excess, 0, 1, 1e-15, 40, out var root) && Math.Abs(Excess(root)) < 1e-12
            ? root * end
            : double.NaN;

        double Excess(double share) =>
            substitute.At(substituteOrder - share * end) - premium.At(premiumOrder + share * end / tau);
    }

    /// <summary>U by a rule of high degree between the breaks; null if a few halvings do not reach the tolerance.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double? Smoothly(
        double premiumOrder,
        double substituteOrder,
        double end,
        double crossing,
        bool withSlopes,
        ref Overlap overlap
    )
    {
        var (rule, blur) = (Rule, 2 * Real.Epsilon * (tau * premiumOrder + substituteOrder));
        Span<double> a = stackalloc double[rule.Nodes.Length],
            b = stackalloc double[rule.Nodes.Length],
            both = stackalloc double[rule.Nodes.Length];
        var (units, halvings) = (0.0, 0);
        for (double from = 0, to = NextBreak(0); from < end;)
        {
            rule.Place(from, to, blur, both);
            for (var j = 0; j < both.Length; j++)
                (a[j], b[j]) = (premiumOrder + both[j] / tau, substituteOrder - both[j]);
            premium.Sample(a);
            substitute.Sample(b);
            for (var j = 0; j < both.Length; j++)
                both[j] = Both(a[j] = 1 - a[j], b[j]);

            var (width, mean) = (to - from, rule.Mean(both));
            var slopeError = withSlopes ? rule.Error(a) * (b[0] - b[^1]) + rule.Error(b) * (a[0] - a[^1]) : 0;
            if (width * rule.Error(both) <= Tolerance * (units + width * mean) + blur && slopeError <= Tolerance)
            {
                if (withSlopes)
                    overlap.AddCurved(width, rule, a, b);
                (units, from, to) = (units + width * mean, to, NextBreak(to));
            }
            else if (halvings++ < MostHalvings)
            {
                to -= width / 2;
            }
            else
            {
                return null;
            }
        }

        return units;

        double NextBreak(double after)
        {
            var next = crossing > after ? crossing : end;
            foreach (var x in premium.Breaks)
                next = tau * (x - premiumOrder) is var t && t > after && t < next ? t : next;
            foreach (var x in substitute.Breaks)
                next = substituteOrder - x is var t && t > after && t < next ? t : next;
            return next;
        }
    }
}
