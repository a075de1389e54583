namespace FuzzyNewsboy.Planning;

/// <summary>
/// Joint orders for any network. Its total can have many peaks, so the search climbs from the separate orders, and then from
/// every jump that its ceilings leave open. They also bound what was missed, and few enough packs are tried in full.
/// </summary>
internal static class NetworkSearch
{
    private const int RoughCells = 32;

    /// <summary>Rough peaks within this share of the scale of the best may change places once they are settled.</summary>
    private const double Close = 1e-3;

    private const int MostSettled = 3;

    /// <summary>Searches a capped network.</summary>
    /// <param name="network">The network.</param>
    /// <param name="separate">Its separate orders.</param>
    /// <param name="scale">Its <see cref="Network.Scale"/>.</param>
    /// <param name="effort">What may be spent on proof, as <see cref="BoundSearch"/> counts it.</param>
    /// <param name="token">Cancels the search.</param>
    /// <param name="free">Its best orders with no rules, if they are known.</param>
    public static Solution Best(
        Network network,
        double[] separate,
        double scale,
        int effort,
        CancellationToken token,
        double[]? free = null
    )
    {
        var land = new Landscape(network, scale, RoughCells);
        var survey = free is not null && HardlyBinds(land, free) ? Survey.At(land, free) : Survey.From(land, separate, token);
        var best = BestSettled(land, survey.Peaks, token);

        // The ceiling mostly shows that the separate orders are worse, which saves valuing them.
        if (survey.Ceiling.At(separate) >= best.Profit - JointOrders.Proof * scale && Purchase.Of(network, separate) is var plain)
            best = JointOrders.Gains(best.Profit, plain.Profit, scale) ? best : plain;

        return Enumeration.Best([network], new Allocation([best]), double.PositiveInfinity, token, effort) is { } exact
            ? new Solution(exact.Purchases[0].Orders, 0)
            : new Solution(best.Orders, Real.Plus(BoundSearch.Of(survey.Ceiling, best, effort, token) - best.Profit));
    }

    /// <summary>The best orders that the highest few of some rough peaks settle to. The highest must come first.</summary>
    public static Purchase BestSettled(Landscape land, Ascent.Point[] peaks, CancellationToken token) =>
        peaks
            .Where(peak => peak.Value >= peaks[0].Value - Close * land.Scale)
            .Take(MostSettled)
            .Select(peak => Purchase.Of(land.Network, Settling.From(land, peak.At, token)))
            .MaxBy(settled => settled.Profit);

    /// <summary>Whether the rules only ask for small packs, which leave the highest peak where it is.</summary>
    private static bool HardlyBinds(Landscape land, double[] free) =>
        land
            .Network.Stocks.Select(
                (stock, i) =>
                    stock.Allowed.Lattice.Step <= land.Reach[i] / 16
                    && stock.Pieces().Any(piece => piece.Allowed.Hull.Contains(free[i]))
            )
            .All(holds => holds);
}
