namespace FuzzyNewsboy.Planning;

/// <summary>
/// Puts an optimum that lies at a kink exactly there. A search only comes within a hair of it, and a hair below a step of
/// demand loses that step's whole share of the service.
/// </summary>
internal static class KinkSnap
{
    /// <summary>Far more than a search misses a kink by, as a share of the quantities in play.</summary>
    private const double Window = 1e-4;

    /// <summary>
    /// A kink wins any tie this close, as a share of the scale: above the rounding of a profit, and below its proof.
    /// </summary>
    private const double Preference = 1e-13;

    /// <summary>How many kinks a link hands on to its neighbour.</summary>
    private const int MostFollowed = 6;

    /// <summary>The best of the given orders and the kinks beside them.</summary>
    public static double[] Of(Network chain, double[] orders, double scale, CancellationToken token)
    {
        var (window, isAnyNear) = (0.0, false);
        for (var i = 0; i < chain.Length; i++)
            window = Math.Max(window, Window * (chain.Stocks[i].Held + orders[i]));
        for (var i = 0; i < chain.Length; i++)
            isAnyNear |= OwnKinks(chain.Stocks[i], orders[i], window).Length > 0;
        return isAnyNear && !chain.IsAllPacked ? Snapped(chain, orders, window, scale, token) : orders;
    }

    public static double? Nearest(Stock stock, double order, double window) =>
        OwnKinks(stock, order, window) is [_, ..] kinks ? kinks.MinBy(kink => Math.Abs(kink - order)) : null;

    /// <summary>The allowed orders within a window at which a product's own profit bends, or its orders end.</summary>
    public static double[] OwnKinks(Stock stock, double order, double window)
    {
        if (!stock.IsContinuous)
            return [order];

        double[] kinks = [];
        foreach (var kink in Beside(stock.Breaks(), order))
            Consider(kink);
        Consider(0);
        Consider(stock.Allowed.Least);
        Consider(stock.Allowed.Most);
        foreach (var edge in stock.Tariff.IsLinear ? [] : stock.Tariff.EdgesIn(new(order - window, order + window)))
            Consider(edge > Tariff.LeastPurchase ? edge : 0);
        return kinks;

        void Consider(double kink)
        {
            if (Math.Abs(kink - order) <= window && stock.Allowed.Contains(kink) && !kinks.Contains(kink))
                kinks = [.. kinks, kink];
        }
    }

    private static double[] Snapped(Network chain, double[] orders, double window, double scale, CancellationToken token)
    {
        var breaks = Array.ConvertAll(chain.Stocks, stock => stock.Breaks());
        double[][] own = [.. chain.Stocks.Zip(orders, (stock, order) => OwnKinks(stock, order, window))];

        // A link has a kink where a spill just empties the substitute's stock: Q₂ − d₂ = τ(d₁ − Q₁).
        double[][] kinks = [.. own];
        for (var i = 1; i < chain.Length; i++)
            kinks[i] = Follow(i, kinks[i - 1], premium => SubstituteKinks(chain, breaks, i - 1, premium, orders[i]));
        for (var i = chain.Length - 2; i >= 0; i--)
            kinks[i] = Follow(i, kinks[i + 1], substitute => PremiumKinks(chain, breaks, i, substitute, orders[i]));

        return ChainProgramme.BestAmong(
            chain,
            [.. kinks.Select((near, i) => near.Append(orders[i]).Distinct().Order().ToArray())],
            token,
            bonus: (i, order) => Preference * scale * (own[i].Contains(order) ? 2 : kinks[i].Contains(order) ? 1 : 0)
        );

        double[] Follow(int i, double[] neighbours, Func<double, IEnumerable<double>> kinksGiven) =>
            chain.Stocks[i].IsContinuous
                ?
                [
                    .. kinks[i]
                        .Union(
                            neighbours
                                .Take(MostFollowed)
                                .SelectMany(order => kinksGiven(order).OrderBy(kink => Math.Abs(kink - orders[i])).Take(1))
                                .Select(Decimals.Tidy)
                                .Where(kink => Math.Abs(kink - orders[i]) <= window && chain.Stocks[i].Allowed.Contains(kink))
                        ),
                ]
                : kinks[i];
    }

    private static IEnumerable<double> SubstituteKinks(Network chain, double[][] breaks, int link, double premium, double near)
    {
        var (tau, substituteBreaks) = (chain.Links[link].Pair.Tau, breaks[link + 1]);
        IEnumerable<double> shortages = chain.Links[link].SpillsItsMean
            ? [chain.Stocks[link].Meet(premium).Shortage]
            : breaks[link].Where(demand => demand > premium).Select(demand => demand - premium);
        return shortages.SelectMany(shortage =>
            Beside(substituteBreaks, near - tau * shortage).Select(own => own + tau * shortage)
        );
    }

    private static IEnumerable<double> PremiumKinks(Network chain, double[][] breaks, int link, double substitute, double near)
    {
        var (tau, premium) = (chain.Links[link].Pair.Tau, chain.Stocks[link]);
        if (!chain.Links[link].SpillsItsMean)
        {
            return breaks[link + 1]
                .Where(demand => demand < substitute)
                .Select(demand => (substitute - demand) / tau)
                .SelectMany(shortage => Beside(breaks[link], near + shortage).Select(own => own - shortage));
        }

        // The mean shortage falls at the rate 1 − Φ, so one Newton step from so near is exact to rounding.
        var (now, rate) = (premium.Meet(near).Shortage, 1 - premium.Service(near));
        return Beside(breaks[link + 1], substitute - tau * now)
            .Select(demand => near + (now - (substitute - demand) / tau) / rate);
    }

    /// <summary>The nearest of the sorted values on each side of x.</summary>
    public static double[] Beside(double[] sorted, double x) =>
        Bisection.CountBelow(sorted, x) is var above && above == 0 ? [sorted[0]]
        : above == sorted.Length ? [sorted[^1]]
        : [sorted[above - 1], sorted[above]];
}
