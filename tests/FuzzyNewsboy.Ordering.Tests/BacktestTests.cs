using FuzzyNewsboy.Forecasting;

namespace FuzzyNewsboy.Ordering.Tests;

public class BacktestTests
{
    private static readonly Supply Keeps = Daily with { LeadTime = 2, ShelfLife = 3, HoldingCost = 0.05 };

    private static readonly Series Sales = Sold(About(day => day.Is(DayOfWeek.Saturday) ? 14 : 6));

    [Fact]
    public void A_steady_demand_is_met_in_full_by_every_method()
    {
        var backtest = Just(Milk(0), Keeps).Backtest(From(Sold(_ => 10)), Day(-13));

        Assert.Equal((Day(-13), Day(0), 14), (backtest.From, backtest.To, backtest.Figures));
        Assert.All(backtest.Results, result => Assert.Equal((140.0, 0.0, 0.0), (result.Sold, result.Waste, result.LostSales)));
        Assert.Equal(280, backtest.Results[(int)StockMethod.LastWeekLessStock].Profit);
    }

    /// <summary>A shop that orders each night from a history that ends that night, and keeps its stock unit by unit.</summary>
    [Fact]
    public void It_earns_what_ordering_night_by_night_would_have()
    {
        var (units, cash, waste, lost) = (new List<int>(), 0.0, 0, 0);
        for (var today = -22; today < 0; today++)
        {
            var held = units
                .GroupBy(delivery => delivery, (delivery, batch) => (Key: delivery, Value: batch.Count()))
                .ToLookup(batch => batch.Key <= today);
            var supply = Keeps with
            {
                OnHand = held[true].Sum(batch => batch.Value),
                Expiring = [.. held[true].Select(batch => On(batch.Key + 2, batch.Value))],
                Arriving = [.. held[false].Select(batch => On(batch.Key, batch.Value))],
            };
            var known = new Series("Milk", Sales.Sales.Where(sale => sale.Date <= Day(today)));
            var order = today + 2 <= 0 ? (int)Line(Milk(0), supply, From(known)).Order : 0;
            units.AddRange(Enumerable.Repeat(today + 2, order));

            var (day, demand) = (
                today + 1,
                today + 1 < -20 ? 0 : (int)Sales.Sales.Single(sale => sale.Date == Day(today + 1)).Quantity!
            );
            var sold = Math.Min(demand, units.Count(delivery => delivery <= day));
            units.RemoveRange(0, sold);
            (lost, waste) = (lost + demand - sold, waste + units.RemoveAll(delivery => delivery + 2 == day));
            cash += 3 * sold - order - 0.05 * units.Count(delivery => delivery <= day);
        }

        var result = Just(Milk(0), Keeps).Backtest(From(Sales), Day(-20)).Results[(int)StockMethod.Order];
        Near.Equal(
            [cash + units.Count, waste, waste, lost, 2 * lost],
            [result.Profit, result.Waste, result.WasteCost, result.LostSales, result.LostSalesCost],
            1e-9
        );
    }

    [Fact]
    public void What_is_not_sold_expires_and_brings_its_salvage()
    {
        // Last week's 10 are ordered for a day that sells 4.
        var options = From(Sold(day => day == 0 ? 4 : 10));
        var result = Just(Milk(0).WithSalvage(0.25), Daily).Backtest(options, Day(0)).Results[(int)StockMethod.LastWeekLessStock];
        Assert.Equal((12 + 1.5 - 10, 6.0, 4.5), (result.Profit, result.Waste, result.WasteCost));
    }

    [Fact]
    public void Todays_stock_and_bookings_play_no_part() =>
        Assert.Equal(
            Just(Milk(0), Keeps).Backtest(From(Sales)),
            Just(Milk(99), Keeps with { OnHand = 500, Booked = [On(-3, 70)], Adjust = 1 }).Backtest(From(Sales))
        );

    [Fact]
    public void A_service_level_gives_way_to_the_maximum_order()
    {
        var backtest = Just(Milk(0), Keeps, new("Milk", maxOrder: 2, serviceLevel: 0.9)).Backtest(From(Sales), Day(-6));
        Assert.Equal((7, 14.0), (backtest.ServiceLevelsMissed, backtest.Results[0].Ordered));
    }
}
