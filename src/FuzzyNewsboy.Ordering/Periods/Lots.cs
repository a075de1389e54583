namespace FuzzyNewsboy.Ordering;

/// <summary>
/// Buying for several periods at once, as an order cost or a price break may make worthwhile for goods that keep. A unit that
/// sells later then saves the mean cost of a unit in the best lot, which is not the product's own cost.
/// </summary>
internal sealed class Lots
{
    /// <summary>The mean cost is flat near its least, so lots that differ by this factor are close enough.</summary>
    private const double Growth = 1.1;

    private const int MostLots = 150;

    private readonly double daily;
    private readonly int gap;
    private readonly int life;

    /// <param name="item">The product.</param>
    /// <param name="schedule">Its deliveries.</param>
    /// <param name="allowed">The orders that its rules allow.</param>
    /// <param name="demand">All demand over a batch's life, whose mean is above 0.</param>
    public Lots(Item item, Schedule schedule, AllowedOrders allowed, Sample demand)
    {
        var (tariff, salvage) = (new Tariff(item.Product.Cost, item.Rules.Terms), item.Product.Salvage);
        (gap, life) = (schedule.Until - schedule.Delivery + 1, schedule.Expiry - schedule.Delivery + 1);
        daily = demand.Mean / life;
        UnitCost = Enumerable
            .Range(0, MostLots)
            .Select(step => daily * gap * Math.Pow(Growth, step))
            .TakeWhile(lot => lot <= demand.Greatest)
            .Concat(tariff.Edges.Where(edge => edge > Tariff.LeastPurchase))
            .Select(lot => allowed.Around(lot).Above)
            .Where(lot => lot > 0)
            .Select(MeanCost)
            .Append(tariff.OrderCost > 0 ? double.PositiveInfinity : tariff.Cost)
            .Min();

        double MeanCost(double lot)
        {
            var (waste, nights) = (demand.Leftover(lot), NightsAfterPeriod(lot));
            var keep = item.HoldingCost * nights * (lot - daily * (gap + nights / 2));
            return lot > waste ? (tariff.Spend(lot) + keep - salvage * waste) / (lot - waste) : double.PositiveInfinity;
        }
    }

    /// <summary>What the best lot costs to buy, keep and throw away, for each unit of it that sells.</summary>
    public double UnitCost { get; }

    /// <summary>How long the last unit of a lot waits after the period, at the mean rate of sale.</summary>
    public double NightsAfterPeriod(double lot) => Math.Clamp(lot / daily - gap, 0, life - gap);
}
