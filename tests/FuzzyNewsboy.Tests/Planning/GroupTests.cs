namespace FuzzyNewsboy.Tests;

/// <summary>What makes a large group quick: its bound, and the screen on a move of packs.</summary>
public class GroupTests
{
    private static readonly Gen<Scenario> Plain = Generate.Network(Generate.Polygonal, axis: Axis.Whole);

    [Property]
    public Property No_orders_pass_the_bound_by_mean_spills() =>
        Prop.ForAll(Any.Scenario(Plain, shortest: 2), StaysBelowTheBound);

    [Property]
    public Property Nor_do_they_with_terms_and_packs() =>
        Prop.ForAll(Any.Scenario(Generate.PackedNetwork(3).WithTerms(unit: 0.125), shortest: 2), StaysBelowTheBound);

    [Theory]
    [InlineData(SubstitutionModel.Paper, 0.005)]
    [InlineData(SubstitutionModel.Independent, 0.01)]
    public void A_group_of_twenty_is_bound_closely_and_its_bounds_orders_are_nearly_best(SubstitutionModel model, double gap)
    {
        var (shop, options) = (Group(20), new PlanOptions { Model = model, OrderRule = OrderRule.Joint });
        var (total, network) = (shop.Plan(options).Total, NetworkOf(shop, options));
        Assert.InRange(total.ProfitBound!.Value, total.Profit, (1 + gap) * total.Profit);
        Assert.InRange(network.Profit(MeanSpillBound.Of(network).Orders), (1 - gap) * total.Profit, total.Profit);
    }

    [Theory]
    [InlineData(null)]
    [InlineData(3000.0)]
    public void No_single_unit_more_or_less_improves_a_large_groups_whole_orders(double? budget)
    {
        var options = new PlanOptions
        {
            Model = SubstitutionModel.Correlated,
            OrderRule = OrderRule.Joint,
            Whole = true,
        };
        var (shop, most) = (Group(12), budget ?? double.MaxValue);
        var plan = shop.Plan(options with { Budget = budget });
        double[] orders = [.. plan.Products.Select(product => product.Order)];
        var rivals =
            from i in Enumerable.Range(0, orders.Length)
            from order in new[] { Math.Max(0, orders[i] - 1), orders[i] + 1 }
            select shop.Evaluate(orders.With(i, order), options).Total;
        Near.AtMost(
            rivals.Where(rival => rival.Spend <= most).Max(rival => rival.Profit),
            plan.Total.Profit,
            1e-6 * plan.Total.Profit
        );
        Assert.InRange(plan.Total.Spend, 0.99 * (budget ?? 0), most);
    }

    [Property]
    public Property A_move_is_screened_out_only_if_it_cannot_gain() =>
        Prop.ForAll(Any.Scenario(Plain, shortest: 2), Any.Whole(-20, 20), Any.Whole(-20, 20), (s, first, second) =>
        {
            var problem = new Problem(s.Catalogue, s.Options with { OrderRule = OrderRule.Joint });
            var land = new Landscape(problem.NetworkOf(problem.Networks().Rows[0]), s.Scale, 1024);
            double[] from = [.. problem.Networks().Rows[0].Select(row => s.Orders[row])];
            var to = from.With(0, Math.Max(0, from[0] + first)).With(from.Length - 1, Math.Max(0, from[^1] + second));
            var (gain, gains) = (land.Profit(to) - land.Profit(from), land.GainsFrom(from));
            Near.Equal(gain, gains(to, double.MinValue), 1e-12 * s.Scale);
            Near.AtMost(gain, gains(to, double.MaxValue), 1e-5 * s.Scale);
        });

    [Fact]
    public void Of_thousands_of_price_breaks_only_those_near_the_best_are_paired()
    {
        var terms = new Terms(priceBreaks: [.. Enumerable.Range(1, 5000).Select(k => new PriceBreak(k, 2 - 1e-4 * k))]);
        Product[] two = [new("a", 2, 5, new Triangle(1000, 2000, 3000)), new("b", 2, 4, new Triangle(500, 1500, 3000))];
        var pair = Networks.NetworkOf(two, [new("a", "b", 0.5)], [new("a", 1) { Terms = terms }, new("b", 1) { Terms = terms }]);
        var solved = 0;
        var found = TierSearch.Best(pair, box => new(box.SeparateOrders(), Slack: 0 * solved++), default);

        // Each tier but the last holds one order, so a grid around the answer tries the boxes that were passed over.
        var rivals = Exhaustive.Combinations([
            .. found.Orders.Select(order => BruteForce.Steps(order - 60, order + 60, 120).ToArray()),
        ]);
        Assert.Equal((rivals.Max(orders => pair.Profit(orders)), 0), (pair.Profit(found.Orders), found.Slack));
        Assert.InRange(solved, 1, 100);
    }

    private static void StaysBelowTheBound(Scenario drawn)
    {
        // The paper's model sells the most of those that the bound is for.
        var options = drawn.Options with { Model = SubstitutionModel.Paper, OrderRule = OrderRule.Joint };
        if (drawn.Catalogue.TryPlan(options).IsFail || NetworkOf(drawn.Catalogue, options) is not { Length: > 1 } network)
            return;

        var best = network.Profit(JointOrders.Solve(network, default).Orders);
        Near.AtMost(best, MeanSpillBound.Of(network).Total, 1e-12 * drawn.Scale);
    }

    private static Network NetworkOf(Catalogue shop, PlanOptions options) =>
        new Problem(shop, options).NetworkOf(shop.Networks.Rows[0]).Capped();

    private static Catalogue Group(int size)
    {
        var random = new Random(size);
        Product[] products =
        [
            .. from i in Enumerable.Range(0, size)
            let likely = random.Next(20, 200)
            let cost = random.Next(2, 6)
            select new Product(
                $"p{i:00}",
                cost,
                cost * (1.5 + random.NextDouble()),
                new Triangle(0.6 * likely, likely, 1.4 * likely)
            ),
        ];
        return new Catalogue(products, SubstituteGroup.Links(products.Select(product => (product, random.Next(3, 8) / 10.0))));
    }
}
