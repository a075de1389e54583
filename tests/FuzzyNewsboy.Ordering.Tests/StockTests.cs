using FuzzyNewsboy.Forecasting;
using MathNet.Numerics.Distributions;

namespace FuzzyNewsboy.Ordering.Tests;

public class StockTests
{
    private static readonly Supply Keeps = Daily with { LeadTime = 3, ShelfLife = 5 };

    [Theory]
    [InlineData(0, 0)]
    [InlineData(20, 0)]
    [InlineData(26, 6)]
    [InlineData(90, 70)]
    public void Stock_on_hand_sells_while_the_order_is_on_its_way(double onHand, double left)
    {
        var line = Line(Milk(10), Keeps with { OnHand = onHand, HoldingCost = 0.01 });
        Assert.Equal((left, Math.Max(0, 10 - left)), (line.StockAtDelivery, line.Order));
    }

    [Fact]
    public void The_oldest_sells_first_and_what_expires_is_gone()
    {
        var line = Line(Milk(10), Keeps with { OnHand = 64, Expiring = [On(1, 50)], HoldingCost = 0.01 });
        Assert.Equal((4.0, 6.0), (line.StockAtDelivery, line.Order));
    }

    [Fact]
    public void Sales_lost_before_an_arrival_take_none_of_it()
    {
        var line = Line(Milk(10), Keeps with { Arriving = [On(2, 13)], HoldingCost = 0.01 });
        Assert.Equal((3.0, 7.0, OrderMarks.ShortBeforeDelivery), (line.StockAtDelivery, line.Order, line.Marks));
    }

    [Fact]
    public void What_is_on_order_without_a_date_arrives_tomorrow() =>
        Assert.Equal(
            Line(Milk(new PoissonShape(10)), Keeps with { Arriving = [On(1, 20), On(2, 5)] }),
            Line(
                Milk(new PoissonShape(10)),
                Keeps with
                {
                    Arriving = [On(2, 5)],
                },
                rules: new("Milk") { Terms = new(onOrder: 25) }
            )
        );

    [Fact]
    public void With_no_count_the_stock_is_what_the_last_day_left()
    {
        var counted = new Series("Milk", Sold(_ => 10).Sales.Select(sale => sale with { Stock = 17 }));
        var supply = Daily with { ShelfLife = 3 };

        Assert.Equal(7, Line(Milk(0), supply, From(counted)).StockAtDelivery);
        Assert.Equal(0, Line(Milk(0), supply with { OnHand = 0 }, From(counted)).StockAtDelivery);
        Assert.Equal(0, Line(Milk(0), Daily, From(counted)).StockAtDelivery);
        Assert.Equal(OrderMarks.StockUnknown, Line(Milk(0), supply, From(Sold(_ => 10))).Marks);
    }

    [Fact]
    public void Bookings_come_on_top_of_the_corrected_demand()
    {
        var supply = Daily with { Adjust = 0.2, Booked = [On(1, 100), On(9, 500)] };
        Assert.Equal(112, Line(Milk(10), supply).Order);
        Assert.Equal(184, Line(Milk(10), supply with { DeliveryDays = [DayOfWeek.Tuesday] }).Order);
    }

    [Fact]
    public void Independent_days_add_up_as_they_should()
    {
        var line = Line(Milk(new PoissonShape(6)), Daily with { DeliveryDays = [DayOfWeek.Tuesday] });
        var leftover = Enumerable.Range(0, 45).Sum(sold => (45 - sold) * Poisson.PMF(42, sold));

        Assert.Equal((Quantile(0.1), Quantile(2.0 / 3), Quantile(0.9)), (line.DemandLow, line.Order, line.DemandHigh));
        Near.Equal([42, leftover, 3 * (45 - leftover) - 45], [line.DemandMean, line.Waste, line.Profit], 0.15);

        static double Quantile(double level) => Enumerable.Range(0, 99).First(sold => Poisson.CDF(42, sold) >= level);
    }

    [Fact]
    public void Stock_at_delivery_is_a_mean_over_the_demand()
    {
        var expected = Enumerable.Range(0, 12).Sum(sold => (12 - sold) * Poisson.PMF(10, sold));
        Near.Equal(expected, Line(Milk(new PoissonShape(5)), Keeps with { OnHand = 12 }).StockAtDelivery, 0.02);
    }
}
