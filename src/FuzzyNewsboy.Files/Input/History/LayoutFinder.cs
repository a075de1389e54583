namespace FuzzyNewsboy.Files.Input;

/// <summary>
/// Works out a history's layout: long, with a date, product and quantity a row; wide, with a column for each product; or
/// with a column for each date. Where that is in doubt it refuses, and names the options that would settle it.
/// </summary>
internal sealed class LayoutFinder(Table table, ReadOptions options, ColumnChoices choices, Diagnostics diagnostics)
{
    /// <summary>Given as the quantity's header, it makes each row one unit.</summary>
    public const string OneEach = "1";

    private const int SampleRows = 50;

    private readonly string[] keys = Array.ConvertAll(table.Headers, Vocabulary.Key);
    private readonly HashSet<int> taken = [];

    public HistoryLayout Find(bool countsRows, bool totalsOnly)
    {
        int[] features = [.. options.Features.Select(header => choices.Require(header, "--feature")).Distinct()];
        diagnostics.ThrowIfAny();

        var date = FindDate();
        taken.UnionWith(date?.Columns ?? []);
        var quantity = choices.Of("quantity") ?? First(Vocabulary.Quantities, features);
        var product = options.IsWide ? Table.Absent : FindProduct(quantity);

        // In a wide history, products may be called x and y, unless the date has Prophet's name too.
        if (choices.Of("quantity") is null && product == Table.Absent && KeyOf(quantity) == "y" && !keys.Contains("ds"))
            quantity = Table.Absent;

        var hasQuantity = quantity != Table.Absent || countsRows;
        var layout = new HistoryLayout(date, product, [])
        {
            Shop = choices.Of("shop") ?? First(Vocabulary.Shops),
            SoldOut = choices.Of("sold_out") ?? First(Vocabulary.SoldOut),
            Stock = choices.Of("stock") ?? (hasQuantity ? First(["stock"]) : Table.Absent),
            LeftOver = choices.Of("left_over") ?? (hasQuantity ? First(Vocabulary.LeftOver, features) : Table.Absent),
            Features = features,
        };
        layout =
            date is null ? WithDatesAcross(layout)
            : layout.Product != Table.Absent && hasQuantity ? Long(layout, quantity)
            : choices.Of("quantity") is > Table.Absent ? layout with { Figures = [quantity] }
            : new WideLayout(table, options, choices, diagnostics).Of(layout, date, quantity);
        if (date is not null)
            layout = layout with { Time = FindTime(layout, date), Unit = FindUnit(layout) };
        if (totalsOnly)
            layout = layout.WithoutStock() with { Features = [] };

        var hasOneQuantity = date is not null && layout.Figures is [var only] && only == quantity;
        choices.Announce(
            [
                .. date?.Columns.Select(column => ("date", column)) ?? [],
                ("product", layout.Product),
                ("quantity", hasOneQuantity ? quantity : Table.Absent),
                ("shop", layout.Shop),
                ("sold_out", layout.SoldOut),
                ("left_over", layout.LeftOver),
            ]
        );
        return layout;
    }

    /// <summary>The free columns with these keys, best first.</summary>
    private IEnumerable<int> Headed(string[] wanted) =>
        (
            from key in wanted
            from column in Enumerable.Range(0, keys.Length)
            where keys[column] == key && !taken.Contains(column) && !choices.IsTaken(column)
            select column
        ).Distinct();

    private string KeyOf(int column) => column == Table.Absent ? "" : keys[column];

    private int First(string[] wanted, int[]? except = null) => Headed(wanted).Except(except ?? []).FirstOrDefault(Table.Absent);

    private DateCells? FindDate()
    {
        if (choices.Of("date") is { } chosen)
            return chosen == Table.Absent ? null : Cells(chosen);

        var (year, month, week, day) = (
            First(Vocabulary.Years),
            First(Vocabulary.Months),
            First(Vocabulary.Weeks),
            First(Vocabulary.Days)
        );
        DateCells[] headed = [.. Headed(Vocabulary.Dates).Select(column => Cells(column))];
        var split = new int[][] { [year, month, day], [year, week], [year, month] }
            .Where(columns => !columns.Contains(Table.Absent))
            .Select(Cells);
        if (headed.Concat(split).FirstOrDefault(cells => Holds(cells, text => IsDate(text, cells))) is { } found)
            return found;
        if (table.Headers.Count(DateText.IsPlainlyDate) > 1)
            return null;

        DateCells[] unheaded =
        [
            .. Enumerable
                .Range(0, keys.Length)
                .Select(column => Cells(column))
                .Where(cells => !choices.IsTaken(cells.Columns[0]) && Holds(cells, DateText.IsPlainlyDate)),
        ];
        return unheaded.Length > 1
            ? throw diagnostics.Fatal(
                $"has several columns of dates; give "
                    + $"{string.Join(" or ", unheaded.Select(cells => choices.Giving("date", cells.Columns[0])))}"
            )
            : unheaded.Concat(headed).FirstOrDefault();

        static bool IsDate(string text, DateCells cells) =>
            DateText.IsDate(text, DateText.IsShortMonth(text) ? SalesPeriod.Month : DateColumn.HintOf(cells.Header))
            || TimeStamp.IsUnixTime(text);
    }

    private DateCells Cells(params int[] columns) =>
        new(
            columns,
            table.Headers[columns[^1]] is { Length: > 0 } header ? header : $"#{columns[^1] + 1}",
            table.Source.DayCountShift
        );

    /// <summary>Whether most of the first filled cells pass a test.</summary>
    private bool Holds(DateCells cells, Func<string, bool> test)
    {
        var (passed, tried) = (0, 0);
        using var row = table.Rows();
        for (var seen = 0; seen < SampleRows && row.Next(); seen++)
        {
            if (cells.In(row) is { IsEmpty: false } text && !Header.IsTotal(text))
                (passed, tried) = (passed + (test(text.ToString()) ? 1 : 0), tried + 1);
        }

        return 2 * passed > tried;
    }

    /// <summary>A business date has been moved to the day's end already. For --day-ends, any column of times will do.</summary>
    private int FindTime(HistoryLayout layout, DateCells date) =>
        Header.Words(date.Header).Any(word => word is "business" or "trading")
            ? Table.Absent
            : Headed(Vocabulary.Times)
                .Where(column => Holds(Cells(column) with { DayCountShift = 0 }, text => TimeStamp.MinuteAlone(text) is not null))
                .Concat(
                    Unread(layout)
                        .Where(at => options.DayEnds is not null && Holds(Cells(at), text => TimeStamp.MinuteIn(text) >= 0))
                )
                .FirstOrDefault(column => !layout.Reads(column), Table.Absent);

    private int FindUnit(HistoryLayout layout) =>
        layout.Figures.Length != 1
            ? Table.Absent
            : Headed(UnitWords.Headers)
                .Concat(Unread(layout).Where(column => Holds(Cells(column), UnitWords.IsUnit)))
                .FirstOrDefault(Table.Absent);

    private IEnumerable<int> Unread(HistoryLayout layout) =>
        Enumerable.Range(0, keys.Length).Where(column => !layout.Reads(column) && !layout.Features.Contains(column));

    private int FindProduct(int quantity)
    {
        if (choices.Of("product") is { } chosen)
            return chosen;

        int[] named = [.. Headed(HistoryHeader.ProductKeys)];
        if (named.Length < 2)
            return named.FirstOrDefault(Table.Absent);

        // Beside a line's own name, or an "Artikel" that is no code, "Name" is the order's or the customer's.
        if (named.Any(column => Vocabulary.Lines.Contains(keys[column]) || NamesGoodsInWords(column)))
            named = [.. named.Where(column => keys[column] != "name")];
        return table.BestFilled(named, row =>
            (quantity == Table.Absent || !row.Trimmed(quantity).IsEmpty)
            && !named.Concat(taken).Append(0).Any(column => Header.IsTotal(row.Trimmed(column)))
        );
    }

    private bool NamesGoodsInWords(int column) =>
        Vocabulary.Products.TakeWhile(key => key != Vocabulary.FirstGeneralName).Contains(keys[column])
        && Holds(Cells(column), text => !text.Any(char.IsAsciiDigit));

    private HistoryLayout Long(HistoryLayout layout, int quantity)
    {
        foreach (
            var rival in choices.Of("quantity") is null
                ? Headed(Vocabulary.Quantities).Except([quantity, .. layout.Features])
                : []
        )
        {
            if (quantity == Table.Absent)
                break;

            diagnostics.Warn(
                table.HeaderRow,
                $"the quantity is read from {Diagnostics.Quote(table.Headers[quantity])}, and not from "
                    + $"{Diagnostics.Quote(table.Headers[rival])}; for that, give {choices.Giving("quantity", rival)}"
            );
        }

        return layout with { Figures = quantity == Table.Absent ? [] : [quantity] };
    }

    private HistoryLayout WithDatesAcross(HistoryLayout layout)
    {
        var columns = Enumerable.Range(0, keys.Length).ToArray();
        var figures = Array.FindAll(columns, column =>
            table.Headers[column] is var header && (DateText.IsPlainlyDate(header) || IsMonthName(header))
        );
        if (figures.Length == 0 && layout.Product != Table.Absent && table.Source.DayCountShift == 0)
            figures = Array.FindAll(columns, column => IsDayCount(table.Headers[column]));
        if (figures.Length == 0)
        {
            throw diagnostics.Fatal(
                $"has no header row with the columns {HistoryHeader.Expected}; in row {table.HeaderRow} {choices.Listing()}, "
                    + $"and none holds dates with a year; if one should, give {choices.Giving("date", Table.Absent)}"
            );
        }

        // A mistyped date between two others must be reported, and not dropped with its sales.
        figures = Array.FindAll(columns, column =>
            figures.Contains(column) || (column > figures[0] && table.Headers[column] is [>= '0' and <= '9', _, _, _, _, ..])
        );
        int[] others = [.. columns.Except([.. figures, layout.Shop])];
        int[] labels = [.. others.Where(column => column < figures[0])];
        var product = layout.Product != Table.Absent ? layout.Product
            : labels is [var only] ? only
            : throw diagnostics.Fatal(
                $"has a column for each date, but no product column; "
                    + $"give {choices.Giving("product", labels.FirstOrDefault(Table.Absent))}"
            );
        string[] unread =
        [
            .. others.Except([product]).Select(column => table.Headers[column]).Where(header => header.Length > 0),
        ];
        if (unread.Length > 0)
            diagnostics.Warn(table.HeaderRow, $"these columns are not dates, and are not read: {Diagnostics.List(unread)}");
        return layout.WithoutStock() with { Product = product, Figures = figures };

        // An unformatted date from 2009 to 2036.
        static bool IsDayCount(string header) => header is ['4', _, _, _, _] && header.All(char.IsAsciiDigit);

        static bool IsMonthName(string header) => DateText.IsShortMonth(header) && DateText.IsDate(header, SalesPeriod.Month);
    }
}
