namespace FuzzyNewsboy.Ordering;

/// <summary>One product's stock and accounts under one method. Days are day numbers.</summary>
internal sealed class Books(Item item)
{
    // In order of delivery, which is also that of expiry.
    private readonly List<(Lot Lot, double UnitCost)> lots = [];

    private double cash,
        ordered,
        sold,
        waste,
        wasteCost,
        lost;
    private int days,
        covered;

    /// <summary>The stock on hand and on order, in days from today.</summary>
    public IEnumerable<Lot> Lots(int today) =>
        lots.Select(one => one.Lot with { First = one.Lot.First - today, Last = one.Lot.Last - today });

    public void Buy(Lot lot)
    {
        if (lot.Quantity <= 0)
            return;

        var tariff = new Tariff(item.Product.Cost, item.Rules.Terms);
        lots.Add((lot, tariff.UnitCost(lot.Quantity)));
        (cash, ordered) = (cash - tariff.Spend(lot.Quantity), ordered + lot.Quantity);
    }

    /// <summary>Serves its own customers, and returns the demand that it turns away.</summary>
    public double Serve(int day, double demand)
    {
        var unmet = Sell(day, demand, item.Product.Price);
        (cash, lost) = (cash - item.Product.Penalty * unmet, lost + unmet);
        (days, covered) = (days + 1, covered + (unmet <= Holdings.Rounding * demand ? 1 : 0));
        return unmet;
    }

    /// <summary>Sells the oldest first, and returns the demand that is left.</summary>
    public double Sell(int day, double demand, double price)
    {
        for (var k = 0; k < lots.Count && demand > 0; k++)
        {
            var (lot, unitCost) = lots[k];
            var taken = lot.IsOnSale(day) ? Math.Min(lot.Quantity, demand) : 0;
            lots[k] = (lot with { Quantity = lot.Quantity - taken }, unitCost);
            (demand, sold, cash) = (demand - taken, sold + taken, cash + price * taken);
        }

        return demand;
    }

    /// <summary>Throws out what has expired, and pays to keep the rest overnight.</summary>
    public void Close(int day)
    {
        foreach (var (lot, unitCost) in lots.Where(one => one.Lot.First <= day))
        {
            var expired = lot.Last <= day ? lot.Quantity : 0;
            (waste, wasteCost) = (waste + expired, wasteCost + (unitCost - item.Product.Salvage) * expired);
            cash += item.Product.Salvage * expired - item.HoldingCost * (lot.Quantity - expired);
        }

        lots.RemoveAll(one => one.Lot.Last <= day || one.Lot.Quantity == 0);
    }

    public static StockResult Result(StockMethod method, Books[] all)
    {
        return new()
        {
            Method = method,
            Profit = Sum(books => books.cash + books.lots.Sum(one => one.UnitCost * one.Lot.Quantity)),
            Ordered = Sum(books => books.ordered),
            Sold = Sum(books => books.sold),
            Waste = Sum(books => books.waste),
            WasteCost = Sum(books => books.wasteCost),
            LostSales = Sum(books => books.lost),
            LostSalesCost = Sum(books => books.LostSalesCost),
            Service = Sum(books => books.covered) / Sum(books => books.days),
        };

        // In rising order, so that the order of the rows changes nothing.
        double Sum(Func<Books, double> figure) => all.Select(figure).Order().Sum();
    }

    private double LostSalesCost => lost * (item.Product.Reward - item.Product.Cost);
}
