namespace FuzzyNewsboy.Planning;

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
                if (feedOf[i] is not { } feed)
                    return stock.Allowed.UpTo(last.BestAlone());

                var most = network.IsChain ? MostThatSells(network, feed) : MostWorthHolding(network, feed, last);
                return stock.Allowed.UpTo(last.Allowed.Around(most - stock.Held).Above);
            }
        );
    }

    /// <summary>A chain's searches are not troubled by long tails, so all of both demands is counted.</summary>
    private static double MostThatSells(Network chain, Feed feed)
    {
        var (link, source) = (feed.Inflow.Links[0], chain.Stocks[feed.Sources[0]]);
        var shortage = Real.Plus(link.Premium.Demand.Support.High - source.Held - source.Allowed.Lowest);
        return link.Substitute.Demand.Support.High + link.Tau * shortage;
    }

    /// <summary>
    /// One more unit sells only if the product's own demand, or some link's, is above the part counted here. Each is so
    /// with too little chance to pay for it.
    /// </summary>
    private static double MostWorthHolding(Network network, Feed feed, Stock stock)
    {
        var (product, links) = (stock.Product, feed.Inflow.Links);
        var atStake = Math.Max(product.AtStake, links[0].Margin);
        var tail = Math.Min(1, (stock.UnitCost - product.Salvage) / atStake) / (2 * links.Length + 2);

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
