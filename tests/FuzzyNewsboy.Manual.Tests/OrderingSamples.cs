using FuzzyNewsboy.Ordering;

namespace FuzzyNewsboy.Manual.Tests;

public class OrderingSamples
{
    [Fact]
    public void Stock_sells_while_the_order_is_on_its_way()
    {
        // begin-snippet: Ordering
        var milk = new Product("Milk", cost: 0.8, price: 1.3, Triangle.Crisp(10));
        var supply = new Supply("Milk") { LeadTime = 3, ShelfLife = 7, OnHand = 26 };
        var line = new Assortment(new([milk]), [supply]).Order(new() { Today = new(2026, 3, 23) }).Products[0];

        Assert.Equal((6.0, 4.0), (line.StockAtDelivery, line.Order));
        // end-snippet
    }
}
