namespace FuzzyNewsboy.Planning;

/// <summary>A network's total profit as a search sees it: sketched on so many cells, with its slopes.</summary>
internal sealed record Landscape(Network Network, double Scale, int Cells)
{
    private readonly Ladder[] ladders = [.. Network.Stocks.Select(stock => new Ladder(stock.Product.Demand, stock.Optimism))];

    /// <summary>About how far each order must move to matter: its demand's spread, and that of the spill into it.</summary>
    public double[] Reach { get; } = ReachOf(Network);

    /// <summary>A gain this small is not worth climbing for. It is well below what the cells can show.</summary>
    public double Tolerance => Scale * Math.Max(2e-9, 3 * Math.Pow(Cells, -4));

    /// <summary>Whether a product that matters has a step of demand so great that only a fine sketch shows its ridges.</summary>
    public bool IsJagged => Network.Stocks.Any(one => one.Spread * one.Product.AtStake > Scale / 10 && one.GreatestStep > 0.3);

    public double Profit(double[] orders) => At(orders, withSlopes: false).Value;

    /// <summary>The peak near some orders, each kept to its box. Packs are not heeded.</summary>
    public Ascent.Point Climb(double[] start, Interval[] box, Func<Ascent.Point, double, bool>? until = null)
    {
        var give = Vectors.Of(Network.Length, i => Reach[i] / Stake(i));
        return Ascent.Peak(orders => At(orders, withSlopes: true), start, box, give, Tolerance, until);
    }

    /// <summary>
    /// What a move of a few orders gains, or else some figure of at most a given least. That is cheap to show: only the pools
    /// that serve those orders are valued again. Any other is concave in its spill, so it gains at most by its slope, and the
    /// full price of whatever the shortage bends by.
    /// </summary>
    public Func<double[], double, double> GainsFrom(double[] from)
    {
        var (stocks, feeds, shelves, sources) = (Network.Stocks, Network.Feeds, ShelvesAt(from), new Shelf[from.Length]);
        var slopes = Array.ConvertAll(feeds, feed => new double[feed.Sources.Length + 1]);
        var gains = Vectors.Of(feeds.Length, f => Gain(feeds[f], shelves, sources, slopes[f]));
        return (to, least) =>
        {
            Shelf[] moved = [.. shelves.Select((shelf, i) => to[i] == from[i] ? shelf : ShelfAt(i, to[i]))];
            var own = CompensatedSum.Of(to.Length, i => Moves(i) ? stocks[i].Profit(to[i]) - stocks[i].Profit(from[i]) : 0);
            own += CompensatedSum.Of(feeds.Length, f => Moves(feeds[f].Target) ? Change(f) : 0);
            var most = own + CompensatedSum.Of(feeds.Length, f => Moves(feeds[f].Target) ? 0 : MostChange(f));
            return most <= least ? most : own + CompensatedSum.Of(feeds.Length, f => Moves(feeds[f].Target) ? 0 : Change(f));

            bool Moves(int i) => to[i] != from[i];
            double Change(int f) => Gain(feeds[f], moved, sources, []) - gains[f];

            double MostChange(int f)
            {
                var (change, links) = (0.0, feeds[f].Inflow.Links);
                for (var k = 0; k < links.Length && feeds[f].Sources[k] is var i; k++)
                {
                    if (to[i] - from[i] is var move and not 0 && moved[i].Fit.Shortage - shelves[i].Fit.Shortage is var rise)
                        change += slopes[f][k] * move + links[k].Tau * links[k].Margin * (rise + (1 - shelves[i].Service) * move);
                }

                return change;
            }
        };
    }

    private Shelf ShelfAt(int i, double order) => ladders[i].With(Network.Stocks[i].Held + order);

    private Shelf[] ShelvesAt(double[] orders) => [.. orders.Select((order, i) => ShelfAt(i, order))];

    private Ascent.Point At(double[] orders, bool withSlopes)
    {
        var (stocks, shelves, sources) = (Network.Stocks, ShelvesAt(orders), new Shelf[orders.Length]);
        var profit = CompensatedSum.Of(stocks.Length, i => stocks[i].Profit(orders[i], shelves[i].Fit));
        var slopes = withSlopes ? Vectors.Of(stocks.Length, i => stocks[i].Slope(orders[i], shelves[i].Service)) : [];
        Span<double> own = stackalloc double[slopes.Length];
        foreach (var feed in Network.Feeds)
        {
            own.Clear();
            profit += Gain(feed, shelves, sources, own);
            for (var k = 0; withSlopes && k <= feed.Sources.Length; k++)
                slopes[k < feed.Sources.Length ? feed.Sources[k] : feed.Target] += own[k < feed.Sources.Length ? k : ^1];
        }

        return new Ascent.Point(orders, profit, slopes);
    }

    private double Gain(Feed feed, Shelf[] shelves, Shelf[] sources, Span<double> slopes)
    {
        var gain = 0.0;
        for (var k = 0; k < feed.Sources.Length; k++)
            sources[k] = shelves[feed.Sources[k]];
        foreach (var (_, step, pool) in feed.Inflow.Levels)
            gain += step * pool.Sketch(sources, shelves[feed.Target], Cells, slopes, step);
        return gain;
    }

    private double Stake(int i) =>
        Network.Stocks[i] is var stock
        && Math.Max(stock.Product.Reward, stock.UnitCost) - stock.Product.Salvage is var stake and > 0
            ? stake
            : Network.Feeds.Max(feed => feed.Inflow.Links[0].Margin);

    private static double[] ReachOf(Network network)
    {
        var spreads = Array.ConvertAll(network.Stocks, stock => stock.Spread);
        double[] reach = [.. spreads];
        foreach (var (target, sources, inflow) in network.Feeds)
            reach[target] += sources.Select((source, k) => inflow.Links[k].Tau * spreads[source]).Average();
        return Vectors.Of(reach.Length, i => reach[i] > 0 ? reach[i] : network.Stocks[i].Allowed.Hull.Width / 4);
    }
}
