namespace FuzzyNewsboy.Ordering;

/// <summary>
/// How goods that keep are bought in the long run. A unit that sells after its period saves buying another, and with it that
/// one's share of its lot's waste, order cost and price break.
/// </summary>
internal sealed class Restocking
{
    /// <summary>The mean cost changes slowly with the lot, so lots that differ by this factor are close enough.</summary>
    private const double Growth = 1.1;

    private const int MostLots = 150;

    private readonly Item item;
    private readonly Tariff tariff;
    private readonly Sample overLife;
    private readonly int gap;
    private readonly int life;
    private readonly double daily;

    /// <param name="item">The product.</param>
    /// <param name="schedule">Its deliveries.</param>
    /// <param name="allowed">The orders that its rules allow.</param>
    /// <param name="overPeriod">All demand over the period.</param>
    /// <param name="overLife">All demand over a batch's life.</param>
    public Restocking(Item item, Schedule schedule, AllowedOrders allowed, Sample overPeriod, Sample overLife)
    {
        (this.item, this.overLife, tariff) = (item, overLife, new(item.Product.Cost, item.Rules.Terms));
        (gap, life) = (schedule.Until - schedule.Delivery + 1, schedule.Expiry - schedule.Delivery + 1);
        daily = overLife.Mean / life;
        UnitCost =
            daily == 0 ? tariff.Cost
            : tariff.IsLinear ? MeanCost(UsualLot(allowed, overPeriod))
            : LotsToTry(allowed).Select(MeanCost).Append(tariff.OrderCost > 0 ? double.PositiveInfinity : tariff.Cost).Min();
    }

    /// <summary>What a lot costs to buy, keep and throw away, for each unit of it that sells.</summary>
    public double UnitCost { get; }

    /// <summary>
    /// How long the last unit waits after the period, where terms make it pay to buy for several periods at once.
    /// </summary>
    public double NightsAfterPeriod(double lot) =>
        tariff.IsLinear || daily == 0 ? 0 : Math.Clamp(lot / daily - gap, 0, life - gap);

    private double MeanCost(double lot)
    {
        var (waste, nights) = (overLife.Leftover(lot), NightsAfterPeriod(lot));
        var keep = item.HoldingCost * nights * (lot - daily * (gap + nights / 2));
        return lot == 0 || (tariff.IsLinear && waste == 0) ? tariff.Cost
            : lot > waste ? (tariff.Spend(lot) + keep - item.Product.Salvage * waste) / (lot - waste)
            : double.PositiveInfinity;
    }

    /// <summary>
    /// What an empty shelf is filled to: the largest lot whose last units pay, if later ones cost what its own do.
    /// </summary>
    private double UsualLot(AllowedOrders allowed, Sample overPeriod)
    {
        var product = item.Product;
        var least = Math.Min(overPeriod.Greatest, Bisection.First(overPeriod.Greatest, lot => !Pays(lot, product.Cost)));
        var usual = allowed.Around(Math.Max(least, 1e-6 * daily)).Above;
        while (allowed.Around(Growth * usual).Above is var next && next > usual && usual < overPeriod.Greatest && PaysUpTo(next))
            usual = next;
        return usual;

        bool PaysUpTo(double next) => Pays((usual + next) / 2, Math.Min(product.Reward, MeanCost(next)));

        bool Pays(double lot, double saving) =>
            (product.Reward - saving) * overPeriod.AtMost(lot) + (saving - product.Salvage) * overLife.AtMost(lot)
            < product.Reward - product.Cost;
    }

    private IEnumerable<double> LotsToTry(AllowedOrders allowed) =>
        Enumerable
            .Range(0, MostLots)
            .Select(step => daily * gap * Math.Pow(Growth, step))
            .TakeWhile(lot => lot <= overLife.Greatest)
            .Concat(tariff.Edges.Where(edge => edge > Tariff.LeastPurchase))
            .Select(lot => allowed.Around(lot).Above)
            .Where(lot => lot > 0);
}
