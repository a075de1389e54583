using MathNet.Numerics.Statistics;

namespace FuzzyNewsboy.Ordering;

/// <summary>The orders of the simpler methods. They keep to packs, minimums, maximums and the budget.</summary>
internal static class RulesOfThumb
{
    private const int Weeks = 8;

    /// <summary>
    /// Rounds each wish up to an allowed order; or, if those cost too much, cuts all by one share and rounds down.
    /// </summary>
    public static double[] Allowed(Night night, double[] wishes)
    {
        var (items, planning) = (night.Business.Items, night.Planning);
        var allowed = Array.ConvertAll(items, item =>
            AllowedOrders.Of(item.Rules with { ServiceLevel = null }, planning.Whole, item.Product.Demand, planning.Optimism)
        );
        var orders = Vectors.Of(wishes.Length, row => allowed[row].Around(wishes[row]).Above);
        return planning.Budget is { } budget && Spend(orders) > budget
            ? Cut(Bisection.Last(1, share => Spend(Cut(share)) <= budget))
            : orders;

        double[] Cut(double share) => Vectors.Of(orders.Length, row => allowed[row].Around(share * orders[row]).Below);

        double Spend(double[] all) =>
            all.Zip(items, (order, item) => new Tariff(item.Product.Cost, item.Rules.Terms).Spend(order)).Order().Sum();
    }

    public static double LastWeekLessStock(Item item, Schedule schedule, Lot[] lots)
    {
        var left = Selling.OfCertain(Sold, lots, schedule.Delivery).AtDelivery;
        return Real.Plus(schedule.Period.Where(day => day <= schedule.Expiry).Sum(Sold) - left);

        double Sold(int day) =>
            Enumerable.Range(0, Weeks).Select(back => SoldOn(item, schedule, day, back)).FirstOrDefault(sold => sold is not null)
            ?? 0;
    }

    public static double OrderUpTo(Item item, Schedule schedule, Lot[] lots)
    {
        // Goods that do not outlast their period have nothing to do with the days and the stock before it.
        var (first, last) = (schedule.Expiry > schedule.Until ? 1 : schedule.Delivery, Math.Min(schedule.Until, schedule.Expiry));
        double[] totals =
        [
            .. Enumerable
                .Range(0, Weeks)
                .Select(back => LastWeek.Sales(item, schedule.Opening, Enumerable.Range(first, last - first + 1), back))
                .OfType<double>(),
        ];
        if (totals.Length < 2)
            return LastWeekLessStock(item, schedule, lots);

        var score = -StandardNormal.Exceeded(
            Math.Clamp(Math.Max(Ratio(item, schedule), item.Rules.ServiceLevel ?? 0), 0.001, 0.999)
        );
        var level = totals.Mean() + score * totals.StandardDeviation();
        return Real.Plus(level - lots.Where(lot => lot.Last >= first).Sum(lot => lot.Quantity));
    }

    private static double? SoldOn(Item item, Schedule schedule, int day, int weeksBack) =>
        LastWeek.Sales(item, schedule.Opening, [day], weeksBack);

    /// <summary>The critical ratio, if a leftover loses its value evenly over the periods of its life.</summary>
    private static double Ratio(Item item, Schedule schedule)
    {
        var (product, gap, life) = (item.Product, schedule.Period.Count(), schedule.Expiry - schedule.Delivery + 1);
        var (under, over) = (product.Reward - product.Cost, (product.Cost - product.Salvage) * Math.Min(1, (double)gap / life));
        return under > 0 ? under / (under + over + (life > gap ? item.HoldingCost * gap : 0)) : 0;
    }
}
