namespace FuzzyNewsboy.Files.Input;

/// <summary>Nets a ledger's entries into one figure for each series and day. It uses up the ledger.</summary>
internal sealed class Netting(Ledger ledger, Slots slots, Diagnostics diagnostics)
{
    private const int MostNamed = 3;

    public void WarnOfSecondFigures()
    {
        var (isFilled, count, first) = (new bool[slots.Dates.Length], 0, 0);
        for (var entry = 0; entry < ledger.Count; entry++)
        {
            if (!ledger.HasFigure(entry))
                continue;
            if (isFilled[slots[entry]] && count++ == 0)
                first = entry;
            isFilled[slots[entry]] = true;
        }

        if (count > 0)
        {
            ledger.Warn(
                diagnostics,
                first,
                $"a product has a second figure for the same day; all such figures ({count:N0}) are added to that day's sales"
            );
        }
    }

    /// <param name="features">What the ledger's features have turned out to be.</param>
    /// <param name="stockColumn">The stock's header, and the option that would read it as what was left.</param>
    public SalesSeries[] Series(Feature[] features, (string Header, string Remedy) stockColumn)
    {
        var (sold, left) = (Sold(), LeftOver());
        var stock = ledger.Stock is null ? Unknown(left.Length) : slots.Fold(ledger.Stock, Math.Max);
        if (ledger.Stock is not null)
            ExceededStock.Forget(ledger, slots, sold, stock, stockColumn, diagnostics);

        var flags = ledger.SoldOut is null ? [] : slots.Fold(ledger.SoldOut, Math.Max);
        var soldOut = new bool[Math.Max(stock.Length, flags.Length)];
        for (var slot = 0; slot < soldOut.Length; slot++)
        {
            soldOut[slot] =
                Has(flags, slot) ? flags[slot] == 1
                : Has(left, slot) ? left[slot] == 0
                : Has(stock, slot) && sold[slot] >= stock[slot];
            if (Has(left, slot) && !Has(stock, slot))
                stock[slot] = sold[slot] + left[slot];
        }

        double[][] values =
        [
            .. ledger.Features.Select((feature, i) =>
                features[i].Kind switch
                {
                    FeatureKind.Number => slots.Mean(feature.Values),
                    FeatureKind.YesNo => slots.Fold(feature.Values, Math.Max),
                    FeatureKind.Label => slots.Fold(feature.Values, (first, _) => first),
                }
            ),
        ];
        return
        [
            .. ledger.Series.Select((key, id) => new SalesSeries(ledger.ShopOf(id), ledger.Products.All[key.Product])
            {
                Dates = Part(slots.Dates, id),
                Quantities = Part(sold, id),
                SoldOut = Part(soldOut, id),
                Stock = Part(stock, id),
                LeftOver = Part(left, id),
                Features = Array.ConvertAll(values, column => Part(column, id)),
            }),
        ];

        ReadOnlyMemory<T> Part<T>(T[] column, int id) => column.Length == 0 ? default : column.AsMemory(slots.Of(id));

        static bool Has(double[] column, int slot) => column.Length > 0 && !double.IsNaN(column[slot]);

        static double[] Unknown(int length) => [.. Enumerable.Repeat(double.NaN, length)];
    }

    /// <summary>A till may count down line by line, so a day closes with its latest line, or else its last.</summary>
    private double[] LeftOver()
    {
        if (ledger.LeftOver is not { } counts)
            return [];

        var latest = new int[slots.Dates.Length];
        Array.Fill(latest, int.MinValue);
        for (var entry = 0; entry < counts.Count; entry++)
        {
            if (!double.IsNaN(counts[entry]) && ledger.When(entry).Minute is var minute && minute >= latest[slots[entry]])
                latest[slots[entry]] = minute;
            else
                counts[entry] = double.NaN;
        }

        return slots.Fold(counts, (_, later) => later);
    }

    private double[] Sold()
    {
        var (sold, count, examples) = (slots.Fold(ledger.Quantities, (a, b) => a + b), 0, new List<string>());
        for (var id = 0; id < ledger.Series.Count; id++)
        {
            for (var slot = slots.Of(id).Start.Value; slot < slots.Of(id).End.Value; slot++)
            {
                // 0.3 − 0.1 − 0.2 is below 0 only by rounding.
                if (sold[slot] < -1e-9 && ++count <= MostNamed)
                    examples.Add($"{ledger.NameOf(id)} on {slots.Dates[slot]:yyyy-MM-dd} ({sold[slot]:G6})");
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
}
