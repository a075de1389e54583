namespace FuzzyNewsboy.Planning;

/// <summary>
/// Solves a pair whose spend has breaks or an order cost, one tier of each product at a time. The chain's programme bounds each
/// tier, so of many only those near the best are paired.
/// </summary>
internal static class TierSearch
{
    /// <summary>Only a long tie leaves more boxes open than this. Those past it go into the slack.</summary>
    private const int MostBoxes = 20_000;

    public static Solution Best(Network pair, Func<Network, Solution> solveStraight, CancellationToken token)
    {
        var tiers = Array.ConvertAll(pair.Stocks, stock => stock.Tiers());
        var cells = Array.ConvertAll(tiers, own => Array.ConvertAll(own, tier => tier.Allowed.Hull));
        var bounds = ChainProgramme.Bounds(pair, cells, token);
        var (premiums, substitutes) = (Ranked(0), Ranked(1));
        var (best, profit, bound, solved) = (Array.Empty<double>(), double.NegativeInfinity, double.NegativeInfinity, 0);
        foreach (var (premium, most, alone) in premiums.TakeWhile(one => one.Bound >= profit))
        {
            if (solved > MostBoxes)
                return new Solution(best, Math.Max(bound, most) - profit);

            // Each product at its best, and the link at its best, though not at the same orders.
            var boxes =
                from other in substitutes.TakeWhile(one => one.Bound >= profit)
                let ceiling = alone + other.Alone + pair.Gain(0, premium.Allowed.Lowest, other.Tier.Allowed.Highest)
                orderby ceiling descending
                select (Network: pair with { Stocks = [premium, other.Tier] }, Ceiling: ceiling);
            foreach (var (box, _) in boxes.TakeWhile(box => box.Ceiling >= profit))
            {
                var found = solveStraight(box);
                var foundProfit = pair.Profit(found.Orders);
                (bound, solved) = (Math.Max(bound, foundProfit + found.Slack), solved + 1);
                if (foundProfit > profit)
                    (best, profit) = (found.Orders, foundProfit);
            }
        }

        return new Solution(best, bound - profit);

        (Stock Tier, double Bound, double Alone)[] Ranked(int i) =>
            [.. tiers[i].Zip(bounds[i], (tier, most) => (tier, most, tier.Profit(tier.BestAlone()))).OrderBy(one => -one.most)];
    }
}
