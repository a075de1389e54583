using static System.DayOfWeek;

namespace FuzzyNewsboy.Ordering.Tests;

/// <summary>Cream earns less than milk, and all of its customers will take milk.</summary>
public class SubstituteTests
{
    private static readonly Supply Cream = new("Cream") { HoldingCost = 0 };

    [Fact]
    public void A_shortage_before_a_delivery_is_demand_for_the_substitute_on_that_day()
    {
        Assert.Equal(16, Orders(Daily, Cream with { LeadTime = 3 })[0]);
        Assert.Equal(12, Orders(Daily, Cream with { LeadTime = 3, OnHand = 4 })[0]);
    }

    [Fact]
    public void A_product_is_dropped_only_for_a_substitute_that_is_on_sale_on_its_days()
    {
        Assert.Equal([16, 0], Orders(Daily, Cream));
        Assert.Equal(6, Orders(Daily with { DeliveryDays = [Friday] }, Cream)[1]);
    }

    [Theory]
    [InlineData(0, 16)]
    [InlineData(13, 3)]
    [InlineData(100, 0)]
    public void Older_stock_serves_other_products_customers_too(double onHand, double order) =>
        Assert.Equal([order, 0], Orders(Daily with { ShelfLife = 3, OnHand = onHand, HoldingCost = 0.01 }, Cream));

    [Fact]
    public void A_share_too_small_to_matter_changes_neither_order_nor_profit()
    {
        var supply = Daily with { ShelfLife = 3, OnHand = 12 };
        var (milk, rules) = (Milk(new PoissonShape(10)) with { Penalty = 1 }, new BuyingRules("Milk", serviceLevel: 0.99));
        var catalogue = new Catalogue([milk, Milk(6) with { Name = "Cream" }], [new("Cream", "Milk", 1e-9)], [rules]);
        var (alone, linked) = (Line(milk, supply, rules: rules), new Assortment(catalogue, [supply]).Order(Tonight).Products[0]);

        Assert.Equal(alone.Order, linked.Order);
        Assert.Equal(alone.Profit, linked.Profit, precision: 6);
    }

    [Fact]
    public void Neither_the_threads_nor_the_order_of_the_rows_change_a_bit()
    {
        Product[] products = [.. Enumerable.Range(1, 4).Select(k => new Product($"P{k}", 1, 2 + k, new PoissonShape(3 * k)))];
        Supply[] supplies =
        [
            .. products.Select((product, k) =>
                new Supply(product.Name) { LeadTime = 1 + k / 2, ShelfLife = 2 + k, OnHand = 7, Group = new("All", 0.5) }
            ),
        ];
        var alone = Tonight with { Planning = Tonight.Planning with { MaxThreads = 1 } };

        Assert.Equal(
            new Assortment(new(products), supplies).Order(alone).Products,
            Enumerable.Reverse(new Assortment(new(Enumerable.Reverse(products)), supplies).Order(Tonight).Products)
        );
    }

    private static double[] Orders(Supply milk, Supply cream)
    {
        var catalogue = new Catalogue([Milk(10), new Product("Cream", 1, 2, Triangle.Crisp(6))], [new("Cream", "Milk", 1)]);
        return [.. new Assortment(catalogue, [milk, cream]).Order(Tonight).Products.Select(line => line.Order)];
    }
}
