namespace FuzzyNewsboy.Tests;

public class FuzzyProfitTests
{
    [Fact]
    public void One_product_follows_equation_4()
    {
        var profit = Example.Premium.FuzzyProfit(450);
        Assert.Equal(
            (new Interval(1500, 2250), new Interval(1875, 2250), new Interval(2250, 2250)),
            (profit.Support, profit.Cut(0.25), profit.Core)
        );
        Assert.Equal([0.5], profit.Kinks);
        Near.Relative(Example.Premium.Evaluate(450).Profit, profit.ExpectedValue());
    }

    [Fact]
    public void With_a_penalty_the_worst_case_can_be_high_demand()
    {
        var profit = new Product("a", 10, 15, new Triangle(400, 500, 600), penalty: 20).FuzzyProfit(450);
        Assert.Equal((new Interval(-750, 2250), new Interval(1250, 1250)), (profit.Support, profit.Core));
    }

    [Fact]
    public void A_worst_case_that_briefly_changes_ends_is_in_the_mean()
    {
        // Low demand loses 10 − 10α² and high demand 13.009 − 11α, which is less only from 0.51 to 0.59.
        var product = new Product("a", 0, 1, new PowerShape(0, 10, 12.009, 23.009, 0.5, 1), penalty: 1);
        Assert.All([product.FuzzyProfit(10), new Catalogue([product]).FuzzyProfit([10])], profit =>
            Near.Relative(10 - 7.509 - 10 * 4.0 / 3 * 0.04 * 0.04 * 0.04, profit.ExpectedInterval().Low)
        );
    }

    [Fact]
    public void A_best_case_that_briefly_changes_links_is_in_the_mean()
    {
        // Spilling into c gives 83 − 10α. Spilling into b gives min(82 − 8α, 90 − 22α), which leads from ½ to 7/12.
        Product[] products =
        [
            new("a", 0, 1, new Trapezoid(0, 8, 11, 15), penalty: 2),
            new("b", 0, 5, new Trapezoid(1, 12, 13, 17)),
            new("c", 0, 0, new Trapezoid(4, 6, 7, 11), penalty: 2),
        ];
        var profit = new Catalogue(products, [new("a", "b", 1, 9), new("b", "c", 1, 5)]).FuzzyProfit([8, 12, 7]);
        Near.Relative(78 + 1.0 / 168, profit.ExpectedInterval().High, 1e-10);
    }

    [Fact]
    public void A_spill_that_briefly_empties_the_stock_is_in_the_mean()
    {
        // At most 13.009 − 11α spill. At most 10 − 10α² are spare, which is more only from 0.51 to 0.59.
        var pair = new Pair(
            new Product("a", 0, 0, new Trapezoid(0, 0, 2.009, 13.009)),
            new Product("b", 0, 0, new PowerShape(0, 10, 10, 10, 0.5, 1)),
            tau: 1,
            substitutePrice: 1
        );
        Near.Relative(20.0 / 3 - 10 * 4.0 / 3 * 0.04 * 0.04 * 0.04, pair.FuzzyProfit(0, 10).ExpectedInterval().High, 1e-10);
    }

    [Fact]
    public void Cuts_that_nest_only_to_within_rounding_keep_their_mean()
    {
        var pair = new Pair(
            new Product("a", 1, 2, new Samples([25 * 1e-6]), salvage: 1),
            new Product("b", 6, 12, new Samples([0, 12 * 1e-6, 17 * 1e-6])),
            0.5
        );
        Near.Equal(77.625e-6, pair.FuzzyProfit(0, 13.8125e-6).ExpectedValue(), 1e-15);
    }

    [Fact]
    public void A_small_profit_on_a_huge_curved_demand_has_a_mean()
    {
        var narrow = new PowerShape(1e9, 1e9, 1e9, 1e9 + 1, 1, 2);
        var product = new Product("a", 0, 0, narrow, salvage: -1);
        Near.Equal(-5.0 / 6, product.FuzzyProfit(1e9 + 1).ExpectedValue(), 1e-6);
        Near.Equal(-5.0 / 6, new Catalogue([product]).FuzzyProfit([1e9 + 1]).ExpectedValue(), 1e-6);
        Near.Equal(1.0 / 6, (narrow - 1e9).ExpectedValue(), 1e-6);
    }

    [Property(Arbitrary = [typeof(Pairs)], MaxTest = 150)]
    public void Together_is_the_mean_of_the_fuzzy_profit_when_profit_rises_with_demand(Scenario s)
    {
        Product[] products = [.. s.Products.Select(p => p with { Penalty = 0 })];
        var pair = new Pair(products[0], products[1], s.Pair.Tau, Math.Min(s.Pair.SubstitutePrice, products[1].Price));
        Near.Equal(
            pair.Evaluate(s.Orders[0], s.Orders[1], SubstitutionModel.Together, s.Optimism).Profit,
            pair.FuzzyProfit(s.Orders[0], s.Orders[1]).ExpectedValue(s.Optimism),
            1e-9 * s.Scale
        );
    }

    /// <summary>With whole cuts and orders and τ of ½ or 1, every vertex of the profit lies on a grid of halves.</summary>
    [Property(Arbitrary = [typeof(SmallWholeChains)], MaxTest = 600)]
    public void Cuts_are_the_extremes_of_the_realised_profit(Scenario s)
    {
        double[] profits =
        [
            .. s
                .Products.Aggregate(Enumerable.Repeat(Array.Empty<double>(), 1), (partial, product) =>
                    from demands in partial
                    from halves in Enumerable.Range(0, 2 * (int)product.Demand.Support.Width + 1)
                    select (double[])[.. demands, product.Demand.Support.Low + halves / 2.0]
                )
                .Select(demands => BruteForce.Realised(s, demands)),
        ];
        var cut = (
            s.Products.Length == 1 ? s.Products[0].FuzzyProfit(s.Orders[0]) : s.Catalogue.FuzzyProfit(s.Orders)
        ).Support;
        Near.Equal(profits.Min(), cut.Low, 1e-12 * s.Scale, "worst");
        Near.Equal(profits.Max(), cut.High, 1e-12 * s.Scale, "best");
    }

    /// <summary>
    /// The penalty outweighs a spilled sale, which outweighs an own one: the best case is where the least spill just
    /// empties the stock.
    /// </summary>
    [Fact]
    public void An_extreme_can_lie_inside_the_substitutes_cut()
    {
        var pair = new Pair(
            new Product("a", 0, 0, Trapezoid.Between(14, 30), penalty: 10),
            new Product("b", 0, 1, Trapezoid.Between(0, 20)),
            tau: 0.5,
            substitutePrice: 4
        );
        Assert.Equal(-40 + 13 + 4 * 2, pair.FuzzyProfit(10, 15).Support.High);

        // With no penalty, it is where the greatest spill does.
        var free = new Pair(new Product("a", 0, 0, pair.Premium.Demand), pair.Substitute, tau: 0.5, substitutePrice: 4);
        Assert.Equal(5 + 4 * 10, free.FuzzyProfit(10, 15).Support.High);
    }

    /// <summary>
    /// Here a spilled sale outweighs the penalty, so the best case is where the spill just fills the smallest gap.
    /// </summary>
    [Fact]
    public void An_extreme_can_lie_inside_the_premium_products_cut()
    {
        var pair = new Pair(
            new Product("a", 0, 0, Trapezoid.Between(0, 40), penalty: 1),
            new Product("b", 0, 10, Trapezoid.Between(2, 9)),
            tau: 0.5
        );
        Assert.Equal(150 - 12, pair.FuzzyProfit(10, 15).Support.High);
    }

    [Fact]
    public void A_catalogue_adds_its_chains_in_any_row_order()
    {
        var single = new Product("x", 1, 3, new Triangle(0, 10, 20));
        var profit = new Catalogue([Example.Standard, single, Example.Premium], [new Link("P-I", "P-II", 1)]).FuzzyProfit([
            680,
            5,
            450,
        ]);
        var sum = Example.Pair.FuzzyProfit(450, 680) + single.FuzzyProfit(5);
        Assert.All(BruteForce.Steps(0, 1, 4), alpha => Assert.Equal(sum.Cut(alpha), profit.Cut(alpha)));
        Assert.Equal([0.5, 0.8], profit.Kinks);
        Assert.Equal(default, new Catalogue([]).FuzzyProfit([]).Support);
    }

    private static class SmallWholeChains
    {
        public static Arbitrary<Scenario> Scenarios() =>
            Any.Scenario(
                from chain in Generate.Chain(_ => Interval, 1, 3)
                from orders in Generate.Fraction(0, 11).ArrayOf(chain.Products.Length)
                from taus in Gen.Elements(1, 0.5, 1, 0).ArrayOf(chain.Links.Length)
                select chain with { Orders = orders, Links = [.. chain.Links.Zip(taus, (link, tau) => link with { Tau = tau })] }
            );

        private static Gen<FuzzyNumber> Interval =>
            from low in Gen.Choose(0, 5)
            from width in Gen.Choose(0, 6)
            select (FuzzyNumber)Trapezoid.Between(low, low + width);
    }
}
