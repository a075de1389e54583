namespace FuzzyNewsboy.Tests;

/// <summary>Where the invariants are tried, and how much rounding they forgive.</summary>
internal static class Probes
{
    /// <summary>1e-12 of the problem's scale: its greatest money figure times its greatest demand.</summary>
    public static double Rounding(this Product product) => 1e-12 * Money(product) * Top(product);

    public static double Rounding(this Pair pair) =>
        1e-12 * Math.Max(pair.SubstitutePrice, Math.Max(Money(pair.Premium), Money(pair.Substitute))) * Top(pair);

    /// <summary>The demand's corners, even steps across it, steps from 0 to it, and orders beyond it.</summary>
    public static IEnumerable<double> OrdersToTry(this Product product)
    {
        var (low, high) = product.Demand.Cut(0.001);
        return
        [
            .. Corners(product),
            .. BruteForce.Steps(low, high, 80),
            .. BruteForce.Steps(0, high, 20),
            .. BruteForce.Steps(high, 2 * high + 1, 4),
        ];
    }

    /// <summary>The working a hair to each side of every order of the substitute at which Q₂, or d₂₀, meets a corner.</summary>
    public static IEnumerable<(PaperWorking Below, PaperWorking Above)> CaseBoundaries(this Pair pair, double optimism)
    {
        var (premium, hair) = (Corners(pair.Premium), 1e-13 * Top(pair));
        return from first in BruteForce.Steps(premium[0], premium[^1], 16).Concat(premium).Append(0).Distinct()
               let spill = pair.Tau * pair.Premium.Evaluate(first, optimism).Shortage
               from second in Corners(pair.Substitute).SelectMany(corner => new[] { corner, corner + spill }).Distinct()
               select (pair.Explain(first, Math.Max(0, second - hair), optimism), pair.Explain(first, second + hair, optimism));
    }

    private static double[] Corners(Product product)
    {
        var (low, high) = product.Demand.Cut(product.Demand is DistributionShape ? 0.01 : 0);
        return [low, product.Demand.Core.Low, product.Demand.Core.High, high];
    }

    private static double Money(Product product) => product.Price + product.Penalty + product.Cost + Math.Abs(product.Salvage);

    private static double Top(Product product) => product.Demand.Cut(0.01).High;

    private static double Top(Pair pair) => Math.Max(Top(pair.Premium), Top(pair.Substitute));
}
