namespace FuzzyNewsboy.Files.Input;

/// <summary>
/// Reads a history that lacks a product or a quantity column as one with a column for each product, unless it looks like
/// a long one under unknown headers, whose "id" and "Umsatz" would then become products.
/// </summary>
internal sealed partial class WideLayout(Table table, ReadOptions options, ColumnChoices choices, Diagnostics diagnostics)
{
    private readonly string[] keys = Array.ConvertAll(table.Headers, Vocabulary.Key);
    private readonly ColumnProfile[] profiles = Array.ConvertAll(table.Headers, _ => new ColumnProfile());
    private int rows;
    private int days;
    private int occasions;
    private bool hasTimes;

    private bool Repeats => 3 * (rows - occasions) >= rows && rows > occasions;

    public HistoryLayout Of(HistoryLayout layout, DateCells date, int quantity)
    {
        Survey(date, layout.Shop);

        // Beside "Market" and "Online", a column of numbers called "Shop" is what was sold there.
        if (
            choices.Of("shop") is null
            && layout.Shop != Table.Absent
            && profiles[layout.Shop].HasNumber
            && quantity == Table.Absent
            && 3 * (rows - days) < rows
        )
        {
            layout = layout with { Shop = Table.Absent };
        }

        // Among other products, "Stock" is one too.
        if (Figures(Free(layout, date)).Any(column => column != quantity))
        {
            layout = layout with
            {
                Stock = choices.Of("stock") ?? Table.Absent,
                LeftOver = choices.Of("left_over") ?? Table.Absent,
            };
        }

        var free = Free(layout, date);
        var figures = Figures(free);
        if (!options.IsWide)
            RefuseIfInDoubt(layout, quantity, free, figures);

        foreach (var column in free.Except(figures))
        {
            var header = table.Headers[column].Length == 0 ? $"{column + 1}" : Quote(column);
            var remedy = profiles[column].HasNumber && IsNamedAsProduct(column) ? "; if it does, give --wide" : "";
            diagnostics.Warn(table.HeaderRow, $"column {header} does not hold one product's sales, and is not read{remedy}");
        }

        if (!options.IsWide && rows > 2 && (figures.Length > 1 || Takings(free) != Table.Absent))
            WarnOfCodes(figures);
        foreach (var twins in figures.GroupBy(column => Names.Fold(table.Headers[column])).Where(same => same.Count() > 1))
            diagnostics.Error(table.HeaderRow, $"two columns are called {Quote(twins.Last())}; rename one");
        if (figures.Length == 0)
        {
            throw diagnostics.Fatal(
                rows == 0
                    ? "has a header, but no sales"
                    : $"has no quantity column; give {choices.Giving("quantity", Table.Absent)}"
            );
        }

        return layout with { Product = Table.Absent, Figures = figures };
    }

    /// <summary>The columns that have no role, and are not blank.</summary>
    private int[] Free(HistoryLayout layout, DateCells date) =>
        [
            .. Enumerable
                .Range(0, keys.Length)
                .Except([.. date.Columns, layout.Shop, layout.SoldOut, layout.Stock, layout.LeftOver, .. layout.Features])
                .Where(column => table.Headers[column].Length > 0 || profiles[column].HasText),
        ];

    private int[] Figures(int[] free) => Array.FindAll(free, column => profiles[column].HasNumber && MayBeProduct(column));

    private void Survey(DateCells date, int shop)
    {
        var (dates, shops, seen) = (new Interner(), new Interner(), new HashSet<(int, int)>());
        using var row = table.Rows();
        while (row.Next())
        {
            var stamp = date.In(row);
            if (!stamp.IsEmpty && (Header.IsTotal(stamp) || Header.MentionsTotal(stamp) || row.IsRemark()))
                continue;

            var day = TimeStamp.DatePart(stamp);
            (rows, hasTimes) = (rows + 1, hasTimes || day.Length < stamp.Length);
            seen.Add((dates.Id(day), shops.Id(row.Trimmed(shop))));
            for (var column = 0; column < profiles.Length; column++)
                profiles[column].Add(row.Trimmed(column));
        }

        (days, occasions) = (dates.All.Count, seen.Count);
        hasTimes |= keys.Where((_, column) => !date.Columns.Contains(column)).Any(key => key is "time" or "hour" or "shift");
    }

    private bool IsNamedAsProduct(int column) =>
        table.Headers[column] is { Length: > 0 } header
        && !Header.IsTotal(header)
        && !Vocabulary.PlainCalendar.Contains(keys[column]);

    private bool MayBeProduct(int column) =>
        IsNamedAsProduct(column)
        && (options.IsWide || !(IsCalendar(column) || IsMoney(column) || IsNumbering(column) || IsCircumstance(column)));

    private bool IsCalendar(int column) => Vocabulary.Calendar.Contains(keys[column]);

    private bool IsCircumstance(int column) => Vocabulary.Circumstances.Contains(keys[column]);

    // "Half price buns" and "Fishing net" are products; "Net sales" and "unit_price" are not.
    private bool IsMoney(int column) =>
        Words(column) is var words
        && words.Any(Vocabulary.Money.Contains)
        && words.All(word => Vocabulary.Money.Contains(word) || word is "sales" or "total" or "unit" || CellText.IsUnit(word));

    private bool IsNumbering(int column) =>
        Words(column) is [.., var last] words
        && Vocabulary.Numbering.Contains(last)
        && (words.Length == 1 || last is "id" or "nbr" or "nr");

    private string[] Words(int column) => Array.ConvertAll(Header.Words(table.Headers[column]), Header.Unaccented);

    private string Quote(int column) => Diagnostics.Quote(table.Headers[column]);
}
