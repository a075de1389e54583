namespace FuzzyNewsboy;

/// <summary>Drops orders too large to be best under any budget. Each product's last price break is always kept.</summary>
internal static class Caps
{
    /// <summary>A product that takes no spill only gains from ordering less than it would alone.</summary>
    public static Network Capped(this Network network)
    {
        var feedOf = new Feed?[network.Length];
        foreach (var feed in network.Feeds)
            feedOf[feed.Target] = feed;

        return network.Restrict(
            (stock, i) =>
            {
                var last = stock.Tariff.IsLinear ? stock : stock.Tiers()[^1];
                return stock.Allowed.UpTo(
                    feedOf[i] is { } feed
                        ? last.Allowed.Around(MostWorthHolding(network, feed, last) - stock.Held).Above
                        : last.BestAlone()
                );
            }
        );
    }

    /// <summary>
    /// One more unit sells only if the product's own demand, or some link's, is above the part counted here. Each is so
    /// with too little chance to pay for it. A chain's searches are not troubled by long tails, so it counts all of them.
    /// </summary>
    private static double MostWorthHolding(Network network, Feed feed, Stock stock)
    {
        var (product, links) = (stock.Product, feed.Inflow.Links);
        var atStake = Math.Max(product.AtStake, links[0].Margin);
        var tail = network.IsChain ? 0 : Math.Min(1, (stock.UnitCost - product.Salvage) / atStake) / (2 * links.Length + 2);

        var most = Math.Max(Top(stock), stock.MeanDemand);
        for (var k = 0; k < links.Length; k++)
        {
            var source = network.Stocks[feed.Sources[k]];
            var meanShortage = source.Meet(source.Allowed.Lowest).Shortage;
            most += links[k].Tau * Math.Max(Top(source) - source.Held - source.Allowed.Lowest, meanShortage);
        }

        return most;

        double Top(Stock one) =>
            tail > 0 ? one.Product.Demand.QuantileAt(1 - tail, one.Optimism) : one.Product.Demand.Support.High;
    }
}
