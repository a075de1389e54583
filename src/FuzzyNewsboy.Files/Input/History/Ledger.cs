namespace FuzzyNewsboy.Files.Input;

/// <summary>A history's entries as they are read, a list for each column, and their netting into series.</summary>
internal sealed class Ledger(FeatureColumn[] features, Diagnostics diagnostics)
{
    private const int MostNamed = 3;

    private readonly Dictionary<(int Shop, int Product), int> seriesIds = [];
    private readonly List<(int Shop, int Product)> series = [];
    private readonly List<int> seriesOf = [];
    private readonly List<int> dateOf = [];
    private readonly List<int> rowOf = [];
    private readonly List<double> quantities = [];
    private int last;

    public NameList Shops { get; } = new();

    public NameList Products { get; } = new();

    /// <summary>Like the features, these have a value for every entry, or none at all.</summary>
    public List<double> SoldOut { get; } = [];

    public List<double> Stock { get; } = [];

    /// <summary>The series of a product in a shop, which is -1 for none.</summary>
    public int Series(int shop, int product)
    {
        // As with names, the next is mostly the last again, or the one after it.
        if (series.Count > 0 && series[last] == (shop, product))
            return last;
        if (last + 1 < series.Count && series[last + 1] == (shop, product))
            return ++last;
        if (seriesIds.TryGetValue((shop, product), out last))
            return last;

        series.Add((shop, product));
        return last = seriesIds[(shop, product)] = series.Count - 1;
    }

    /// <summary>The series so far in a shop, or in all of them.</summary>
    public IEnumerable<int> SeriesIn(int? shop) =>
        Enumerable.Range(0, series.Count).Where(id => (shop ?? series[id].Shop) == series[id].Shop);

    /// <summary>Makes room at once, as lists that grow by doubling leave as much again behind them.</summary>
    public void Expect(int entries)
    {
        seriesOf.Capacity = dateOf.Capacity = rowOf.Capacity = quantities.Capacity = entries;
        foreach (var feature in features)
            feature.Values.Capacity = entries;
    }

    public void Add(int own, int date, RowCursor row, double quantity)
    {
        seriesOf.Add(own);
        dateOf.Add(date);
        rowOf.Add(row.Number);
        quantities.Add(quantity);
        foreach (var feature in features)
            feature.Add(row);
    }

    /// <param name="days">The date that each entry's date stands for.</param>
    /// <param name="stated">The period that the file names.</param>
    /// <param name="explainsRepeats">Whether it has been said already why a product has several figures a day.</param>
    public SalesHistory Close(DateOnly[] days, SalesPeriod stated, bool explainsRepeats)
    {
        var kinds = Array.ConvertAll(features, feature => feature.Settle());
        diagnostics.ThrowIfAny();

        var slots = new Slots(series.Count, seriesOf, dateOf, days);
        var hasSale = new bool[days.Length];
        for (var entry = 0; entry < quantities.Count; entry++)
            hasSale[dateOf[entry]] |= !double.IsNaN(quantities[entry]);
        DateOnly[] dates = [.. days.Where((_, date) => hasSale[date]).Distinct().Order()];
        if (dates.Length == 0)
            throw diagnostics.Fatal("has a header, but no sales");
        if (!explainsRepeats)
            WarnOfRepeats(slots);

        var sold = Netted(slots);
        var (stock, flags) = (
            Stock.Count > 0 ? slots.Fold(Stock, Math.Max) : [],
            SoldOut.Count > 0 ? slots.Fold(SoldOut, Math.Max) : []
        );
        var soldOut = new bool[Math.Max(stock.Length, flags.Length)];
        for (var slot = 0; slot < soldOut.Length; slot++)
        {
            soldOut[slot] =
                flags.Length > 0 && !double.IsNaN(flags[slot]) ? flags[slot] == 1 : stock.Length > 0 && sold[slot] >= stock[slot];
        }

        double[][] values =
        [
            .. features.Select((feature, i) =>
                kinds[i].Kind switch
                {
                    FeatureKind.Number => slots.Mean(feature.Values),
                    FeatureKind.YesNo => slots.Fold(feature.Values, Math.Max),
                    FeatureKind.Label => slots.Fold(feature.Values, (first, _) => first),
                }
            ),
        ];
        SalesSeries[] all =
        [
            .. series.Select((key, id) => new SalesSeries(key.Shop < 0 ? null : Shops.All[key.Shop], Products.All[key.Product])
            {
                Dates = Part(slots.Dates, id),
                Quantities = Part(sold, id),
                SoldOut = Part(soldOut, id),
                Stock = Part(stock, id),
                Features = Array.ConvertAll(values, column => Part(column, id)),
            }),
        ];
        return new SalesHistory(diagnostics.File ?? "", all, kinds, new Calendar(dates, stated));

        ReadOnlyMemory<T> Part<T>(T[] column, int id) => column.Length == 0 ? default : column.AsMemory(slots.Of(id));
    }

    private void WarnOfRepeats(Slots slots)
    {
        var (isFilled, count, firstRow) = (new bool[slots.Dates.Length], 0, 0);
        for (var entry = 0; entry < quantities.Count; entry++)
        {
            if (double.IsNaN(quantities[entry]))
                continue;
            if (isFilled[slots[entry]] && count++ == 0)
                firstRow = rowOf[entry];
            isFilled[slots[entry]] = true;
        }

        if (count > 0)
        {
            diagnostics.Warn(
                firstRow,
                $"a product has a second figure for the same day; all such figures ({count:N0}) are added to that day's sales"
            );
        }
    }

    private double[] Netted(Slots slots)
    {
        var (sold, count, examples) = (slots.Fold(quantities, (a, b) => a + b), 0, new List<string>());
        for (var id = 0; id < series.Count; id++)
        {
            for (var slot = slots.Of(id).Start.Value; slot < slots.Of(id).End.Value; slot++)
            {
                // 0.3 − 0.1 − 0.2 is below 0 only by rounding.
                if (sold[slot] < -1e-9 && ++count <= MostNamed)
                    examples.Add($"{Name(id)} on {slots.Dates[slot]:yyyy-MM-dd} ({sold[slot]:G6})");
                sold[slot] = Math.Max(0, sold[slot]);
            }
        }

        if (count > 0)
        {
            diagnostics.Warn(
                $"returns exceed sales for "
                    + $"{string.Join(", ", examples)}{(count > MostNamed ? $" and {count - MostNamed:N0} more" : "")}; "
                    + "such a day counts as 0"
            );
        }

        return sold;
    }

    private string Name(int id) =>
        Diagnostics.Quote(Products.All[series[id].Product])
        + (series[id].Shop < 0 ? "" : $" in {Diagnostics.Quote(Shops.All[series[id].Shop])}");
}
