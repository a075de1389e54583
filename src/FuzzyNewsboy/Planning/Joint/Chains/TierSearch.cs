namespace FuzzyNewsboy.Planning;

/// <summary>Solves a pair whose spend has breaks or an order cost, one tier of each product at a time.</summary>
internal static class TierSearch
{
    public static Solution Best(Network pair, Func<Network, Solution> solveStraight)
    {
        var boxes =
            from premium in pair.Stocks[0].Tiers()
            from substitute in pair.Stocks[1].Tiers()
            let box = pair with { Stocks = [premium, substitute] }
            let ceiling = Ceiling(box)
            orderby ceiling descending
            select (box, ceiling);

        var (best, profit, bound) = (Array.Empty<double>(), double.NegativeInfinity, double.NegativeInfinity);
        foreach (var (box, ceiling) in boxes)
        {
            if (ceiling < profit)
                break;

            var found = solveStraight(box);
            var foundProfit = pair.Profit(found.Orders);
            bound = Math.Max(bound, foundProfit + found.Slack);
            if (foundProfit > profit)
                (best, profit) = (found.Orders, foundProfit);
        }

        return new Solution(best, bound - profit);
    }

    /// <summary>Each product at its best, and the link at its best, though not at the same orders.</summary>
    private static double Ceiling(Network box) =>
        box.Stocks.Sum(stock => stock.Profit(stock.BestAlone()))
        + box.Gain(0, box.Stocks[0].Allowed.Lowest, box.Stocks[1].Allowed.Highest);
}
