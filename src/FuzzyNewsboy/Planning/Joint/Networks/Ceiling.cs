namespace FuzzyNewsboy.Planning;

/// <summary>
/// A bound on a network's profit that is a sum of one term for each order. It credits each product with a worth for its
/// shortage and its leftover in each stratum, from <see cref="Pool.Split"/>; any mean of such worths is a bound too.
/// </summary>
internal sealed record Ceiling(Network Network, Strata[] Strata, Strata.Fit[] Worths)
{
    private const int Count = Planning.Strata.Count;
    private const int Rounds = 8;

    /// <summary>How many rounds' weight the first answer has. A heavy start keeps the early rounds from overshooting.</summary>
    private const int HeadStart = 5;

    /// <summary>The allowed order at which each term is greatest.</summary>
    public double[] Peaks => field ??= Array.ConvertAll(Summits, summit => summit.Order);

    /// <summary>Each term at its greatest.</summary>
    public double[] Tops => field ??= Array.ConvertAll(Summits, summit => summit.Term);

    private (double Order, double Term)[] Summits => field ??= [.. Network.Stocks.Select((stock, i) => SummitIn(i, stock))];

    /// <summary>What no allowed orders exceed.</summary>
    public double Total => Tops.Sum();

    /// <summary>The bound that touches the profit at the given orders, to within the width of a stratum.</summary>
    public static Ceiling Touching(Network network, double[] orders)
    {
        var strata = Array.ConvertAll(network.Stocks, stock => Planning.Strata.Of(stock.Product.Demand, stock.Optimism));
        return new Ceiling(network, strata, []).Touching(orders);
    }

    public Ceiling Touching(double[] orders) => new(Network, Strata, WorthsAt(Fits(orders)));

    /// <summary>A lower bound, if one is found by answering the orders that this one favours: fictitious play.</summary>
    public Ceiling Lowered(double[] touched)
    {
        var (best, latest, fits) = (this, this, Fits(touched));
        for (var round = 1; round <= Rounds; round++)
        {
            var share = 1.0 / (round + HeadStart);
            fits = [.. fits.Zip(Fits(latest.Peaks), (mean, next) => mean.Towards(next, share))];
            latest = new(Network, Strata, [.. latest.Worths.Zip(WorthsAt(fits), (mean, next) => mean.Towards(next, share))]);
            best = latest.Total < best.Total ? latest : best;
        }

        return best;
    }

    public double At(double[] orders) => CompensatedSum.Of(orders.Length, i => Term(i, orders[i]));

    public double Term(int i, double order)
    {
        var (stock, (onShortage, onLeftover)) = (Network.Stocks[i], Worths[i]);
        Span<double> shortage = stackalloc double[Count], leftover = stackalloc double[Count];
        var whole = stock.Meet(order);
        Strata[i].Meet(stock.Held + order, whole, shortage, leftover);
        var credit = Vectors.DotInFours(onShortage, shortage) + Vectors.DotInFours(onLeftover, leftover);
        return stock.Profit(order, whole) + credit / Count;
    }

    /// <summary>
    /// Where a product's term is greatest, among the orders that the given copy of its stock allows; of equals, the smallest. Its
    /// slope runs straight in Φ across each stratum, so each fall through 0 is at a quantile.
    /// </summary>
    public (double Order, double Term) SummitIn(int i, Stock stock)
    {
        var (best, product, (onShortage, onLeftover)) = ((Order: -1.0, Term: double.NegativeInfinity), stock.Product, Worths[i]);
        foreach (var tier in stock.Tiers())
        {
            Try(tier.Allowed.Lowest);
            var slope = product.Reward - tier.UnitCost - onShortage.Average();
            for (var b = 0; b < Count; b++)
            {
                var next = slope + (onShortage[b] + onLeftover[b] - product.AtStake) / Count;
                if (slope > 0 && next <= 0)
                {
                    var crest = product.Demand.QuantileAt((b + slope / (slope - next)) / Count, tier.Optimism);
                    var (below, above) = tier.Allowed.Around(tier.Tariff.OrderFor(crest));
                    Try(below);
                    Try(above);
                }

                slope = next;
            }

            Try(tier.Allowed.Highest);
        }

        return best;

        void Try(double order) =>
            best = order != best.Order && Term(i, order) is var term && term > best.Term ? (order, term) : best;
    }

    private Strata.Fit[] Fits(double[] orders)
    {
        var fits = Blank();
        for (var i = 0; i < fits.Length && Network.Stocks[i] is var stock; i++)
            Strata[i].Meet(stock.Held + orders[i], stock.Meet(orders[i]), fits[i].Shortage, fits[i].Leftover);
        return fits;
    }

    private Strata.Fit[] Blank() => Array.ConvertAll(Strata, _ => new Strata.Fit(new double[Count], new double[Count]));

    private Strata.Fit[] WorthsAt(Strata.Fit[] fits)
    {
        var worths = Blank();
        foreach (var (target, sources, inflow) in Network.Feeds)
        {
            foreach (var (_, step, pool) in inflow.Levels)
                pool.Split(Of(fits), Of(worths), step);

            Stratified Of(Strata.Fit[] all) => new(Array.ConvertAll(sources, i => all[i].Shortage), all[target].Leftover);
        }

        return worths;
    }
}
