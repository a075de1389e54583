using static System.DayOfWeek;

namespace FuzzyNewsboy.Ordering.Tests;

public class CalendarTests
{
    private static readonly Supply TwiceAWeek = Daily with { DeliveryDays = [Monday, Thursday] };

    [Theory]
    [InlineData(1, 3, 6, 2, false)]
    [InlineData(3, 3, 6, 0, true)]
    [InlineData(4, 7, 9, 3, false)]
    [InlineData(90, 91, 93, 1, false)]
    public void An_order_is_for_the_first_delivery_in_reach(int lead, int delivery, int until, int orderBy, bool isDue)
    {
        var line = Line(Milk(10), TwiceAWeek with { LeadTime = lead });
        Assert.Equal((Day(delivery), Day(until), Day(orderBy), isDue), (line.Delivery, line.Until, line.OrderBy, line.IsDue));
        Assert.Equal((10.0 * (until - delivery + 1), 10.0 * (until - delivery + 1)), (line.Order, line.DemandMean));
    }

    [Fact]
    public void Saturdays_order_is_for_Monday_and_is_due_if_the_shop_closes_on_Sunday()
    {
        var line = Line(Milk(10), Daily, new() { Today = Day(5), ClosedDays = [Sunday] });
        Assert.Equal((Day(7), Day(6), true, 10.0), (line.Delivery, line.OrderBy, line.IsDue, line.Order));
    }

    [Fact]
    public void A_closed_day_has_no_demand_but_ages_the_stock()
    {
        var supply = Daily with { ShelfLife = 2, OnHand = 8 };
        var saturday = new OrderOptions { Today = Day(5) };
        Assert.Equal(2, Line(Milk(10), supply, saturday).Order);
        Assert.Equal(10, Line(Milk(10), supply, saturday with { ClosedDays = [Sunday] }).Order);
        Assert.Equal(30, Line(Milk(10), TwiceAWeek, Tonight with { ClosedDays = [Sunday] }).Order);
    }

    [Theory]
    [InlineData(0.0)]
    [InlineData(null)]
    public void The_history_shows_a_closed_weekday_by_zeros_or_by_no_rows(double? onSundays)
    {
        var open = About(_ => 40);
        var options = From(Sold(day => day.Is(Sunday) ? onSundays : open(day))) with { Today = Day(-2) };
        Assert.Equal(Day(0), Line(Milk(0), Daily, options).Delivery);
    }

    [Fact]
    public void A_slow_seller_does_not_look_closed() =>
        Assert.Equal(Day(1), Line(Milk(0), Daily, From(Sold(About(_ => 0.1)))).Delivery);

    [Fact]
    public void Each_shop_has_its_own_open_days()
    {
        var options = From(Sold(About(_ => 40), shop: "North"), Sold(About(day => day.Is(Tuesday) ? 0 : 40), shop: "South"));
        Assert.Equal(Day(1), Line(Milk(0), Daily with { Shop = "North" }, options).Delivery);
        Assert.Equal(Day(2), Line(Milk(0), Daily with { Shop = "South" }, options).Delivery);
    }

    [Fact]
    public void The_longest_lead_time_and_life_can_be_ordered_for()
    {
        var supply = new Supply("Milk") { LeadTime = Supply.LongestLeadTime, DeliveryDays = [Saturday], ShelfLife = 36_525 };
        var line = Line(Milk(0), supply, From(Sold(About(_ => 40))));
        Assert.Equal(Day(96), line.Delivery);
        Assert.InRange(line.Order, line.DemandHigh, 2 * line.DemandHigh);
    }

    [Fact]
    public void An_order_that_is_not_yet_due_takes_none_of_the_budget()
    {
        var catalogue = new Catalogue([Milk(10), Milk(10) with { Name = "Cream", Price = 9 }]);
        var assortment = new Assortment(catalogue, [TwiceAWeek with { Product = "Cream" }]);
        var orders = assortment.Order(Tonight with { Planning = new() { Budget = 7 } });
        Assert.Equal([(7.0, true), (40.0, false)], orders.Products.Select(line => (line.Order, line.IsDue)));
    }
}
