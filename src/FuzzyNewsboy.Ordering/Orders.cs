namespace FuzzyNewsboy.Ordering;

/// <summary>The steps from an evening and its stock to an <see cref="OrderList"/>.</summary>
internal static class Orders
{
    private const double MuchWaste = 1.0 / 3;

    public static OrderList Of(Night night, Func<int, Holdings> holdingsOf, Work work) =>
        Of(night, Substitutes.Of(night, work.Silent), holdingsOf, work);

    public static OrderList Of(Night night, Route[] routes, Func<int, Holdings> holdingsOf, Work work)
    {
        var holdings = work.Silent.Map(night.Count, 1024, holdingsOf);
        var spills = Substitutes.CertainSpills(night, routes, holdings, work.Part(0, 0.1));
        var takers = routes.Where(route => route.Link.Tau > 0).Select(route => route.To).ToHashSet();
        var periods = work.Part(0.1, 0.6)
            .Map(night.Count, 64, row =>
                Periods.Of(night.DemandOf(row, spills[row]), holdings[row], takers.Contains(row), night.Planning)
            );
        var catalogue = new Catalogue(
            periods.Select(period => period.Product),
            routes.Select(route => Substitutes.BetweenPeriods(night, route, periods)),
            periods.Select(period => period.Rules)
        );
        var plans = Choose(night, catalogue, Substitutes.Least(routes, periods), work.Part(0.6, 1));
        var lines = work.Silent.Map(night.Count, 1024, row => LineAt(night, row, periods[row], plans(row)));
        return new()
        {
            Today = night.Today,
            Products = ValueList.Wrap(lines),
            Shares = night.OwnShares,
            Spend = lines.Select(line => line.Spend).Order().Sum(),
            Profit = lines.Select(line => line.Profit).Order().Sum(),
        };
    }

    /// <summary>An order that is not yet due is only a preview, so it takes none of tonight's budget.</summary>
    private static Func<int, ProductPlan> Choose(Night night, Catalogue catalogue, Func<Link, double> leastTau, Work work)
    {
        var planning = night.Planning with { IncludeRange = false };
        if (planning.Budget is null || Enumerable.Range(0, night.Count).All(row => night.ScheduleOf(row).IsDue))
        {
            var plan = Plan(catalogue, planning, work);
            return row => plan.Products[row];
        }

        var preview = Plan(catalogue, planning with { Budget = null }, work.Part(0, 0.5));
        var due = Plan(catalogue.WithRules(catalogue.Rules.Select(Placed)), planning, work.Part(0.5, 1));
        return row => (night.ScheduleOf(row).IsDue ? due : preview).Products[row];

        Plan Plan(Catalogue asked, PlanOptions options, Work part) =>
            Caution
                .Plan(asked, leastTau, own => Planner.Run(own, options, ReferenceEquals(own, asked) ? part : part.Silent))
                .Plan;

        BuyingRules Placed(BuyingRules rules, int row) =>
            night.ScheduleOf(row).IsDue ? rules : new(rules.Product, maxOrder: 0) { Terms = new(preview.Products[row].Stock) };
    }

    private static OrderLine LineAt(Night night, int row, Period period, ProductPlan plan)
    {
        var (item, schedule) = (night.Business.Items[row], night.ScheduleOf(row));

        // Other products' customers take the same share of what would expire as of all that is left.
        var untaken = plan.Substituted > 0 ? plan.Leftover / (plan.Leftover + plan.Substituted) : 1;
        var waste = Real.Plus(period.Waste(plan.Order)) * untaken;
        return new()
        {
            Product = item.Product.Name,
            Shop = item.Shop,
            Supplier = item.Supply.Supplier,
            Order = plan.Order,
            Cases = night.Business.Catalogue.Wiring.RulesOf(row)?.Pack is { } pack ? Math.Round(plan.Order / pack) : null,
            Spend = plan.Spend,
            Profit = plan.Profit + period.SettledProfit,
            Delivery = schedule.Opening.DateOf(schedule.Delivery),
            Until = schedule.Opening.DateOf(schedule.Until),
            OrderBy = schedule.Opening.DateOf(schedule.OrderBy),
            IsDue = schedule.IsDue,
            DemandLow = period.Demand.Low,
            DemandMean = period.Demand.Mean,
            DemandHigh = period.Demand.High,
            SalesLastWeek = LastWeek.Sales(item, schedule.Opening, schedule.Period),
            StockAtDelivery = period.StockAtDelivery,
            Waste = waste,
            DecidedBy = plan.DecidedBy,
            Marks = period.Marks | (waste > Math.Max(1, MuchWaste * plan.Order) ? OrderMarks.HighWaste : OrderMarks.None),
        };
    }
}
