namespace FuzzyNewsboy.Ordering;

/// <summary>One row of an assortment, with its series.</summary>
/// <param name="Product">As in the catalogue.</param>
/// <param name="Rules">With a pack of 1 where whole units are inferred.</param>
/// <param name="Supply">As in the assortment.</param>
/// <param name="History">Null for none.</param>
/// <param name="Place">Its series' place in the history, or -1.</param>
internal sealed record Item(Product Product, BuyingRules Rules, Supply Supply, History? History, int Place)
{
    private const double UsualHoldingShare = 0.0005;

    public Series? Series => Place < 0 ? null : History!.Series[Place];

    public string? Shop => Series?.Shop ?? Supply.Shop;

    public double HoldingCost => Supply.HoldingCost ?? UsualHoldingShare * Product.Cost;
}

/// <summary>An assortment matched with its history: what stays the same from one evening to the next.</summary>
internal sealed record Business(Catalogue Catalogue, Item[] Items, OrderOptions Options)
{
    /// <summary>The catalogue's rows, by name.</summary>
    public Dictionary<string, int> Rows { get; } = Enumerable.Range(0, Items.Length).ToDictionary(row => Items[row].Product.Name);

    /// <summary>The rows of each group in each shop.</summary>
    public int[][] Groups { get; } =
    [
        .. Enumerable
            .Range(0, Items.Length)
            .Where(row => Items[row].Supply.Group is not null)
            .GroupBy(row => (Items[row].Shop, Items[row].Supply.Group!.Name), (_, rows) => rows.ToArray()),
    ];

    public static DateOnly TodayOf(OrderOptions options)
    {
        var today = options.Today ?? options.History?.Last;
        return Checks
            .That.Holds(today is not null, "today", "null", "must be given if there is no history")
            .Holds(today?.Year is null or (>= 1000 and <= 9000), "today", Show(today), "must be in a year from 1000 to 9000")
            .Holds(
                !(today < options.History?.First),
                "today",
                Show(today),
                $"must not be before the history's first day, {Show(options.History?.First)}"
            )
            .Then(today.GetValueOrDefault());

        static string Show(DateOnly? date) => Series.Show(date.GetValueOrDefault());
    }

    public static Business Of(Assortment assortment, OrderOptions options)
    {
        var (catalogue, history) = (assortment.Catalogue, options.History);
        Checks
            .That.Holds(history?.IsDaily != false, "history", "by week or month", "must be by day, as deliveries and lives are")
            .OrThrow();

        var places = Enumerable.Range(0, history?.Series.Count ?? 0).ToLookup(place => history!.Series[place].Product);
        return new(catalogue, [.. assortment.Supplies.Select(ItemAt)], options);

        Item ItemAt(Supply supply, int row)
        {
            var rules = catalogue.Wiring.RulesOf(row) ?? new(supply.Product);
            var item = new Item(catalogue[row], rules, supply, history, history is null ? -1 : PlaceOf(supply, row));
            return rules.Pack is null && options.InferWhole && WholeUnits.Suit(item)
                ? item with
                {
                    Rules = rules with { Pack = 1 },
                }
                : item;
        }

        int PlaceOf(Supply supply, int row)
        {
            if (options.SeriesOfRow is { } find)
                return find(row) is { } wanted ? In(wanted.Shop, wanted.Product) : -1;

            return supply.Shop is not null
                ? In(supply.Shop, supply.Product)
                : Checks
                    .That.Holds(
                        places[supply.Product].Count() <= 1,
                        "product",
                        supply.Product,
                        "is sold in several shops; say which"
                    )
                    .At(row)
                    .Then(places[supply.Product].FirstOrDefault(-1));
        }

        int In(string? shop, string product) => places[product].FirstOrDefault(place => history!.Series[place].Shop == shop, -1);
    }

    /// <summary>What is known on each evening up to the last. They must be asked for in order.</summary>
    public Func<DateOnly, Night> Nights(DateOnly last, Work work)
    {
        var sharing = new Sharing(this);
        if (Options.History is not { } history)
            return today => new(this, sharing, today, null);

        var days = Items.Select(item => Schedule.DaysToForecast(item.Supply)).DefaultIfEmpty(7).Max();
        var evenings = new Evenings(history, Options.Forecasting with { Spillovers = sharing.Spillovers }, last, days, work);
        return today => new(this, sharing, today, evenings.After(today));
    }
}
