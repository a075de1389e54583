namespace FuzzyNewsboy.Planning;

/// <summary>Chooses the method that finds a network's best orders.</summary>
internal static class JointOrders
{
    /// <summary>Orders count as proven optimal when nothing can beat them by this share of the network's scale.</summary>
    public const double Proof = 1e-10;

    public static Solution Solve(Network network, Search search)
    {
        var separate = network.SeparateOrders();
        if (network.Length == 1)
            return new Solution(separate, 0);

        var scale = network.Scale();
        var found = network.IsChain
            ? OfChain(network, separate, scale, search)
            : NetworkSearch.Best(network.Capped(), separate, scale, search);
        return found.Slack <= Proof * scale ? found with { Slack = 0 } : found;
    }

    /// <summary>
    /// About how long a solve takes, in evaluations of one trapezoid's profit. A count, unlike a clock, is repeatable.
    /// </summary>
    public static long Effort(Network network) =>
        network switch
        {
            { Length: 1 } => 1,
            { IsChain: false } => 3000L * (network.LinkCount + network.TierCount / 32),
            _ => (network.IsCurved ? 50 : 1)
                * (1 + network.Stocks.Max(stock => stock.Product.Demand.Kinks.Count) / 8)
                * (network.Length == 2 ? 500 * network.TierCount : 20_000L * network.Links.Length),
        };

    /// <summary>The rule for ties: a gain that is only rounding is no reason to leave the separate orders.</summary>
    public static bool Gains(double profit, double separateProfit, double scale) => profit > separateProfit + 1e-14 * scale;

    private static Solution OfChain(Network chain, double[] separate, double scale, Search search)
    {
        var tally = new Tally(chain);
        var found = chain.Length == 2 && !Array.TrueForAll(chain.Stocks, stock => stock.Tariff.IsLinear)
            ? TierSearch.Best(chain.Capped(), box => AlongChain(box, box.SeparateOrders(), scale, tally, search), search.Token)
            : AlongChain(chain, separate, scale, tally, search);
        return Gains(tally.Profit(found.Orders), tally.Profit(separate), scale) ? found : found with { Orders = separate };
    }

    private static Solution AlongChain(Network chain, double[] separate, double scale, Tally tally, Search search)
    {
        if (ClosedForm(chain) is { } exact && chain.Allows(exact))
            return new Solution(exact, 0);

        // The last product only gains from ordering more than it would alone.
        var capped = chain.Capped();
        var bounded = capped.Restrict(chain.Length - 1, capped.Stocks[^1].Allowed.From(separate[^1]));
        var found =
            chain.Length == 2
                ? PairSearch.Best(bounded, separate, search.Free?.Orders ?? separate, scale, tally, search.Token)
                : new(separate, double.PositiveInfinity);
        var (orders, slack, _) = found.Slack > Proof * scale ? ChainSearch.Best(bounded, found, scale, search) : found;
        return new Solution(KinkSnap.Of(bounded, orders, scale, search.Token), slack);
    }

    private static double[]? ClosedForm(Network chain)
    {
        if (chain is not { Stocks: [var premium, var substitute], Links: [{ SpillsItsMean: true, Pair: var pair }] })
            return null;
        if (!Paper.HasJointForm(substitute.Money, substitute.PeakStock, pair.SubstitutePrice))
            return null;

        var demand = new AnyDemand(pair.Premium.Demand, premium.Optimism);
        var (first, second) = Paper.JointStocks(premium.Money, demand, pair.Tau, substitute.Money, substitute.PeakStock);
        return [premium.Tariff.OrderFor(first), substitute.Tariff.OrderFor(second)];
    }
}
