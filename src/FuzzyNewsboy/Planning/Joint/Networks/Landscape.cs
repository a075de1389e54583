namespace FuzzyNewsboy.Planning;

/// <summary>A network's total profit as a search sees it: sketched on so many cells, with its slopes.</summary>
internal sealed record Landscape(Network Network, double Scale, int Cells)
{
    /// <summary>About how far each order must move to matter: its demand's spread, and that of the spill into it.</summary>
    public double[] Reach { get; } = ReachOf(Network);

    /// <summary>A gain this small is below what the cells can show.</summary>
    public double Tolerance => Scale * Math.Max(2e-9, 1e-4 / Cells / Cells);

    public double Profit(double[] orders) => At(orders, withSlopes: false).Value;

    /// <summary>The peak near some orders, each kept to its box. Packs are not heeded.</summary>
    public Ascent.Point Climb(double[] start, Interval[] box, Func<Ascent.Point, bool>? until = null)
    {
        var give = Vectors.Of(Network.Length, i => Reach[i] / Stake(i));
        return Ascent.Peak(orders => At(orders, withSlopes: true), start, box, give, Tolerance, until);
    }

    private Ascent.Point At(double[] orders, bool withSlopes)
    {
        var stocks = Network.Stocks;
        var profit = CompensatedSum.Of(stocks.Length, i => stocks[i].Profit(orders[i]));
        var slopes = withSlopes ? Vectors.Of(stocks.Length, i => stocks[i].Slope(orders[i])) : [];
        foreach (var feed in Network.Feeds)
        {
            var premiumStocks = Network.PremiumStocks(feed, orders);
            foreach (var (count, step, pool) in feed.Inflow.Levels)
            {
                var sketch = pool.Sketch(premiumStocks, stocks[feed.Target].Held + orders[feed.Target], Cells, withSlopes);
                profit += step * sketch.Units;
                if (!withSlopes)
                    continue;

                slopes[feed.Target] += step * sketch.Slope;
                for (var k = 0; k < count; k++)
                    slopes[feed.Sources[k]] += step * sketch.PremiumSlopes![k];
            }
        }

        return new Ascent.Point(orders, profit, slopes);
    }

    private double Stake(int i) =>
        Network.Stocks[i] is var stock
        && Math.Max(stock.Product.Reward, stock.UnitCost) - stock.Product.Salvage is var stake and > 0
            ? stake
            : Network.Feeds.Max(feed => feed.Inflow.Links[0].Margin);

    private static double[] ReachOf(Network network)
    {
        var spreads = Array.ConvertAll(network.Stocks, stock => stock.Spread);
        var reach = (double[])spreads.Clone();
        foreach (var (target, sources, inflow) in network.Feeds)
            reach[target] += sources.Select((source, k) => inflow.Links[k].Tau * spreads[source]).Average();
        return Vectors.Of(reach.Length, i => reach[i] > 0 ? reach[i] : network.Stocks[i].Allowed.Hull.Width / 4);
    }
}
