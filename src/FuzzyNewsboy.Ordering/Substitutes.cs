namespace FuzzyNewsboy.Ordering;

/// <summary>A link with its ends as rows, and the part of its share that the history leaves in no doubt.</summary>
internal readonly record struct Route(int From, int To, Link Link, double Sure);

/// <summary>
/// Who spills to whom on one evening, and how substitutes with different calendars meet. A shortage that tonight's order can
/// still change is the kernel's to weigh. Any other is certain to come, and its mean is demand for the substitute on that day.
/// </summary>
internal static class Substitutes
{
    /// <summary>
    /// The evening's links, with the shares known by then: the catalogue's own, and those of its groups.
    /// </summary>
    public static Route[] Of(Night night, Work work)
    {
        var (business, groups) = (night.Business, night.Business.Groups);
        var within = work.Map(groups.Length, 16, k => Within(night, groups[k])).SelectMany(links => links);
        return
        [
            .. business.Catalogue.Links.Select(link => RouteOf(link, isInGroup: false)),
            .. within.Select(link => RouteOf(link, isInGroup: true)),
        ];

        Route RouteOf(Link link, bool isInGroup)
        {
            var (from, to) = (business.Rows[link.Product], business.Rows[link.Substitute]);
            return night.ShareOf(from, isInGroup ? null : to) is { } share
                ? new(
                    from,
                    to,
                    isInGroup ? link : link with { Tau = share.Planned },
                    share.Least < share.Planned ? share.Least / share.Planned : 1
                )
                : new(from, to, link, 1);
        }
    }

    /// <summary>
    /// How low each link between periods may well be. A product whose shelf will hold half of its demand is still seen to sell
    /// with no order, so its links are left alone.
    /// </summary>
    public static Func<Link, double> Least(Route[] routes, Period[] periods)
    {
        var parts = routes
            .Where(route => route.Sure < 1 && periods[route.From].StockAtDelivery < periods[route.From].Demand.Mean / 2)
            .ToLookup(route => (route.Link.Product, route.Link.Substitute), route => route.Sure);
        return link => link.Tau * parts[(link.Product, link.Substitute)].FirstOrDefault(1);
    }

    /// <summary>For each row, by day, the customers that others will turn away whatever is ordered tonight.</summary>
    public static double[][] CertainSpills(Night night, Route[] routes, Holdings[] holdings, Work work)
    {
        var senders = routes.Where(route => route.Link.Tau > 0).Select(route => route.From).ToHashSet();
        var shortages = work.Map(night.Count, 64, row =>
            senders.Contains(row) ? Certain(night.DemandOf(row), holdings[row].Lots) : []
        );
        var spills = Array.ConvertAll(shortages, _ => Array.Empty<double>());

        // Added in order of name, so that the order of the rows changes nothing.
        foreach (
            var (from, to, link, _) in routes
                .Where(route => shortages[route.From] is not [])
                .OrderBy(route => route.Link.Product, StringComparer.Ordinal)
        )
        {
            Array.Resize(ref spills[to], Math.Max(spills[to].Length, shortages[from].Length));
            Vectors.AddTo(spills[to], shortages[from], link.Tau);
        }

        return spills;
    }

    /// <summary>
    /// A link between two periods. A shortage falls at a period's end, so the substitute's batch must be on sale then; and it
    /// takes only the share of the open days for which it is.
    /// </summary>
    public static Link BetweenPeriods(Night night, Route route, Period[] periods)
    {
        int[] own = [.. Served(night.ScheduleOf(route.From))],
            shared = [.. own.Intersect(Served(night.ScheduleOf(route.To)))];
        var share = shared.Contains(own[^1]) ? (double)shared.Length / own.Length : 0;
        return route.Link with
        {
            Tau = route.Link.Tau * share * periods[route.From].RealShortage,

            // A sale below what the unit is worth if it is kept gains nothing.
            SubstitutePrice = route.Link.SubstitutePrice is { } price ? Math.Max(price, periods[route.To].Product.Salvage) : null,
        };
    }

    private static IEnumerable<int> Served(Schedule schedule) =>
        schedule.Period.Where(day => day <= schedule.Expiry && schedule.Opening.IsOpen(day));

    /// <summary>Members weigh by the mean demand of an open day in their own periods.</summary>
    private static Link[] Within(Night night, int[] rows)
    {
        var (items, rowOf) = (night.Business.Items, night.Business.Rows);
        try
        {
            return
            [
                .. SubstituteGroup
                    .Links(rows.Select(row => (items[row].Product with { Demand = Daily(row) }, Tau(row))))
                    .Select(link => link with { SubstitutePrice = items[rowOf[link.Product]].Supply.Group!.SubstitutePrice }),
            ];
        }
        catch (InvalidInputException tooLarge)
        {
            throw new InvalidInputException([
                .. tooLarge.Errors.Select(error => error with { Field = "group", Rows = [rows[0]] }),
            ]);
        }

        double Tau(int row) => night.ShareOf(row, null)?.Planned ?? items[row].Supply.Group!.Tau;

        Triangle Daily(int row)
        {
            var demand = night.DemandOf(row);
            return Triangle.Crisp(demand.Schedule.Period.Where(demand.Trades).Average(day => demand.MeanOn(day, 0.5)));
        }
    }

    /// <summary>The mean shortage on each day before the delivery, and on each of the period's after the batch expires.</summary>
    private static double[] Certain(DailyDemand demand, Lot[] lots)
    {
        var schedule = demand.Schedule;
        if (!Enumerable.Range(1, schedule.Until).Any(day => IsUnserved(day) && demand.Trades(day)))
            return [];

        var shortages = new double[schedule.Until + 1];
        foreach (var (day, _, unmet) in Selling.Of(Paths.Of(demand, schedule.Until, lots), lots, schedule.Delivery).Unmet)
            shortages[day] = IsUnserved(day) ? Sample.MeanOf(unmet) : 0;
        return shortages;

        bool IsUnserved(int day) => day < schedule.Delivery || day > schedule.Expiry;
    }
}
