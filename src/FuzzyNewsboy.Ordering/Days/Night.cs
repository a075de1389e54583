namespace FuzzyNewsboy.Ordering;

/// <summary>A business after closing on one day: each product's deliveries and coming demand.</summary>
internal sealed class Night
{
    private readonly Evening? evening;
    private readonly Sharing sharing;
    private readonly Schedule[] schedules;

    public Night(Business business, Sharing sharing, DateOnly today, Evening? evening)
    {
        (Business, this.sharing, Today, this.evening) = (business, sharing, today, evening);
        Planning =
            business.Options.Planning is { Correlation: null } planning && evening?.ErrorCorrelation is { } measured
                ? planning with { Correlation = Math.Max(0, measured) }
                : business.Options.Planning;

        var (all, closed) = (evening?.Series ?? [], business.Options.ClosedDays);
        var byShop = Enumerable.Range(0, all.Length).ToLookup(place => business.Options.History!.Series[place].Shop);
        var openings = business
            .Items.Select(item => item.Shop)
            .Distinct()
            .ToLookup(
                shop => shop,
                shop => Opening.Of(today, closed, byShop.Contains(shop) ? [.. byShop[shop].Select(place => all[place])] : all)
            );

        var found = Array.ConvertAll(business.Items, item => Schedule.Of(item.Supply, openings[item.Shop].First()));
        schedules = Enumerable
            .Range(0, found.Length)
            .Where(row => found[row] is null)
            .Aggregate(Checks.That, (checks, row) => checks.Add(NeverDelivered(business.Items[row].Supply) with { Rows = [row] }))
            .Then(found)!;
    }

    public Business Business { get; }

    public DateOnly Today { get; }

    public int Count => schedules.Length;

    public PlanOptions Planning { get; }

    public Share[] OwnShares => evening?.Shares[..sharing.Own] ?? [];

    public Share? ShareOf(int from, int? to) => sharing.In(evening?.Shares ?? [], from, to);

    public Schedule ScheduleOf(int row) => schedules[row];

    /// <summary>Made anew on each call, since the shapes of every day of every row would fill the memory.</summary>
    public DailyDemand DemandOf(int row, double[]? spill = null)
    {
        var item = Business.Items[row];
        var ahead = item.Place < 0 ? null : evening!.Series[item.Place];
        return new(item, schedules[row], ahead, Business.Options.Planning.Optimism) { Spill = spill ?? [] };
    }

    private static InputError NeverDelivered(Supply supply) =>
        new(
            "deliveryDays",
            string.Join(" ", supply.DeliveryDays),
            $"must include a day on which the shop of {supply.Product} opens"
        );
}
