namespace FuzzyNewsboy.Planning;

/// <summary>
/// The orders that a local search tries. A link's ridges run along τ·ΔQ₁ + ΔQ₂ = 0, where a plain shrinking grid stalls.
/// Here each product's step is τ times the one before it, up to a power of two, so the grid contains those directions.
/// </summary>
internal static class RidgeGrid
{
    /// <summary>How many links in a row a curved ridge is followed through.</summary>
    private const int MostFollowed = 4;

    private static readonly double[] Multiples = [-256, -64, -32, -16, -8, -4, -3, -2, -1, 0, 1, 2, 3, 4, 8, 16, 32, 64, 256];

    /// <summary>A step for each product, of about the size of its reach.</summary>
    public static double[] Steps(Network chain, double[] reach)
    {
        var steps = new double[chain.Length];
        var mantissa = 1.0;
        for (var i = 0; i < steps.Length; i++)
        {
            if (i > 0)
                mantissa *= Math.ScaleB(chain.Links[i - 1].Pair.Tau, -Math.ILogB(chain.Links[i - 1].Pair.Tau));
            if (mantissa >= 2)
                mantissa /= 2;
            steps[i] = reach[i] == 0 ? 0 : Math.ScaleB(mantissa, Math.ILogB(reach[i]));
        }

        return steps;
    }

    /// <summary>
    /// Under the paper's model a ridge is curved: it keeps the threshold d₂₀ where it is. So there a substitute is also
    /// offered the orders that follow each move of the products before it.
    /// </summary>
    public static double[][] Around(Network chain, double[] orders, double[] steps)
    {
        var grid = new double[chain.Length][];
        double[] moves = [];
        for (var i = 0; i < grid.Length; i++)
        {
            var (allowed, order) = (chain.Stocks[i].Allowed, orders[i]);
            var step = Math.Max(steps[i], allowed.Lattice.Step);
            var following = i > 0 && chain.Links[i - 1].SpillsItsMean ? moves.Take(MostFollowed * Multiples.Length) : [];
            moves =
            [
                .. Multiples.Select(multiple => order + multiple * step),
                .. following.Select(moved => order + ExtraSpill(i - 1, moved)),
            ];
            grid[i] = [.. moves.Select(allowed.Around).SelectMany(near => new[] { near.Below, near.Above }).Distinct().Order()];
        }

        return grid;

        double ExtraSpill(int link, double order) =>
            chain.Links[link].Pair.Tau
            * (chain.Stocks[link].Meet(order).Shortage - chain.Stocks[link].Meet(orders[link]).Shortage);
    }
}
