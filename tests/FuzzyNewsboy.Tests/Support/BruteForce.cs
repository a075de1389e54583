namespace FuzzyNewsboy.Tests;

/// <summary>Slow routes to the same numbers, from the realised profit and the cuts alone.</summary>
internal static class BruteForce
{
    /// <summary>Equation (3), with salvage and penalties, for a chain.</summary>
    public static double Realised(Scenario chain, double[] demands)
    {
        var profit = 0.0;
        for (var i = 0; i < demands.Length; i++)
        {
            var (product, order) = (chain.Products[i], chain.Orders[i]);
            var sales = Math.Min(order, demands[i]);
            var spilled =
                i == 0 ? 0 : Math.Min(order - sales, chain.Links[i - 1].Tau * Math.Max(0, demands[i - 1] - chain.Orders[i - 1]));
            var spillPrice = i == 0 ? 0 : chain.Links[i - 1].SubstitutePrice ?? product.Price;
            profit +=
                product.Price * sales
                + spillPrice * spilled
                + product.Salvage * (order - sales - spilled)
                - product.Penalty * (demands[i] - sales)
                - product.Cost * order;
        }

        return profit;
    }

    /// <summary>A pair's realised profit, averaged over both demands by the midpoint rule.</summary>
    public static double MeanProfit(Scenario pair, SubstitutionModel model)
    {
        var (first, second, optimism) = (pair.Products[0].Demand, pair.Products[1].Demand, pair.Optimism);
        if (model == SubstitutionModel.Correlated)
            return 0.75 * MeanProfit(pair, SubstitutionModel.Independent) + 0.25 * MeanProfit(pair, SubstitutionModel.Together);
        if (model == SubstitutionModel.Independent)
        {
            var others = Strata(Breaks(second, optimism), 200)
                .Select(stratum => (Demand: Demand(second, stratum.At, optimism), stratum.Weight))
                .ToArray();
            return Strata(Breaks(first, optimism), 200)
                .Sum(stratum =>
                    Demand(first, stratum.At, optimism) is var demand
                        ? stratum.Weight * others.Sum(other => other.Weight * Realised(pair, [demand, other.Demand]))
                        : 0
                );
        }

        Func<double, double> partner = model == SubstitutionModel.Together ? u => u : u => 1 - u;
        return Strata(Breaks(first, optimism).Concat(Breaks(second, optimism).Select(partner)), 2000)
            .Sum(stratum =>
                stratum.Weight
                * Realised(pair, [Demand(first, stratum.At, optimism), Demand(second, partner(stratum.At), optimism)])
            );
    }

    /// <summary>The orders that obey a product's rules, tested one rule at a time in decimal arithmetic.</summary>
    public static double[] Allowed(Scenario scenario, int row)
    {
        var (rules, demand) = (scenario.Rules[row], scenario.Products[row].Demand);
        var top = Math.Max(
            demand.Support.High + (row > 0 ? scenario.Products[row - 1].Demand.Support.High : 0),
            rules.MinOrder ?? 0
        );
        return
        [
            .. from packs in Enumerable.Range(0, (int)(top / rules.Pack!.Value) + 2)
            let order = (double)(packs * (decimal)rules.Pack.Value)
            where
                (order == 0 || !(order < rules.MinOrder))
                && !(order > rules.MaxOrder)
                && !(demand.CredibilityAtMost(order, scenario.Optimism) < rules.ServiceLevel - 1e-13)
            select order,
        ];
    }

    /// <summary>The best objective over every combination of the choices that fits the budget; −∞ if none does.</summary>
    public static double Best(Scenario scenario, double[][] choices, OrderRule rule)
    {
        var products = scenario.Products;
        var alone = choices
            .Select((own, i) => own.Select(order => products[i].Evaluate(order, scenario.Optimism).Profit).ToArray())
            .ToArray();
        var gains = choices
            .Select(
                (_, i) =>
                    rule == OrderRule.Joint && Array.Find(scenario.Links, link => link.Substitute == products[i].Name) is { } link
                        ? Gains(i, link)
                        : null
            )
            .ToArray();
        if (scenario.Budget is { } budget)
            return From(0, 0, budget * (1 + 1e-14));

        // With no budget, a product needs to know only the order before it, and every pair of those is tried.
        return Enumerable
            .Range(1, products.Length - 1)
            .Aggregate(alone[0], (before, i) =>
                [.. alone[i].Select((own, k) => own + before.Select((total, j) => total + (gains[i]?[j][k] ?? 0)).Max())]
            )
            .Max();

        double From(int i, int previous, double money)
        {
            var best = i == products.Length ? 0 : double.NegativeInfinity;
            for (var k = 0; i < products.Length && k < choices[i].Length && products[i].Cost * choices[i][k] <= money; k++)
            {
                best = Math.Max(
                    best,
                    alone[i][k] + (gains[i]?[previous][k] ?? 0) + From(i + 1, k, money - products[i].Cost * choices[i][k])
                );
            }

            return best;
        }

        double[][] Gains(int i, Link link)
        {
            var pair = new Pair(products[i - 1], products[i], link.Tau, link.SubstitutePrice);
            var margin = pair.SubstitutePrice - products[i].Salvage;
            return
            [
                .. choices[i - 1]
                    .Select(first =>
                        choices[i]
                            .Select(second =>
                                margin * pair.Evaluate(first, second, scenario.Model, scenario.Optimism).Substituted
                            )
                            .ToArray()
                    ),
            ];
        }
    }

    /// <summary>An even grid over each product's useful orders, a second over its demand, and 0.</summary>
    public static double[][] Grid(Scenario scenario, int steps) =>
        [
            .. scenario.Products.Select(
                (product, i) =>
                {
                    var (low, high) = product.Demand.Cut(0.001);
                    var top = high + (i > 0 ? scenario.Links[i - 1].Tau * scenario.Products[i - 1].Demand.Cut(0.001).High : 0);
                    return Steps(0, top, steps).Concat(Steps(low, high, steps)).Distinct().Order().ToArray();
                }
            ),
        ];

    public static IEnumerable<double> Steps(double from, double to, int steps) =>
        Enumerable.Range(0, steps + 1).Select(k => Math.Min(to, from + (to - from) * k / steps));

    public static double Demand(FuzzyNumber demand, double u, double optimism) =>
        u < 1 - optimism || optimism == 0
            ? demand.Cut(Math.Min(1, u / (1 - optimism))).Low
            : demand.Cut(Math.Min(1, (1 - u) / optimism)).High;

    private static IEnumerable<double> Breaks(FuzzyNumber demand, double optimism) =>
        demand.Kinks.Append(0).Append(1).SelectMany(level => new[] { (1 - optimism) * level, 1 - optimism * level });

    private static IEnumerable<(double At, double Weight)> Strata(IEnumerable<double> breaks, int count)
    {
        double[] edges = [.. breaks.Concat(Steps(0, 1, count)).Distinct().Order()];
        return edges.Zip(edges.Skip(1), (from, to) => ((from + to) / 2, to - from));
    }
}
