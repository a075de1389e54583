namespace FuzzyNewsboy.Ordering.Tests;

/// <summary>The library's policy, and how it fares beside the best.</summary>
internal static class Policies
{
    private static readonly DateOnly Sunday = new(2026, 3, 22);

    public static double ShareOfBest(this Market market, BestPolicy best, int shops, int days = 50) =>
        market.Run(market.ByBuyer(), shops, days).Average(day => best.Regret(day.Stock, day.Orders)) is var regret && regret > 0
            ? 1 - regret / best.Profit
            : 1;

    public static double ShareOfBestLevel(this Market market, int shops, int days)
    {
        // Profit rises and then falls with the level.
        var (low, high) = (0, (int)(3 * market.Means[0] * (market.LeadTime + 7)) + 10);
        while (low < high)
        {
            var middle = (low + high) / 2;
            (low, high) = At(middle + 1) > At(middle) ? (middle + 1, high) : (low, middle);
        }

        return market.Profit(market.ByBuyer(), shops, days) / At(low);

        double At(int level) =>
            market.Profit((_, stocks) => [.. stocks.Select(stock => new[] { Math.Max(0, level - stock[0].Sum()) })], shops, days);
    }

    /// <summary>Asks once about each stock, and about all of an evening's new ones in one assortment.</summary>
    public static Policy ByBuyer(this Market market)
    {
        var known = new Dictionary<string, int[]>();
        var demands = Array.ConvertAll(market.Means, mean => new PoissonShape(mean));
        return (day, stocks) =>
        {
            var today = Sunday.AddDays(day);
            var keys = Array.ConvertAll(stocks, stock => string.Join(' ', stock.SelectMany(slots => slots)));
            var unknown = keys.Zip(stocks).Where(one => !known.ContainsKey(one.First)).DistinctBy(one => one.First).ToArray();
            var rows = unknown.SelectMany(one => one.Second.Select((slots, k) => (Name: $"{one.First}/{k}", Slots: slots, K: k)));
            var catalogue = new Catalogue(
                rows.Select(row => new Product(row.Name, market.Cost, 1, demands[row.K])),
                market.Tau > 0 ? unknown.Select(one => new Link($"{one.First}/1", $"{one.First}/0", market.Tau)) : [],
                rows.Select(row => new BuyingRules(row.Name, market.Pack) { Terms = new(orderCost: market.OrderCost) })
            );
            var options = new OrderOptions { Today = today };
            var lines = new Assortment(catalogue, rows.Select(row => SupplyOf(market, row.Name, row.Slots, today)))
                .Order(options with { Planning = options.Planning with { Correlation = 0 } })
                .Products;
            foreach (var (one, own) in unknown.Zip(lines.Chunk(demands.Length)))
                known[one.First] = Array.ConvertAll(own, line => (int)line.Order);
            return Array.ConvertAll(keys, key => known[key]);
        };
    }

    private static Supply SupplyOf(Market market, string name, int[] slots, DateOnly today)
    {
        var batches = slots.Select((quantity, slot) => (Quantity: quantity, Last: slot + 1)).Where(batch => batch.Quantity > 0);
        var isHere = batches.ToLookup(batch => batch.Last < market.Life);
        return new(name)
        {
            LeadTime = market.LeadTime,
            ShelfLife = market.Life,
            HoldingCost = market.HoldingCost,
            DeliveryDays = market.IsWeekly ? [DayOfWeek.Sunday] : [],
            Expiring = [.. isHere[true].Select(batch => new DatedQuantity(today.AddDays(batch.Last), batch.Quantity))],
            Arriving =
            [
                .. isHere[false].Select(batch => new DatedQuantity(today.AddDays(batch.Last - market.Life + 1), batch.Quantity)),
            ],
        };
    }
}
