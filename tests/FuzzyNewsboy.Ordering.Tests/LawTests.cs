using FuzzyNewsboy.Forecasting;

namespace FuzzyNewsboy.Ordering.Tests;

public class LawTests
{
    [Property(MaxTest = 150)]
    public Property With_no_supplies_an_order_is_a_plan_but_a_maximum_overrules_a_service_level() =>
        Prop.ForAll(
            Any.Scenario(
                Gen.OneOf(Generate.Chain(Generate.AnyShape, 1, 3), Generate.PackedNetwork(3).WithTerms(1).WithBudget())
            ),
            Any.Of(OrderRule.Separate, OrderRule.Joint),
            (scenario, rule) =>
            {
                var planning = scenario.Options with { OrderRule = rule };
                var options = Tonight with { Planning = planning, InferWhole = false };
                var (plan, orders) = (scenario.Catalogue.TryPlan(planning), new Assortment(scenario.Catalogue).TryOrder(options));
                InputError[] refusals = [.. plan.FailAsEnumerable()];
                if (refusals is [])
                    AreAlike(plan.SuccessAsEnumerable().Single(), orders.SuccessAsEnumerable().Single());
                else if (refusals[0].Field != "maxOrder")
                    Assert.Equal(refusals, orders.FailAsEnumerable().ToArray());
                else if (orders.SuccessAsEnumerable().SingleOrDefault() is { Products: var lines })
                    Assert.All(refusals, error => Assert.True(lines[error.Rows[0]].Marks.HasFlag(OrderMarks.ServiceLevelMissed)));
                else
                    Assert.Equal("budget", orders.FailAsEnumerable().Single().Field);
            }
        );

    [Theory]
    [InlineData(0, 1)]
    [InlineData(-2, 0)]
    public void With_a_history_it_is_the_plan_of_the_next_open_day(int today, int delivery)
    {
        string[] names = ["Milk", "Cream"];
        var history = new History(
            names.Select((name, seed) =>
                Sold(About(day => day.Is(DayOfWeek.Sunday) || day > today ? 0 : 40, seed), product: name)
            )
        );
        var forecasts = history.Forecast(new() { From = Day(delivery) });
        var catalogue = new Catalogue(forecasts.Forecasts.Select(one => new Product(one.Product, 1, 3, one.Demand!)));
        var orders = new Assortment(catalogue.WithProducts(names.Select(name => Milk(0) with { Name = name }))).Order(
            new() { History = history }
        );

        AreAlike(catalogue.Plan(Tonight.Planning with { Whole = true }), orders);
        Assert.All(orders.Products, line => Assert.Equal(Day(delivery), line.Delivery));
    }

    [Fact]
    public void A_group_is_the_links_that_a_plan_would_make_of_it()
    {
        Product[] products = [.. Enumerable.Range(1, 3).Select(k => new Product($"P{k}", k, 4, new Triangle(10 * k, 40, 70)))];
        var catalogue = new Catalogue(products, SubstituteGroup.Links(products.Select(product => (product, 0.6))));
        var supplies = products.Select(product => new Supply(product.Name) { Group = new("Loaves", 0.6) });

        AreAlike(catalogue.Plan(Tonight.Planning with { Whole = true }), new Assortment(new(products), supplies).Order(Tonight));
    }

    private static void AreAlike(Plan plan, OrderList orders) =>
        Assert.Equal(
            plan.Products.Select(line => (line.Product, line.Order, line.Spend, line.Profit, line.DecidedBy)),
            orders.Products.Select(line => (line.Product, line.Order, line.Spend, line.Profit, line.DecidedBy))
        );
}
