using FuzzyNewsboy.Forecasting;
using MathNet.Numerics.Distributions;

namespace FuzzyNewsboy.Ordering.Tests;

/// <summary>One product, ordered on a Monday evening. Days are counted from that Monday.</summary>
internal static class Grocer
{
    public static readonly OrderOptions Tonight = new() { Today = Day(0) };

    public static readonly Supply Daily = new("Milk") { HoldingCost = 0 };

    public static DateOnly Day(int day) => new DateOnly(2026, 3, 23).AddDays(day);

    public static DatedQuantity On(int day, double quantity) => new(Day(day), quantity);

    public static Product Milk(FuzzyNumber demand) => new("Milk", 1, 3, demand);

    public static Product Milk(double certainDemand) => Milk(Triangle.Crisp(certainDemand));

    public static Assortment Just(Product product, Supply supply, BuyingRules? rules = null) =>
        new(new([product], [], rules is null ? [] : [rules]), [supply]);

    public static OrderLine Line(Product product, Supply supply, OrderOptions? options = null, BuyingRules? rules = null) =>
        Just(product, supply, rules).Order(options ?? Tonight).Products[0];

    /// <summary>Sales for so many days, up to and including today. A day whose figure is null has no row.</summary>
    public static Series Sold(Func<int, double?> on, int days = 84, string product = "Milk", string? shop = null) =>
        new(
            product,
            [
                .. Enumerable
                    .Range(1 - days, days)
                    .Select(day => new Sale(Day(day), on(day)))
                    .Where(sale => sale.Quantity is not null),
            ]
        )
        {
            Shop = shop,
        };

    public static Func<int, double?> About(Func<int, double> mean, int seed = 1)
    {
        var random = new Random(seed);
        return day => mean(day) > 0 ? Poisson.Sample(random, mean(day)) : null;
    }

    public static OrderOptions From(params Series[] series) => new() { History = new(series) };

    public static bool Is(this int day, DayOfWeek weekday) => Day(day).DayOfWeek == weekday;
}
