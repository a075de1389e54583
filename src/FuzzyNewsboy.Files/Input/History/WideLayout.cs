namespace FuzzyNewsboy.Files.Input;

/// <summary>
/// Reads a history that lacks a product or a quantity column as one with a column for each product, unless it looks like
/// a long one under unknown headers, whose "id" and "Umsatz" would then become products.
/// </summary>
internal sealed class WideLayout(Table table, ReadOptions options, ColumnChoices choices, Diagnostics diagnostics)
{
    private const int MostCompared = 100_000;

    private static readonly string[] KindsOfGoods = [.. Vocabulary.Products, .. Header.Keys("family category dept department")];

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
        if (choices.Of("stock") is null && Figures(Free(layout, date)).Any(column => column != quantity))
            layout = layout with { Stock = Table.Absent };

        var free = Free(layout, date);
        var figures = Figures(free);
        if (!options.IsWide)
            RefuseIfInDoubt(layout.Product, quantity, date, free, figures);

        foreach (var column in free.Except(figures))
        {
            var header = table.Headers[column].Length == 0 ? $"{column + 1}" : Quote(column);
            var remedy = profiles[column].HasNumber && IsNamedAsProduct(column) ? "; if it does, give --wide" : "";
            diagnostics.Warn(table.HeaderRow, $"column {header} does not hold one product's sales, and is not read{remedy}");
        }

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
                .Except([.. date.Columns, layout.Shop, layout.SoldOut, layout.Stock, .. layout.Features])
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

    private void RefuseIfInDoubt(int product, int quantity, DateCells date, int[] free, int[] figures)
    {
        var others = figures.Count(column => column != quantity);
        var isNamed =
            product != Table.Absent && (choices.Of("product") is not null || Field.Product.Keys.Contains(keys[product]));
        var names = Array.FindAll(
            free,
            column => isNamed ? column == product : NamesProducts(column, quantity, figures.Length, date)
        );
        if (names.Length > 0)
        {
            // Words are likelier than codes, and either than a receipt's number.
            var name = names.Contains(product)
                ? product
                : names.MinBy(column =>
                    (!Words(column).Any(KindsOfGoods.Contains), IsNumbering(column), profiles[column].HasNumber)
                );
            throw Doubt(
                name,
                quantity != Table.Absent
                    ? quantity
                    : GuessQuantity(figures.Except(names).Concat(free.Where(at => keys[at] == "amount"))),
                isNamed,
                quantity != Table.Absent
            );
        }

        // Beside a quantity, other numbers are seldom products; but a wide file may end with the day's "Sales".
        if (
            quantity != Table.Absent
            && others > 0
            && (others == 1 || Repeats || keys[quantity] is not ("sales" or "sold" or "units"))
        )
        {
            throw diagnostics.Fatal(
                $"has a quantity column but no product column; if {Quote(quantity)} is one product's sales, give "
                    + $"{choices.Giving("quantity", quantity)}; if a column names the product, "
                    + $"give {choices.Giving("product", Table.Absent)}; "
                    + "and if each column of numbers is a product, give --wide"
            );
        }
    }

    private int GuessQuantity(IEnumerable<int> columns) =>
        columns.OrderBy(column => !profiles[column].IsWhole).FirstOrDefault(Table.Absent);

    private RefusalException Doubt(int product, int quantity, bool hasProduct, bool hasQuantity)
    {
        var (giveProduct, giveQuantity) = (
            choices.Giving("product", product),
            quantity == Table.Absent
                ? $"--column {options.OptionPrefix}quantity={LayoutFinder.OneEach}"
                : choices.Giving("quantity", quantity)
        );
        var sold = quantity == Table.Absent ? "each row is one unit sold" : $"{Quote(quantity)} is the quantity";
        var problem =
            hasProduct ? $"has a product column but no quantity column; if {sold}, give {giveQuantity}"
            : hasQuantity ? $"has a quantity column but no product column; if it is {Quote(product)}, give {giveProduct}"
            : $"its layout is in doubt; if {Quote(product)} is the product and {sold}, give {giveProduct} {giveQuantity}";
        diagnostics.Note(choices.Listing());
        return diagnostics.Fatal($"{problem}; if each column of numbers is a product, give --wide");
    }

    private bool NamesProducts(int column, int quantity, int figures, DateCells date)
    {
        var profile = profiles[column];
        if (column == quantity || !profile.HasText || IsCalendar(column) || IsCircumstance(column) || IsMoney(column))
            return false;

        if (DateText.IsPlainlyDate(profile.First) && !profile.IsWhole)
            return false;

        var isHeadedSo = HistoryHeader.ProductKeys.Contains(keys[column]);
        if (!profile.HasNumber)
        {
            var saysWhen =
                DateWords.IsWeekday(Header.Unaccented(Header.Key(profile.First)))
                || profile.First is [>= '0' and <= '9', ..] && profile.First.Contains(':');
            return quantity != Table.Absent
                || (
                    profile.Fills(rows)
                    && !saysWhen
                    && (isHeadedSo || Repeats || (profile.IsConstant && !CellText.IsUnit(profile.First)))
                );
        }

        if (!profile.Fills(rows) || !profile.IsWhole || (figures < 2 && !IsNumbering(column)))
            return false;

        // A standing order is constant too, but is a round number.
        return !Repeats
            ? rows > 1
                && profile.IsConstant
                && (isHeadedSo || IsNumbering(column) || (profile.IsOfCodeLength && profile.First[^1] != '0'))
            : isHeadedSo
                || IsNumbering(column)
                || profile.IsOfCodeLength
                || (!hasTimes && !profile.HasZero && rows > 3 * occasions)
                || RecursOnceADay(column, date);
    }

    /// <summary>Whether the same few values come back day after day, each once a day, as a list of codes does.</summary>
    private bool RecursOnceADay(int column, DateCells date)
    {
        var (dates, values, pairs) = (new Interner(), new Interner(), new HashSet<(int, int)>());
        using var row = table.Rows();
        while (pairs.Count < MostCompared && row.Next())
        {
            if (
                !Header.IsTotal(date.In(row))
                && !pairs.Add((dates.Id(TimeStamp.DatePart(date.In(row))), values.Id(row.Trimmed(column))))
            )
            {
                return false;
            }
        }

        return pairs.Count >= values.All.Count * Math.Max(2, dates.All.Count / 3.0);
    }

    private string Quote(int column) => Diagnostics.Quote(table.Headers[column]);
}
