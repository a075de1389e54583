namespace FuzzyNewsboy.Planning;

/// <summary>
/// A bound on a network's profit that is a sum of one term for each order. It credits each product with a worth for its
/// shortage and its leftover in each stratum, from <see cref="Pool.Split"/>; any mean of such worths is a bound too.
/// </summary>
internal sealed record Ceiling(Network Network, Strata[] Strata, Strata.Fit[] Worths)
{
    private const int Rounds = 8;

    /// <summary>How many rounds' weight the first answer has. A heavy start keeps the early rounds from overshooting.</summary>
    private const int HeadStart = 5;

    /// <summary>The allowed order at which each term is greatest.</summary>
    public double[] Peaks => field ??= [.. Network.Stocks.Select((stock, i) => PeakIn(i, stock))];

    /// <summary>Each term at its greatest.</summary>
    public double[] Tops => field ??= Vectors.Of(Network.Length, i => Term(i, Peaks[i]));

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
        var (shortage, leftover) = FitOf(i, order);
        var credit = Vectors.Dot(Worths[i].Shortage, shortage) + Vectors.Dot(Worths[i].Leftover, leftover);
        return Network.Stocks[i].Profit(order) + credit / Planning.Strata.Count;
    }

    /// <summary>Where a product's term is greatest, among the orders that the given copy of its stock allows.</summary>
    public double PeakIn(int i, Stock stock) =>
        stock
            .Tiers()
            .SelectMany<Stock, double>(tier =>
                [
                    tier.Allowed.Lowest,
                    .. Crests(i, tier).Select(tier.Allowed.Around).SelectMany(near => new[] { near.Below, near.Above }),
                    tier.Allowed.Highest,
                ]
            )
            .Distinct()
            .MaxBy(order => Term(i, order));

    /// <summary>A term's slope runs straight in Φ across each stratum, so each fall through 0 is at a quantile.</summary>
    private IEnumerable<double> Crests(int i, Stock tier)
    {
        const int Count = Planning.Strata.Count;
        var (product, (onShortage, onLeftover)) = (tier.Product, Worths[i]);
        var slope = product.Reward - tier.UnitCost - onShortage.Average();
        for (var b = 0; b < Count; b++)
        {
            var next = slope + (onShortage[b] + onLeftover[b] - product.AtStake) / Count;
            if (slope > 0 && next <= 0)
                yield return tier.Tariff.OrderFor(product.Demand.QuantileAt((b + slope / (slope - next)) / Count, tier.Optimism));
            slope = next;
        }
    }

    private Strata.Fit FitOf(int i, double order) =>
        Strata[i].Meet(Network.Stocks[i].Held + order, Network.Stocks[i].Meet(order));

    private Strata.Fit[] Fits(double[] orders) => [.. orders.Select((order, i) => FitOf(i, order))];

    private Strata.Fit[] WorthsAt(Strata.Fit[] fits)
    {
        var worths = Array.ConvertAll(
            fits,
            fit => new Strata.Fit(new double[fit.Shortage.Length], new double[fit.Shortage.Length])
        );
        foreach (var (target, sources, inflow) in Network.Feeds)
        {
            foreach (var (count, step, pool) in inflow.Levels)
            {
                var split = pool.Split([.. sources.Take(count).Select(source => fits[source].Shortage)], fits[target].Leftover);
                Vectors.AddTo(worths[target].Leftover, split.OnLeftover, step);
                for (var k = 0; k < count; k++)
                    Vectors.AddTo(worths[sources[k]].Shortage, split.OnSpill[k], step * inflow.Links[k].Tau);
            }
        }

        return worths;
    }
}
