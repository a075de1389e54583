namespace FuzzyNewsboy.Tests;

/// <summary>Plays out periods on any network, customer group by customer group, with none of the kernel's formulas.</summary>
internal static class Simulation
{
    /// <summary>The profit once every demand is known.</summary>
    public static Func<double[], double> Shop(Scenario s)
    {
        var rowOf = s.Products.Select((product, row) => (product.Name, row)).ToDictionary();
        var queue = s
            .Links.Select(link => (From: rowOf[link.Product], To: rowOf[link.Substitute], link.Tau, Price: link.SubstitutePrice))
            .Select(link => (link.From, link.To, link.Tau, Price: link.Price ?? s.Products[link.To].Price))
            .OrderByDescending(link => link.Price)
            .ToArray();
        double[] stocks = [.. s.Orders.Select((order, row) => order + Exhaustive.Held(s, row))];
        var spend = Exhaustive.Spend(s, s.Orders);
        return demands =>
        {
            var (left, profit) = ((double[])stocks.Clone(), -spend);
            for (var i = 0; i < left.Length; i++)
            {
                var sold = Math.Min(left[i], demands[i]);
                (left[i], profit) = (
                    left[i] - sold,
                    profit + s.Products[i].Price * sold - s.Products[i].Penalty * (demands[i] - sold)
                );
            }

            foreach (var (from, to, tau, price) in queue)
            {
                var sold = Math.Min(left[to], tau * Math.Max(0, demands[from] - stocks[from]));
                (left[to], profit) = (left[to] - sold, profit + price * sold);
            }

            return profit + left.Select((units, i) => units * s.Products[i].Salvage).Sum();
        };
    }

    /// <summary>
    /// Profits of periods in which the demands are all at one level with the given chance, and otherwise independent.
    /// </summary>
    public static double[] Profits(Scenario s, double together, int periods)
    {
        var (random, shop) = (new Random(7), Shop(s));
        return
        [
            .. Enumerable
                .Range(0, periods)
                .Select(_ =>
                {
                    double? common = random.NextDouble() < together ? random.NextDouble() : null;
                    return shop([
                        .. s.Products.Select(product =>
                            BruteForce.Demand(product.Demand, common ?? random.NextDouble(), s.Optimism)
                        ),
                    ]);
                }),
        ];
    }

    /// <summary>The mean profit over every combination of demands that are equally likely samples.</summary>
    public static double MeanOverAll(Scenario s, double[][] samples) => Exhaustive.Combinations(samples).Average(Shop(s));
}
