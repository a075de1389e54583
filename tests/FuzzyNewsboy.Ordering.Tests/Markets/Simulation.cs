using MathNet.Numerics.Distributions;

namespace FuzzyNewsboy.Ordering.Tests;

/// <summary>For one evening, each shop's orders from its stock: by shop, product and slot.</summary>
internal delegate int[][] Policy(int day, int[][][] stocks);

/// <summary>One shop's evening, and the next day.</summary>
/// <param name="Stock">By product and slot.</param>
/// <param name="Orders">By product.</param>
/// <param name="Loss">The margin on lost sales, and the cost of waste, holding and orders.</param>
internal sealed record ShopDay(int[][] Stock, int[] Orders, double Loss);

/// <summary>Shops that follow a policy. Every policy meets the same customers.</summary>
internal static class Simulation
{
    /// <summary>So many days of each shop, after those that it takes to forget its empty start.</summary>
    public static IEnumerable<ShopDay> Run(this Market market, Policy policy, int shops, int days)
    {
        var (customers, switchers) = (new Random(1), new Random(2));
        int[][][] stocks =
        [
            .. Enumerable.Range(0, shops).Select(_ => Array.ConvertAll(market.Means, _ => new int[market.Slots])),
        ];
        for (var day = -2 * (market.LeadTime + 7); day < days; day++)
        {
            var isDue = !market.IsWeekly || (day + market.LeadTime) % 7 == 0;
            var orders = isDue ? policy(day, stocks) : Array.ConvertAll(stocks, stock => new int[stock.Length]);
            for (var shop = 0; shop < shops; shop++)
            {
                int[][] slots = [.. stocks[shop].Zip(orders[shop], (stock, order) => (int[])[.. stock, order])];
                int[] unmet = [.. slots.Zip(market.Means, (own, mean) => Sell(own, Poisson.Sample(customers, mean)))];
                var spill = unmet is [_, var second] ? Binomial.Sample(switchers, market.Tau, second) : 0;
                var lost = unmet.Sum() - spill + Sell(slots[0], spill);
                var upkeep = slots.Sum(own => market.Cost * own[0] + market.HoldingCost * own[1..market.Life].Sum());
                var fees = market.OrderCost * orders[shop].Count(order => order > 0);
                if (day >= 0)
                    yield return new(stocks[shop], orders[shop], (1 - market.Cost) * lost + upkeep + fees);
                stocks[shop] = Array.ConvertAll(slots, own => own[1..]);
            }
        }

        int Sell(int[] slots, int demand)
        {
            for (var slot = 0; slot < market.Life && demand > 0; slot++)
                (slots[slot], demand) = (Math.Max(0, slots[slot] - demand), Math.Max(0, demand - slots[slot]));
            return demand;
        }
    }

    public static double Profit(this Market market, Policy policy, int shops, int days) =>
        market.Ceiling - market.Run(policy, shops, days).Average(day => day.Loss);
}
