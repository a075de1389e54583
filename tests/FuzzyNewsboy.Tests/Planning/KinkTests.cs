namespace FuzzyNewsboy.Tests;

/// <summary>With step demand the total is piecewise linear, so every optimum lies at a kink.</summary>
public class KinkTests
{
    public static IEnumerable<object[]> Cases =>
        from model in Enum.GetValues<SubstitutionModel>()
        from length in new[] { 2, 3 }
        from tau in new[] { 1, 0.5, 0.25 }
        select new object[] { model, length, tau };

    [Fact]
    public void Poisson_five_spilling_to_eight_orders_exactly_three_and_nine()
    {
        Product premium = new("a", 10, 15, new PoissonShape(5)),
            standard = new("b", 6, 10, new PoissonShape(8));
        var plan = new Catalogue([premium, standard], [new("a", "b", 1)]).Plan(Joint(SubstitutionModel.Independent));
        Assert.Equal([3, 9], plan.Products.Select(product => product.Order));
        Near.Relative(Math.Exp(-5) * (1 + 5 + 25 / 2.0 + 125 / 6.0), plan.Products[0].Service);

        var pair = new Pair(premium, standard, 1).Plan(SubstitutionModel.Independent, OrderRule.Joint);
        Assert.Equal((3, 9), (pair.PremiumOrder, pair.SubstituteOrder));
    }

    [Theory]
    [MemberData(nameof(Cases))]
    public void No_order_is_left_a_hair_off_a_step(SubstitutionModel model, int length, double tau)
    {
        var random = new Random(length);
        for (var shop = 0; shop < 12; shop++)
        {
            var catalogue = new Catalogue(
                Enumerable.Range(0, length).Select(i => Stepped($"p{i}", random)),
                Enumerable.Range(1, length - 1).Select(i => new Link($"p{i - 1}", $"p{i}", tau))
            );

            // Every kink of the exact models is at a multiple of τ², which these τ make a whole number of sixteenths. The paper's
            // also has one where the threshold d₂₀ is on a step, however little spills.
            var products = catalogue.Plan(Joint(model)).Products;
            Assert.All(
                products,
                (product, i) =>
                {
                    var threshold =
                        product.Order - (i > 0 && model == SubstitutionModel.Paper ? tau * products[i - 1].Shortage : 0);
                    Assert.True(
                        Off(product.Order) is 0 or > 1e-6 || (threshold < product.Order && Off(threshold) < 1e-13),
                        $"{product}"
                    );
                }
            );
        }
    }

    [Theory]
    [InlineData(OrderRule.Separate)]
    [InlineData(OrderRule.Joint)]
    public void A_budget_that_runs_out_at_a_step_reaches_it(OrderRule orderRule)
    {
        for (var cents = 1; cents < 60; cents++)
        {
            var product = new Product("a", cents / 100.0, 10, new Samples([3, 7, 11, 13, 29]));
            var plan = new Catalogue([product]).Plan(new() { OrderRule = orderRule, Budget = 7 * cents / 100.0 });
            Assert.Equal(7, plan.Products[0].Order);
            Near.Relative(0.4, plan.Products[0].Service);
        }
    }

    [Theory]
    [InlineData(SubstitutionModel.Independent, 1.2, null, 10, 30)]
    [InlineData(SubstitutionModel.Independent, 0.8, 24.0, 22, 24)]
    [InlineData(SubstitutionModel.Paper, 1, null, 10, 25.005)]
    [InlineData(SubstitutionModel.Paper, 0.8, 22.0, 22, 22)]
    public void A_kink_of_one_order_is_followed_along_the_link(SubstitutionModel model, double cost, double? cap, int a, double b)
    {
        // The substitute's own 20, and the spill of half of 30 − a (or of its mean), just empty its stock. The rare demands add
        // kinks that must not be taken.
        double[] premium = [.. Enumerable.Repeat(10.0, 499), 20, .. Enumerable.Repeat(30.0, 500)];
        var own = new Samples([1, 20.7, 21.3, .. Enumerable.Repeat(20.0, 997)]);
        Product[] products = [new("a", cost, 2, new Samples(premium)), new("b", 0.2, 2, own)];
        BuyingRules[] rules = [new("a"), new("b", maxOrder: cap)];
        var chain = Chains.ChainOf(new(products, [new("a", "b", 0.5)], [0], 0.5, model) { Rules = rules });
        foreach (var miss in new[] { 1e-3, -1e-7 })
            Assert.Equal([a, b], KinkSnap.Of(chain, [a + miss, b - Math.Abs(miss)], chain.Scale(), default));
        Assert.Equal([a + 0.1, b - 0.1], KinkSnap.Of(chain, [a + 0.1, b - 0.1], chain.Scale(), default));
    }

    [Theory]
    [InlineData(1e-9)]
    [InlineData(1e9)]
    public void A_kink_wins_a_tie_and_a_large_neighbour_widens_the_window(double unit)
    {
        // Any order from 10 to 30 earns the same.
        Product[] products = [new("a", unit, 2 * unit, new Samples([10, 30])), new("b", 0, 0, Triangle.Crisp(1e4))];
        var chain = Chains.ChainOf(new(products, [new("a", "b", 0.5)], [0], 0.5, SubstitutionModel.Independent));
        Assert.Equal([10, 5000], KinkSnap.Of(chain, [10.25, 5000], chain.Scale(), default));
        Assert.Equal([30, 5000], KinkSnap.Of(chain, [29.75, 5000], chain.Scale(), default));
    }

    [Fact]
    public void A_products_own_kinks_are_its_steps_its_breaks_and_its_ends_each_once_and_only_if_allowed()
    {
        var terms = new Terms(orderCost: 1, priceBreaks: [new(12, 0.5)]);
        var stock = new Stock(new("a", 1, 2, new Samples([10, 30])), 0.5, AllowedOrders.Any.UpTo(20), terms);
        Assert.Equal([0, 10, 12, 20], KinkSnap.OwnKinks(stock, order: 15, window: 15).Order());
        Assert.Equal([12], KinkSnap.OwnKinks(stock, order: 15, window: 3));

        var withMinimum = stock with { Allowed = new(default, Least: 4, Most: 20, AllowsZero: true) };
        Assert.Equal([0, 4], KinkSnap.OwnKinks(withMinimum, order: 2, window: 2));
    }

    [Theory]
    [InlineData(20.001, 20.001)]
    [InlineData(20.01, 20)]
    public void On_a_tie_an_orders_own_kink_beats_a_links_and_that_beats_no_kink(double ownKink, double expected)
    {
        // The substitute costs and earns nothing. Its demand of 10, and half of the premium's 20 short, make a kink at 20.
        Product[] products = [new("a", 1, 2, new Samples([10, 30])), new("b", 0, 0, new Samples([10, ownKink]))];
        var chain = Chains.ChainOf(new(products, [new("a", "b", 0.5)], [0], 0.5, SubstitutionModel.Independent));
        Assert.Equal([10, expected], KinkSnap.Of(chain, [10, 19.9999], chain.Scale(), default));
    }

    private static double Off(double order) => Math.Abs(order - Math.Round(16 * order) / 16);

    private static PlanOptions Joint(SubstitutionModel model) => new() { Model = model, OrderRule = OrderRule.Joint };

    private static Product Stepped(string name, Random random)
    {
        var cost = random.Next(2, 12);
        FuzzyNumber demand =
            random.Next(2) == 0
                ? new PoissonShape(random.Next(2, 30))
                : new Samples(Enumerable.Range(0, 7).Select(_ => (double)random.Next(40)));
        return new Product(name, cost, cost + 1 + 7 * random.NextDouble(), demand);
    }
}
