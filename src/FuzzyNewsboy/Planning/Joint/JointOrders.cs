namespace FuzzyNewsboy;

/// <summary>Chooses the method that finds a chain's best orders.</summary>
internal static class JointOrders
{
    /// <summary>Orders count as proven optimal when nothing can beat them by this share of the chain's scale.</summary>
    private const double Proof = 1e-10;

    /// <summary>A gain below this share is rounding, and no reason to leave the separate orders.</summary>
    private const double Tie = 1e-14;

    public static Solution Solve(Chain chain, CancellationToken token)
    {
        var separate = chain.SeparateOrders();
        if (chain.Length == 1)
            return new Solution(separate, 0);

        var scale = chain.Scale();
        var found =
            chain.Length == 2 && !chain.Stocks.All(stock => stock.Tariff.IsLinear)
                ? TierSearch.Best(chain.Capped(), box => Search(box, box.SeparateOrders(), scale, token))
                : Search(chain, separate, scale, token);
        var best = chain.Profit(found.Orders) > chain.Profit(separate) + Tie * scale ? found.Orders : separate;
        return new Solution(best, found.Slack <= Proof * scale ? 0 : found.Slack);
    }

    /// <summary>
    /// About how long a solve takes, in evaluations of one trapezoid's profit. A count, unlike a clock, is repeatable.
    /// </summary>
    public static long Effort(Chain chain) =>
        chain.Length == 1
            ? 1
            : (chain.IsCurved ? 50 : 1)
                * (1 + chain.Stocks.Max(stock => stock.Product.Demand.Kinks.Count) / 8)
                * (chain.Length == 2 ? 1000 * chain.Stocks.Sum(stock => stock.Tiers().Length) / 2 : 20_000L * chain.Links.Length);

    private static Solution Search(Chain chain, double[] separate, double scale, CancellationToken token)
    {
        if (ClosedForm(chain) is { } exact && chain.Allows(exact))
            return new Solution(exact, 0);

        // The last product only gains from ordering more than it would alone.
        var capped = chain.Capped();
        var bounded = capped.Restrict(chain.Length - 1, capped.Stocks[^1].Allowed.From(separate[^1]));
        var found = chain.Length == 2 ? PairSearch.Best(bounded, separate, scale, token) : new(separate, double.PositiveInfinity);
        var (orders, slack) = found.Slack > Proof * scale ? ChainSearch.Best(bounded, found, scale, token) : found;
        return new Solution(KinkSnap.Of(bounded, orders, scale, token), slack);
    }

    /// <summary>
    /// Under the paper's model the spill is a known number, so the substitute simply stocks it on top of its own best
    /// order. Each unit that the premium product falls short then earns τ(p₂ − c₂), as if its price were that much lower.
    /// </summary>
    private static double[]? ClosedForm(Chain chain)
    {
        if (chain is not { Stocks: [var premium, var substitute], Links: [{ SpillsItsMean: true, Pair: var pair }] })
            return null;
        if (pair.Substitute.Penalty != 0 || pair.SubstitutePrice != pair.Substitute.Price || substitute.PeakStock == 0)
            return null;

        var reward = pair.Premium.Reward - pair.Tau * (pair.SubstitutePrice - substitute.UnitCost);
        var stock = pair.Premium.BestOrderAt(reward, premium.UnitCost, premium.Optimism);
        var spill = pair.Tau * pair.Premium.Demand.Meet(stock, premium.Optimism).Shortage;
        return [premium.Tariff.OrderFor(stock), substitute.Tariff.OrderFor(substitute.PeakStock + spill)];
    }
}
