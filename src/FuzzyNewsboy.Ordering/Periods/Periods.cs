namespace FuzzyNewsboy.Ordering;

/// <summary>Turns one product's calendar and ageing stock into a <see cref="Period"/>.</summary>
internal static class Periods
{
    private const double Low = 0.1;
    private const double High = 0.9;
    private const double ShareToMeet = 0.8;
    private const int WasteSteps = 64;

    public static Period Of(DailyDemand demand, Holdings holdings, bool takesSpill, PlanOptions planning)
    {
        var lots = holdings.Lots;
        var period = IsOneDay(demand, lots) ? OneDay(demand, lots) : Simulated(demand, lots, takesSpill, planning.Whole);
        var rules = ServiceLevels.WithinMaximum(period.Rules, period.Product.Demand, planning);
        return period with
        {
            Rules = rules,
            Marks =
                holdings.Marks
                | demand.Marks
                | LastWeek.Marks(demand.Item, demand.Schedule, period.Demand)
                | EmptyShelves(demand, lots)
                | (demand.Schedule.IsNextDue ? OrderMarks.NextDueWhileClosed : OrderMarks.None)
                | (rules == period.Rules ? OrderMarks.None : OrderMarks.ServiceLevelMissed),
        };
    }

    /// <summary>
    /// Whether it is a newsvendor's problem already: no stock on sale on the day of delivery sells on any other.
    /// </summary>
    private static bool IsOneDay(DailyDemand demand, Lot[] lots)
    {
        var schedule = demand.Schedule;
        return !TradesBesides(schedule.Delivery, Math.Max(schedule.Until, schedule.Expiry))
            && !Array.Exists(lots, lot => lot.IsOnSale(schedule.Delivery) && TradesBesides(Math.Max(1, lot.First), lot.Last));

        bool TradesBesides(int first, int last) =>
            Enumerable.Range(first, last - first + 1).Any(day => day != schedule.Delivery && demand.Trades(day));
    }

    private static Period OneDay(DailyDemand demand, Lot[] lots)
    {
        var (item, day, optimism) = (demand.Item, demand.Schedule.Delivery, demand.Optimism);
        var (own, held) = (demand.OwnOn(day), lots.Where(lot => lot.IsOnSale(day)).Sum(lot => lot.Quantity));
        var all = demand.SpillOn(day) > 0 ? own + demand.SpillOn(day) : own;
        return new(item.Product with { Demand = all }, Holding(item.Rules, held))
        {
            Demand = new(own.Quantile(Low, optimism), own.ExpectedValue(optimism), own.Quantile(High, optimism)),
            StockAtDelivery = held,
            Waste = WasteOf(all, held, optimism),
        };
    }

    private static Func<double, double> WasteOf(FuzzyNumber demand, double held, double optimism) =>
        order => demand.ExpectedLeftover(held + order, optimism) - demand.ExpectedLeftover(held, optimism);

    private static Period Simulated(DailyDemand demand, Lot[] lots, bool takesSpill, bool whole)
    {
        var (item, schedule, optimism) = (demand.Item, demand.Schedule, demand.Optimism);
        var paths = Paths.Of(demand, Needs.LastDay(schedule, lots), lots);
        var selling = Selling.Of(paths, lots, schedule.Delivery);
        var needs = Needs.Of(schedule, paths, lots, selling.Unmet);

        var rules = Holding(item.Rules, 0);
        var allowed = AllowedOrders.Of(rules with { ServiceLevel = null }, whole, item.Product.Demand, optimism);
        var stock = new Stock(item.Product, optimism, allowed, rules.Terms);
        var overPeriod = new Sample(Paths.Total(paths, schedule.Delivery, schedule.Until));
        var restocking = needs.Carries
            ? new Restocking(item, schedule, allowed, overPeriod, new(Paths.Total(paths, schedule.Delivery, schedule.Expiry)))
            : null;
        var floor = rules.ServiceLevel > 0 ? needs.Now.Quantile(rules.ServiceLevel.Value) : 0;
        var spare = takesSpill && lots.Length > 0 ? Selling.Spare(paths, lots, schedule.Until) : null;
        var (product, held) = (StandIn.Of(stock, needs.Now, new(item, needs, restocking), floor, spare), spare?.Greatest ?? 0);

        var level = floor > 0 ? product.Demand.CredibilityAtMost(held + floor, optimism) : (double?)null;
        return new(product, Holding(item.Rules, held) with { ServiceLevel = level })
        {
            Demand = RangeOf(demand, overPeriod),
            StockAtDelivery = selling.AtDelivery,
            Waste = needs.Ever.Thinned(WasteSteps).Leftover,
            SettledProfit = Settled(demand, paths, lots, selling) - SeenWithNoOrder(product, held, optimism),
            RealShortage = Math.Min(Share(0), Share(Best())),
        };

        double Best() => new Stock(product, optimism, allowed, Holding(item.Rules, held).Terms).BestAlone();

        double Share(double order) =>
            product.Demand.ExpectedShortage(held + order, optimism) is > 0 and var seen
                ? Math.Min(1, needs.Now.Shortage(order) / seen)
                : 1;
    }

    /// <summary>What the kernel takes the profit with no order to be.</summary>
    private static double SeenWithNoOrder(Product product, double held, double optimism) =>
        product.Price * held
        - (product.Price - product.Salvage) * product.Demand.ExpectedLeftover(held, optimism)
        - product.Penalty * product.Demand.ExpectedShortage(held, optimism);

    /// <summary>The period's profit with no order.</summary>
    private static double Settled(DailyDemand demand, Stretch[] paths, Lot[] lots, Selling selling)
    {
        var (product, first, last) = (demand.Item.Product, demand.Schedule.Delivery, demand.Schedule.Until);
        var unmet = Sample.MeanOf(Paths.Total(selling.Unmet, first, last));
        var expired = lots.Zip(selling.Left, (lot, left) => lot.Last >= first && lot.Last <= last ? Sample.MeanOf(left) : 0);
        var sold = Sample.MeanOf(Paths.Total(paths, first, last)) - unmet;
        return product.Price * sold - product.Penalty * unmet + product.Salvage * expired.Sum();
    }

    private static DemandRange RangeOf(DailyDemand demand, Sample total)
    {
        var (schedule, optimism) = (demand.Schedule, demand.Optimism);
        var mean = schedule.Period.Sum(day => demand.MeanOn(day, optimism));
        if (schedule.Period.Count(demand.Trades) == 1 && demand.OwnOn(schedule.Delivery) is var own)
            return new(own.Quantile(Low, optimism), mean, own.Quantile(High, optimism));

        var spill = schedule.Period.Sum(demand.SpillOn);
        return new(Real.Plus(total.Quantile(Low) - spill), mean, Real.Plus(total.Quantile(High) - spill));
    }

    private static BuyingRules Holding(BuyingRules rules, double held) =>
        rules.Terms is null && held == 0
            ? rules
            : rules with
            {
                Terms = (rules.Terms ?? new()) with { OnHand = held, OnOrder = 0 },
            };

    /// <summary>The days that tonight's order cannot serve: those before it comes, and those after it expires.</summary>
    private static OrderMarks EmptyShelves(DailyDemand demand, Lot[] lots)
    {
        var (schedule, before) = (demand.Schedule, Enumerable.Range(1, demand.Schedule.Delivery - 1));
        var expected = before.Sum(Mean);
        var isShort =
            expected > 0
            && (Unmet(Mean) > (1 - ShareToMeet) * expected || (demand.Booked(1, schedule.Delivery - 1) > 0 && Unmet(Booked) > 0));
        var isBare = schedule.LeavesBareDays;
        return (isShort ? OrderMarks.ShortBeforeDelivery : OrderMarks.None)
            | (isBare ? OrderMarks.LifeTooShort : OrderMarks.None);

        double Mean(int day) => demand.MeanOn(day, demand.Optimism);

        double Booked(int day) => demand.Booked(day, day);

        double Unmet(Func<int, double> on) =>
            Selling.OfCertain(on, lots, schedule.Delivery).Unmet[..^1].Sum(day => day.Demand[0]);
    }
}
