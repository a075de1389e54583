namespace FuzzyNewsboy.Tests;

/// <summary>A slow, plain search that sees only <see cref="Planner.Evaluate"/>.</summary>
internal static class MultiStart
{
    /// <summary>
    /// The best profit of compass searches from every choice of products to drop, and from a few random orders.
    /// </summary>
    public static double Best(Scenario s)
    {
        var (bare, random, grid) = (new Catalogue(s.Products, s.Links), new Random(3), Exhaustive.Choices(s, gridSteps: 50));
        double[][] ends =
        [
            .. s.Products.Select((product, i) => new[] { 0, Math.Max(0, product.BestOrder(s.Optimism) - Exhaustive.Held(s, i)) }),
        ];
        var scattered = Enumerable.Range(0, 4).Select(_ => Array.ConvertAll(grid, own => own[random.Next(own.Length)]));
        return Exhaustive.Combinations(ends).Concat(scattered).Max(Climb);

        double Profit(double[] orders) =>
            Exhaustive.Spend(s, orders) > s.Budget
                ? double.NegativeInfinity
                : Exhaustive.Objective(s, bare, orders, OrderRule.Joint);

        double Climb(double[] orders)
        {
            var profit = Profit(orders);
            for (var (step, moves) = (grid.Max(own => own.Max()) / 4, 0); step > 1e-5 * s.Quantity && moves < 150; moves++)
            {
                var (next, gained) = Neighbours(orders, step).Select(near => (near, Profit(near))).MaxBy(tried => tried.Item2);
                (orders, profit, step) = gained > profit + 1e-9 * s.Scale ? (next, gained, step) : (orders, profit, step / 3);
            }

            return profit;
        }

        // One order alone; or with another that makes up for its spill, or for its spend.
        IEnumerable<double[]> Neighbours(double[] orders, double step) =>
            from i in Enumerable.Range(0, orders.Length)
            from move in new[] { step, -step }
            from j in Enumerable.Range(0, orders.Length)
            let rate = s.Budget is null
                ? s
                    .Links.Where(link => link.Product == s.Products[i].Name && link.Substitute == s.Products[j].Name)
                    .Sum(link => link.Tau)
                : s.Products[i].Cost / Math.Max(s.Products[j].Cost, 1e-3 * s.Products[i].Cost + double.Epsilon)
            where j == i || rate > 0
            select orders.Select((order, k) => Math.Max(0, order + (k == i ? move : k == j ? -rate * move : 0))).ToArray();
    }
}
