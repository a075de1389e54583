namespace FuzzyNewsboy.Tests;

public class ProductTests
{
    [Theory]
    [InlineData(10, 15, 1400.0 / 3, OrderCase.RisingSide)]
    [InlineData(5, 10, 500, OrderCase.RisingSide)]
    [InlineData(2, 10, 560, OrderCase.FallingSide)]
    [InlineData(0, 10, 600, OrderCase.FallingSide)]
    [InlineData(10, 10, 0, OrderCase.Nothing)]
    [InlineData(0, 0, 0, OrderCase.Nothing)]
    public void Proposition_1_gives_the_order_and_its_case(double cost, double price, double order, OrderCase expected)
    {
        var product = new Product("a", cost, price, new Triangle(400, 500, 600));
        Near.Relative(order, product.BestOrder());
        Assert.Equal(expected, product.BestOrderCase());
    }

    [Fact]
    public void An_outcome_has_every_figure() =>
        Assert.Equal(
            new Outcome
            {
                Order = 450,
                Sales = 443.75,
                Leftover = 6.25,
                Shortage = 56.25,
                Service = 0.25,
                Profit = 15 * 443.75 + 2 * 6.25 - 3 * 56.25 - 4500,
            },
            new Product("a", 10, 15, new Triangle(400, 500, 600), salvage: 2, penalty: 3).Evaluate(450)
        );

    [Fact]
    public void Salvage_and_penalty_enter_the_ratio_and_the_fuzzy_profit()
    {
        var product = new Product("a", 10, 15, new Triangle(400, 500, 600), salvage: 2, penalty: 3);
        Assert.Equal(0.5, product.CriticalRatio);
        Assert.Equal(new Interval(15 * 400 + 2 * 50 - 4500, 5 * 450), product.FuzzyProfit(450).Support);
        Assert.Equal(5 * 450 - 3 * 50, product.FuzzyProfit(450).Core.Low);
    }

    [Fact]
    public void Sales_keep_their_digits_far_from_the_demand()
    {
        var product = new Product("a", 1, 2, new Triangle(0.1, 0.2, 0.3));
        Near.Equal(0.2, product.Evaluate(1e15).Sales, 1e-16);
        Assert.Equal(1e-20, product.Evaluate(1e-20).Sales);
    }

    [Property(Arbitrary = [typeof(Singles)])]
    public void Units_are_conserved(Scenario s)
    {
        var outcome = s.Products[0].Evaluate(s.Orders[0], s.Optimism);
        Near.Equal(s.Orders[0], outcome.Sales + outcome.Leftover, 1e-12 * s.Quantity);
        Near.Equal(s.Products[0].Demand.ExpectedValue(s.Optimism), outcome.Sales + outcome.Shortage, 1e-12 * s.Quantity);
    }

    [Fact]
    public void The_classical_newsvendor_matches_stockpyl()
    {
        var normal = new Product("a", 0.3, 1, new NormalShape(50, 8), salvage: 0.12);
        Near.Equal(56.603955927, normal.BestOrder(), 1e-9);
        Near.Equal(33.002394807, normal.Evaluate(normal.BestOrder()).Profit, 1e-9);
        Near.Equal(27.643868447, normal.Evaluate(40).Profit, 1e-9);

        var poisson = new Product("a", 0.3, 1, new PoissonShape(50), salvage: 0.12);
        Assert.Equal(56, poisson.BestOrder());
        Near.Equal(33.202764788, poisson.Evaluate(56).Profit, 1e-9);
    }

    [Fact]
    public void Uniform_demand_matches_NewsvendorModel_jl()
    {
        var product = new Product("a", 4, 5.5, new Triangle(0, 30, 60));
        Near.Equal(16.363636364, product.BestOrder(), 1e-9);
        Assert.Equal(16, new Catalogue([product]).Plan(new() { Whole = true }).Products[0].Order);
    }

    [Fact]
    public void A_product_lists_every_error()
    {
        var negative = new Triangle(-1, 0, 1);
        Errors.Are(
            () => new Product(" ", -1, double.NaN, negative, double.NegativeInfinity, -2),
            Product.Create(" ", -1, double.NaN, negative, double.NegativeInfinity, -2),
            "name is empty: must be a product's name",
            "cost is -1: must be at least 0",
            "price is NaN: must be a finite number, at most 1e100 in size",
            "salvage is -Infinity: must be a finite number, at most 1e100 in size",
            "penalty is -2: must be at least 0",
            "demand is -1: must never be below 0"
        );
        Errors.Are(
            () => new Product("a", 3, 5, null!, salvage: 4),
            "salvage is 4: must be at most the cost, 3",
            "demand is null: must be given"
        );
        Errors.Are(() => new Product("a", 5, 3, Triangle.Crisp(1), salvage: 4), "salvage is 4: must be at most the price, 3");
        Errors.On(() => new Product("a", -1, 3, Triangle.Crisp(1)), "cost");
        Errors.On(() => new Product("a", 1, -3, Triangle.Crisp(1)), "price");
        Errors.On(() => new Product("a", 1, 3, new NormalShape(1e100, 1e100)), "demand");
        Errors.On(() => Example.Premium.Evaluate(-1, double.NaN), "order", "optimism");
        Errors.On(() => Example.Premium.BestOrder(1.1), "optimism");
        Errors.On(() => Example.Premium.BestOrderCase(-0.1), "optimism");
        Errors.On(() => Example.Premium.FuzzyProfit(double.PositiveInfinity), "order");
        Assert.Equal(Example.Premium, Errors.Valid(Product.Create("P-I", 10, 15, new Triangle(400, 500, 600))));
        Assert.Equal(1e100, new Product("a", 1e100, 1e100, Triangle.Crisp(1e100), 1e100).Salvage);
    }

    [Fact]
    public void An_exception_names_the_argument_and_counts_errors_past_twenty()
    {
        Assert.Equal("cost", Assert.Throws<InvalidInputException>(() => new Product("a", -1, 1, Triangle.Crisp(1))).ParamName);
        Assert.Equal(20, Lines(20).Length);
        Assert.Equal(21, Lines(23).Length);
        Assert.StartsWith("… and 3 more", Lines(23)[^1], StringComparison.Ordinal);
        Assert.EndsWith("size (Parameter 'values')", Lines(20)[^1], StringComparison.Ordinal);

        static string[] Lines(int errors) =>
            Assert.Throws<InvalidInputException>(() => new Samples(Enumerable.Repeat(double.NaN, errors))).Message.Split('\n');
    }
}
