using Brent = MathNet.Numerics.RootFinding.Brent;

namespace FuzzyNewsboy.Substitution;

// Tuned for the pair search: U with its derivatives.
internal sealed partial class CouplingIntegral
{
    /// <summary>The error allowed on each stretch in the credibility of selling out.</summary>
    private const double SlopeTolerance = 2e-11;

    /// <summary>
    /// U near two orders; null where its slopes cannot be had quickly. With P the credibility that the spill takes all of a
    /// leftover, ∂U/∂Q₂ = P and ∂U/∂Q₁ = −τ(k(a(0), b(0)) − P). At a kink these are one of its tangents.
    /// </summary>
    public Quadratic? Near(double premiumOrder, double substituteOrder)
    {
        if (together is not { } share)
            return null;

        var (a, b, end) = (1 - premium.At(premiumOrder), substitute.At(substituteOrder), End(premiumOrder, substituteOrder));
        var (overlap, crossing) = (new Overlap(a, b), Crossing(premiumOrder, substituteOrder, end));
        if (double.IsNaN(crossing))
            return null;

        var units =
            end <= 0 ? 0
            : IsStraight ? PieceByPiece(premiumOrder, substituteOrder, end, overlap)
            : ByQuadrature(premiumOrder, substituteOrder, end, [crossing], overlap);
        if (double.IsNaN(units))
            return null;

        overlap.End(ofLeftover: end == substituteOrder - substitute.Breaks[0]);
        var (sellsOut, matches) = ((1 - share) * overlap.SellsOut, (1 - share) * overlap.Matches);
        if (crossing > 0)
        {
            double aRate = premium.DensityAt(premiumOrder + crossing / tau) / tau,
                bRate = substitute.DensityAt(substituteOrder - crossing);
            sellsOut += share * (b - substitute.At(substituteOrder - crossing));
            matches += aRate + bRate > 0 ? share * aRate * bRate / (aRate + bRate) : 0;
        }

        var overlaps = crossing > 0 ? 1 : 0;
        return new Quadratic(
            units,
            X: -tau * (Both(a, b) - sellsOut),
            Y: sellsOut,
            XX: tau * premium.DensityAt(premiumOrder) * Real.Lerp(b, overlaps, share) - tau * tau * matches,
            XY: -tau * matches,
            YY: substitute.DensityAt(substituteOrder) * Real.Lerp(a, overlaps, share) - matches
        );
    }

    /// <summary>Where a + b falls through 1: 0 if that plays no part, and NaN if it is at a jump.</summary>
    private double Crossing(double premiumOrder, double substituteOrder, double end) =>
        together > 0 ? FindCrossing(premiumOrder, substituteOrder, end) : 0;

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
}
