using FuzzyNewsboy.Forecasting;

namespace FuzzyNewsboy.Ordering.Tests;

public class InputTests
{
    [Fact]
    public void A_value_out_of_range_is_refused_when_it_is_set()
    {
        IsRefused("leadTime", () => Daily with { LeadTime = 0 });
        IsRefused("leadTime", () => Daily with { LeadTime = Supply.LongestLeadTime + 1 });
        IsRefused("shelfLife", () => Daily with { ShelfLife = 0 });
        IsRefused("onHand", () => Daily with { OnHand = double.NaN });
        IsRefused("booked", () => Daily with { Booked = [On(1, -1)] });
        IsRefused("adjust", () => Daily with { Adjust = -1.5 });
        IsRefused("deliveryDays", () => Daily with { DeliveryDays = [(DayOfWeek)7] });
        IsRefused("closedDays", () => Tonight with { ClosedDays = Enum.GetValues<DayOfWeek>() });
    }

    [Fact]
    public void What_cannot_be_ordered_is_refused_with_its_cause()
    {
        var weekly = new Series("Milk", Enumerable.Range(-20, 20).Select(week => new Sale(Day(7 * week), 5)));
        var sundays = Daily with { DeliveryDays = [DayOfWeek.Sunday] };

        IsRefused("product", () => Just(Milk(1), new("Cream")));
        IsRefused("expiring", () => Just(Milk(1), Daily with { OnHand = 4, Expiring = [On(1, 5)] }));
        IsRefused("today", () => Line(Milk(1), Daily, new()));
        IsRefused("arriving", () => Line(Milk(1), Daily with { Arriving = [On(0, 5)] }));
        IsRefused("history", () => Line(Milk(1), Daily, From(weekly)));
        IsRefused("product", () => Line(Milk(1), Daily, From(Sold(_ => 1, shop: "North"), Sold(_ => 1, shop: "South"))));
        IsRefused("deliveryDays", () => Line(Milk(1), sundays, Tonight with { ClosedDays = [DayOfWeek.Sunday] }));
        IsRefused("history", () => Just(Milk(1), Daily).Backtest(Tonight));
    }

    [Fact]
    public void A_product_that_has_never_sold_keeps_its_own_demand()
    {
        var line = Line(Milk(12), Daily, From(Sold(_ => 0), Sold(_ => 9, product: "Cream")));
        Assert.Equal((12.0, true), (line.Order, line.Marks.HasFlag(OrderMarks.NotSelling)));
    }

    [Property(MaxTest = 200)]
    public Property Any_shape_stock_and_calendar_give_an_order_that_keeps_to_the_rules() =>
        Prop.ForAll(
            Any.Scenario(Gen.OneOf(Generate.Chain(Generate.AnyShape, 1, 2), Generate.PackedNetwork(3).WithTerms(1))),
            Gen.Choose(0, int.MaxValue).ToArbitrary(),
            (scenario, seed) =>
            {
                var random = new Random(seed);
                var supplies = scenario.Catalogue.Products.Select(product => new Supply(product.Name)
                {
                    LeadTime = random.Next(1, 5),
                    ShelfLife = random.GetItems<int?>([null, 1, 2, 4, 30], 1)[0],
                    DeliveryDays = random.GetItems(Enum.GetValues<DayOfWeek>(), random.Next(3)),
                    OnHand = random.Next(4) * product.Demand.ExpectedValue(),
                });
                var options = Tonight with { Planning = scenario.Options with { OrderRule = OrderRule.Joint } };
                var lines = new Assortment(scenario.Catalogue, supplies).Order(options).Products;

                Assert.All(lines, line => Assert.True(line.Order >= 0 && double.IsFinite(line.Profit + line.Waste + line.Spend)));
                Assert.All(scenario.Catalogue.Rules, rules =>
                    Assert.Equal(
                        OrderLimit.None,
                        rules.BrokenBy(lines.Single(line => line.Product == rules.Product).Order, service: 1)
                    )
                );
            }
        );

    private static void IsRefused(string field, Func<object> make) =>
        Assert.Equal(field, Assert.Throws<InvalidInputException>(make).Errors.Single().Field);
}
