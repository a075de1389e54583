namespace FuzzyNewsboy.Planning;

/// <summary>Turns a relaxation's two allocations into one that fits the budget and spends it well.</summary>
internal static class Rounding
{
    private const int MostTopUps = 12;

    /// <summary>The share of an order that sums of money can lose to rounding.</summary>
    private const double Hair = 1e-12;

    /// <summary>The share of the spread to which a rise in a network is valued, to choose among them.</summary>
    private const double Rough = 1e-4;

    /// <summary>
    /// Moves every network the same share of the way, rounding down. For a concave problem this is optimal, ties included.
    /// </summary>
    public static Allocation Blend(Network[] networks, Allocation within, Allocation over, double budget)
    {
        var share = Real.Plus(budget - within.Spend) / (over.Spend - within.Spend);
        for (var shave = Real.Epsilon; shave < 1; shave *= 4)
        {
            var blend = new Allocation([
                .. networks.Select((network, i) => Between(network, within.Purchases[i], over.Purchases[i], share)),
            ]);
            if (blend.Spend <= budget)
                return blend;
            share *= 1 - shave;
        }

        return within;
    }

    /// <summary>
    /// Moves whole networks while they fit, best return first, and then the first that did not as far as it can go.
    /// </summary>
    /// <returns>The allocation, that network, and the share of its move that the budget covers.</returns>
    public static (Allocation Allocation, int Straddler, double Share) Greedy(
        Network[] networks,
        Allocation within,
        Allocation over,
        double budget
    )
    {
        var purchases = (Purchase[])within.Purchases.Clone();
        var (spend, straddler, straddled) = (default(CompensatedSum) + within.Spend, -1, 0.0);
        foreach (
            var i in Enumerable
                .Range(0, networks.Length)
                .Where(i => Extra(i) > 0)
                .OrderByDescending(i => (over.Purchases[i].Profit - within.Purchases[i].Profit) / Extra(i))
        )
        {
            if (Allocation.Fits((spend + Extra(i)).Value, budget))
                (purchases[i], spend) = (over.Purchases[i], spend + Extra(i));
            else if (straddler < 0)
                (straddler, straddled) = (i, Real.Plus(budget - spend.Value) / Extra(i));
        }

        var whole = new Allocation([.. purchases]);
        if (!whole.Fits(budget))
            whole = within;
        if (straddler < 0)
            return (whole, straddler, 0);

        purchases[straddler] = Between(
            networks[straddler],
            purchases[straddler],
            over.Purchases[straddler],
            Real.Plus(budget - spend.Value) / Extra(straddler)
        );
        return (
            whole.OrBetter(new Allocation(purchases) is var partial && partial.Fits(budget) ? partial : null),
            straddler,
            straddled
        );

        double Extra(int i) => over.Purchases[i].Spend - within.Purchases[i].Spend;
    }

    /// <summary>Spends what is left, again and again, on the single rise of one order that gains most.</summary>
    public static Allocation TopUp(Network[] networks, Allocation allocation, double budget)
    {
        for (var round = 0; round < MostTopUps; round++)
        {
            var (gain, chosen, position, raised) = (1e-13 * Math.Abs(allocation.Profit), -1, 0, 0.0);
            for (var i = 0; i < networks.Length; i++)
            {
                for (var k = 0; k < networks[i].Length; k++)
                {
                    var rise = BestRise(networks[i], allocation.Purchases[i].Orders, k, budget - allocation.Spend);
                    if (rise.Gain > gain)
                        (gain, chosen, position, raised) = (rise.Gain, i, k, rise.Order);
                }
            }

            if (chosen < 0)
                break;

            var purchases = (Purchase[])allocation.Purchases.Clone();
            purchases[chosen] = Purchase.Of(
                networks[chosen],
                purchases[chosen].Orders.With(position, raised)
            );
            var next = new Allocation(purchases);
            if (!next.Fits(budget) || next.Profit <= allocation.Profit)
                break;
            allocation = next;
        }

        return allocation;
    }

    /// <summary>Where the money runs out at a kink, rounding can leave the order a hair off it.</summary>
    public static Allocation OntoKinks(Network[] networks, Allocation allocation, double budget)
    {
        var snapped = new Allocation([.. networks.Zip(allocation.Purchases, Snap)]);
        return snapped.Fits(budget) ? snapped : allocation;

        static Purchase Snap(Network network, Purchase purchase)
        {
            double[] orders = [.. network.Stocks.Zip(purchase.Orders, NearestKink)];
            return orders.SequenceEqual(purchase.Orders) ? purchase : Purchase.Of(network, orders, purchase.Slack);
        }

        static double NearestKink(Stock stock, double order) =>
            KinkSnap.OwnKinks(stock, order, Hair * (stock.Held + order)) is [var kink, ..] kinks
            && !kinks.Contains(order)
                ? kink
                : order;
    }

    private static Purchase Between(Network network, Purchase from, Purchase to, double share) =>
        from.HasOrdersOf(to)
            ? from
            : Purchase.Of(
                network,
                [
                    .. network.Stocks.Select(
                        (stock, k) => stock.Allowed.Around(Real.Lerp(from.Orders[k], to.Orders[k], share)).Below
                    ),
                ]
            );

    private static (double Order, double Gain) BestRise(Network network, double[] orders, int k, double spare)
    {
        var (stock, order) = (network.Stocks[k], orders[k]);
        var affordable = stock.Allowed.Around(stock.Tariff.Buys(stock.Spend(order) + Real.Plus(spare))).Below;
        if (stock.Product.Cost == 0 || affordable <= order)
            return (order, 0);

        // One more pack, the stand-alone best, or all that the money buys.
        var next = stock.Allowed.Around(Math.BitIncrement(order)).Above;
        var raised = new[] { next, Math.Clamp(stock.BestAlone(), next, affordable), affordable }
            .Where(x => stock.Spend(x) <= stock.Spend(affordable))
            .MaxBy(LocalProfit);
        return (raised, LocalProfit(raised) - LocalProfit(order));

        double LocalProfit(double x) =>
            stock.Profit(x)
            + (
                network.IsChain
                    ? (k > 0 ? network.Gain(k - 1, orders[k - 1], x) : 0)
                        + (k + 1 < orders.Length ? network.Gain(k, x, orders[k + 1]) : 0)
                    : network
                        .Feeds.Where(feed => feed.Target == k || feed.Sources.Contains(k))
                        .Sum(feed => network.Gain(feed, orders.With(k, x), Rough))
            );
    }
}
