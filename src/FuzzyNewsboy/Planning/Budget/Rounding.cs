namespace FuzzyNewsboy.Planning;

/// <summary>Turns a relaxation's two allocations into one that fits the budget and spends it well.</summary>
internal static class Rounding
{
    private const int MostTopUps = 12;

    /// <summary>The share of an order that sums of money can lose to rounding.</summary>
    private const double Hair = 1e-12;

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
        Purchase[] purchases = [.. within.Purchases];
        var (spend, straddler, straddled) = (default(CompensatedSum) + within.Spend, -1, 0.0);
        var dearer = Enumerable.Range(0, networks.Length).Where(i => Extra(i) > 0);
        foreach (var i in dearer.OrderByDescending(i => (over.Purchases[i].Profit - within.Purchases[i].Profit) / Extra(i)))
        {
            if (Allocation.Fits((spend + Extra(i)).Value, budget))
                (purchases[i], spend) = (over.Purchases[i], spend + Extra(i));
            else if (straddler < 0)
                (straddler, straddled) = (i, Real.Plus(budget - spend.Value) / Extra(i));
        }

        var moved = new Allocation(purchases);
        var whole = moved.Fits(budget) ? moved : within;
        if (straddler < 0)
            return (whole, straddler, 0);

        var share = Real.Plus(budget - spend.Value) / Extra(straddler);
        var partial = moved.With(straddler, Between(networks[straddler], purchases[straddler], over.Purchases[straddler], share));
        return (whole.OrBetter(partial.Fits(budget) ? partial : null), straddler, straddled);

        double Extra(int i) => over.Purchases[i].Spend - within.Purchases[i].Spend;
    }

    /// <summary>Spends what is left, again and again, on the single rise of one order that gains most.</summary>
    public static Allocation TopUp(Network[] networks, Allocation allocation, double budget)
    {
        for (var round = 0; round < MostTopUps; round++)
        {
            var (gain, chosen, raised) = (1e-13 * Math.Abs(allocation.Profit), -1, Array.Empty<double>());
            for (var i = 0; i < networks.Length; i++)
            {
                if (BestRise(networks[i], allocation.Purchases[i].Orders, budget - allocation.Spend, gain) is var (orders, more))
                    (gain, chosen, raised) = (more, i, orders);
            }

            if (chosen < 0)
                break;

            var next = allocation.With(chosen, Purchase.Of(networks[chosen], raised));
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
            KinkSnap.Nearest(stock, order, Hair * (stock.Held + order)) ?? order;
    }

    private static Purchase Between(Network network, Purchase from, Purchase to, double share) =>
        from.HasOrdersOf(to) ? from : Purchase.Of(network, Vectors.Of(network.Length, k =>
            network.Stocks[k].Allowed.Around(Real.Lerp(from.Orders[k], to.Orders[k], share)).Below
        ));

    /// <summary>The rise of one order that gains most, if that is more than the least. A network's are only sketched.</summary>
    private static (double[] Orders, double Gain)? BestRise(Network network, double[] orders, double spare, double least)
    {
        (double[], double)? best = null;
        Func<double[], double, double>? sketched = null;
        for (var k = 0; k < orders.Length; k++)
        {
            var (stock, order) = (network.Stocks[k], orders[k]);
            var affordable = stock.Allowed.Around(stock.Tariff.Buys(stock.Spend(order) + Real.Plus(spare))).Below;
            if (stock.Product.Cost == 0 || affordable <= order)
                continue;

            // One more pack, the stand-alone best, or all that the money buys.
            var next = stock.Allowed.Around(Math.BitIncrement(order)).Above;
            foreach (var raised in new[] { next, Math.Clamp(stock.BestAlone(), next, affordable), affordable }.Distinct())
            {
                if (stock.Spend(raised) <= stock.Spend(affordable) && Gain(k, raised) is var gain && gain > least)
                    (best, least) = ((orders.With(k, raised), gain), gain);
            }
        }

        return best;

        double Gain(int k, double order) =>
            network.IsChain
                ? InChain(k, order) - InChain(k, orders[k])
                : (sketched ??= new Landscape(network, 0, Settling.PackCells).GainsFrom(orders))(orders.With(k, order), least);

        double InChain(int k, double order) =>
            network.Stocks[k].Profit(order)
            + (k > 0 ? network.Gain(k - 1, orders[k - 1], order) : 0)
            + (k + 1 < orders.Length ? network.Gain(k, order, orders[k + 1]) : 0);
    }
}
