namespace FuzzyNewsboy.Tests;

/// <summary>Tries every combination of orders, with the terms of purchase applied here and not by the kernel.</summary>
internal static class Exhaustive
{
    public static double Held(Scenario s, int row) => TermsOf(s, row).OnHand + TermsOf(s, row).OnOrder;

    public static double Spend(Scenario s, int row, double order) =>
        order == 0
            ? 0
            : TermsOf(s, row).OrderCost
                + order
                    * TermsOf(s, row)
                        .PriceBreaks.Where(x => x.From <= order)
                        .Select(x => x.UnitCost)
                        .Append(s.Products[row].Cost)
                        .Min();

    /// <summary>
    /// What the order rule maximises: the value of the stock as if it were all bought now, with the true spend.
    /// </summary>
    public static double Objective(Scenario s, Catalogue bare, double[] orders, OrderRule rule)
    {
        var total = bare.Evaluate(orders.Select((order, row) => order + Held(s, row)), s.Options).Total;
        return (rule == OrderRule.Joint ? total.Profit : total.BaselineProfit) + total.Spend - Spend(s, orders);
    }

    public static double Spend(Scenario s, double[] orders) => orders.Select((order, row) => Spend(s, row, order)).Sum();

    /// <summary>The best objective of the combinations that fit the budget; −∞ if none does.</summary>
    public static double Best(Scenario s, double[][] choices, OrderRule rule)
    {
        var bare = new Catalogue(s.Products, s.Links);
        return Combinations(choices)
            .Where(orders => !(Spend(s, orders) > s.Budget * (1 + 1e-14)))
            .Select(orders => Objective(s, bare, orders, rule))
            .Append(double.NegativeInfinity)
            .Max();
    }

    public static IEnumerable<double[]> Combinations(double[][] choices) =>
        choices.Aggregate(
            (IEnumerable<double[]>)
                [
                    [],
                ],
            (before, own) => before.SelectMany(_ => own, double[] (some, x) => [.. some, x])
        );

    /// <summary>
    /// Every multiple of the pack that could be of use, or else a grid with the breaks on it; less what a rule forbids.
    /// </summary>
    public static double[][] Choices(Scenario s, int gridSteps = 0) =>
        [.. s.Products.Select((_, row) => Choices(s, row, gridSteps))];

    private static double[] Choices(Scenario s, int row, int gridSteps)
    {
        var (product, rules) = (s.Products[row], s.Rules.ElementAtOrDefault(row) ?? new("none"));
        var spill = s
            .Links.Where(link => link.Substitute == product.Name)
            .Sum(link => link.Tau * s.Products.Single(other => other.Name == link.Product).Demand.Cut(0.001).High);
        double[] marks = [rules.MinOrder ?? 0, .. TermsOf(s, row).PriceBreaks.Select(x => x.From)];
        var top = marks.Append(product.Demand.Cut(0.001).High + spill - Held(s, row)).Max();
        var orders = rules.Pack is { } pack
            ? Enumerable.Range(0, (int)(top / pack) + 2).Select(packs => (double)(packs * (decimal)pack))
            : BruteForce.Steps(0, top, gridSteps).Union(marks);
        return
        [
            .. orders.Where(order =>
                (order == 0 || !(order < rules.MinOrder))
                && !(order > rules.MaxOrder)
                && !(product.Demand.CredibilityAtMost(Stock(order), s.Optimism) < rules.ServiceLevel - 1e-13)
            ),
        ];

        double Stock(double order) => (double)((decimal)order + (decimal)Held(s, row));
    }

    private static Terms TermsOf(Scenario s, int row) => s.Rules.ElementAtOrDefault(row)?.Terms ?? new();
}
