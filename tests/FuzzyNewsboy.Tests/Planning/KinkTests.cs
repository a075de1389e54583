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
