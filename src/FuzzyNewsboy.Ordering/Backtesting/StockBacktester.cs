namespace FuzzyNewsboy.Ordering;

/// <summary>Orders on each past evening by each method, and sells each method's stock to the next day's real customers.</summary>
internal sealed class StockBacktester
{
    private static readonly StockMethod[] Methods = Enum.GetValues<StockMethod>();

    private readonly Item[] items;
    private readonly Books[][] books;
    private readonly (DateOnly From, DateOnly To) range;

    // For each row: the day number of its first delivery, and what its days since then had.
    private readonly int?[] starts;
    private readonly (int Figures, int SoldOut, int Missing)[] counts;
    private int serviceLevelsMissed;

    private StockBacktester(Item[] items, (DateOnly, DateOnly) range)
    {
        (this.items, this.range, starts, counts) = (items, range, new int?[items.Length], new (int, int, int)[items.Length]);
        books = Array.ConvertAll(Methods, _ => Array.ConvertAll(items, item => new Books(item)));
    }

    public static StockBacktest Run(Assortment assortment, OrderOptions options, DateOnly? from, DateOnly? to, Work work)
    {
        var history = Checks.That.Given(options.History, "history").Then(options.History)!;
        var business = Business.Of(assortment, options);
        business = business with { Items = Array.ConvertAll(business.Items, WithoutToday) };
        var replay = new StockBacktester(business.Items, Range(history, from, to));

        var lead = business.Items.Select(item => item.Supply.LeadTime).DefaultIfEmpty(1).Max();
        var (first, end) = (Math.Max(replay.range.From.DayNumber - lead, history.First.DayNumber), replay.range.To.DayNumber);
        var nights = business.Nights(replay.range.To, work.Silent);
        for (var today = first; today < end; today++)
        {
            var night = nights(DateOnly.FromDayNumber(today));
            var routes = Substitutes.Of(night, work.Silent);
            replay.Order(night, routes, work.Silent);
            replay.Trade(night, routes);
            work.Reach((today - first + 1.0) / (end - first));
        }

        return replay.Close();
    }

    /// <summary>A row with no sales has no customers to replay, and so must take none of the budget.</summary>
    private static Item WithoutToday(Item item) =>
        item with
        {
            Product = item.Product with { Demand = Triangle.Crisp(0) },
            Supply = item.Supply with { Booked = [], Adjust = 0 },
        };

    private static (DateOnly From, DateOnly To) Range(History history, DateOnly? from, DateOnly? to)
    {
        var last = to < history.Last ? to.Value : history.Last;
        var days = last.DayNumber - history.First.DayNumber + 1;
        var first = from ?? last.AddDays(1 - Math.Max(1, days / 4));
        return Checks
            .That.Holds(days > 1, "to", Series.Show(last), $"must be after the first sale, {Series.Show(history.First)}")
            .Holds(first <= last, "from", Series.Show(first), $"must not be after the last day, {Series.Show(last)}")
            .Then((first > history.First ? first : history.First, last));
    }

    /// <summary>Each delivery is ordered once, on the last evening on which it can be.</summary>
    private void Order(Night night, Route[] routes, Work work)
    {
        var today = night.Today.DayNumber;
        bool[] places = [.. items.Select((_, row) => Places(night.ScheduleOf(row)))];
        if (!places.Contains(true))
            return;

        foreach (var method in Methods)
        {
            var orders = method switch
            {
                StockMethod.Order => Best(),
                StockMethod.LastWeekLessStock => By(RulesOfThumb.LastWeekLessStock),
                StockMethod.OrderUpTo => By(RulesOfThumb.OrderUpTo),
            };
            foreach (var row in Enumerable.Range(0, items.Length).Where(row => places[row]))
            {
                var schedule = night.ScheduleOf(row);
                starts[row] ??= today + schedule.Delivery;
                books[(int)method][row].Buy(new(today + schedule.Delivery, today + schedule.Expiry, orders[row]));
            }

            Holdings HoldingsOf(int row) => Holdings.Of(books[(int)method][row].Lots(today), night.ScheduleOf(row));

            double[] By(Func<Item, Schedule, Lot[], double> rule) =>
                RulesOfThumb.Allowed(
                    night,
                    Vectors.Of(items.Length, row =>
                        places[row] ? rule(items[row], night.ScheduleOf(row), HoldingsOf(row).Lots) : 0
                    )
                );

            double[] Best()
            {
                var lines = Dated(night.Today, () => Orders.Of(night, routes, HoldingsOf, work)).Products;
                serviceLevelsMissed += lines
                    .Where((line, row) => places[row] && line.Marks.HasFlag(OrderMarks.ServiceLevelMissed))
                    .Count();
                return [.. lines.Select(line => line.Order)];
            }
        }

        bool Places(Schedule schedule) =>
            schedule.OrderBy == 0 && night.Today.AddDays(schedule.Delivery) is var date && date >= range.From && date <= range.To;
    }

    /// <summary>Rules that conflict only on a busy day would be a puzzle without its date.</summary>
    private static OrderList Dated(DateOnly today, Func<OrderList> order)
    {
        try
        {
            return order();
        }
        catch (InvalidInputException conflict)
        {
            throw new InvalidInputException([
                .. conflict.Errors.Select(error => error with { Problem = $"on {Series.Show(today)}, {error.Problem}" }),
            ]);
        }
    }

    /// <summary>
    /// The day after an evening. A product serves its own customers, and then others' from the highest price down.
    /// </summary>
    private void Trade(Night night, Route[] routes)
    {
        var (date, day) = (night.Today.AddDays(1), night.Today.DayNumber + 1);
        var demands = new double?[items.Length];
        foreach (var row in Enumerable.Range(0, items.Length).Where(row => starts[row] <= day))
        {
            var (sale, isOpen) = (items[row].Series?.On(date), night.ScheduleOf(row).Opening.IsOpen(1));
            demands[row] = isOpen || sale?.Quantity > 0 ? sale?.Quantity : null;
            counts[row].Figures += demands[row] is null ? 0 : 1;
            counts[row].SoldOut += demands[row] is not null && sale is { SoldOut: true } ? 1 : 0;
            counts[row].Missing += isOpen && demands[row] is null ? 1 : 0;
        }

        Route[] byPrice = [.. routes.OrderByDescending(Price).ThenBy(route => route.Link.Product, StringComparer.Ordinal)];
        foreach (var shelves in books)
        {
            var unmet = Vectors.Of(items.Length, row => demands[row] is { } demand ? shelves[row].Serve(day, demand) : 0);
            foreach (var route in byPrice)
                shelves[route.To].Sell(day, route.Link.Tau * unmet[route.From], Price(route));
            Array.ForEach(shelves, shelf => shelf.Close(day));
        }

        double Price(Route route) => route.Link.SubstitutePrice ?? items[route.To].Product.Price;
    }

    private StockBacktest Close()
    {
        int[] rows = [.. Enumerable.Range(0, items.Length).Where(row => counts[row].Figures > 0)];
        Checks.That.Holds(rows.Length > 0, "the range", "empty", "must hold a delivery of a product that has a figure").OrThrow();
        return new()
        {
            From = DateOnly.FromDayNumber(rows.Min(row => starts[row]!.Value)),
            To = range.To,
            Results = Results(rows),
            Products =
            [
                .. rows.Select(row => new ProductBacktest
                {
                    Product = items[row].Product.Name,
                    Shop = items[row].Shop,
                    Results = Results([row]),
                }),
            ],
            Figures = rows.Sum(row => counts[row].Figures),
            SoldOutFigures = rows.Sum(row => counts[row].SoldOut),
            MissingFigures = rows.Sum(row => counts[row].Missing),
            ServiceLevelsMissed = serviceLevelsMissed,
        };

        StockResult[] Results(int[] of) =>
            Array.ConvertAll(Methods, method => Books.Result(method, Array.ConvertAll(of, row => books[(int)method][row])));
    }
}
