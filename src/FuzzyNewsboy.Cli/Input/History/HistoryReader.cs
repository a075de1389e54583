namespace FuzzyNewsboy.Cli;

/// <summary>
/// Reads sales history: long, with a date, product and quantity a row, or wide, with a date and then a column a product.
/// </summary>
internal sealed class HistoryReader
{
    private const string Expected = "date, product and quantity, or date and one for each product";

    private static readonly string[] DateKeys =
    [
        "date",
        "salesdate",
        "saledate",
        "orderdate",
        "transactiondate",
        "businessdate",
        "datum",
        "fecha",
        "timestamp",
        "datetime",
        "day",
        "weekending",
        "weekstarting",
        "week",
        "period",
    ];
    private static readonly string[] QuantityKeys =
    [
        "quantity",
        "qty",
        "units",
        "unitssold",
        "quantitysold",
        "qtysold",
        "sold",
        "demand",
        "salesqty",
        "salesunits",
        "volume",
        "sales",
    ];
    private static readonly string[] CalendarKeys = ["weekday", "dayofweek", "dow", "month", "year", .. DateKeys];

    private readonly Table table;
    private readonly Diagnostics diagnostics;
    private readonly OrderedDictionary<string, ProductSales> products = [];
    private readonly int dateColumn;
    private readonly int productColumn;
    private readonly int[] quantityColumns;
    private (int Count, int FirstRow) repeats;

    private HistoryReader(Table table, Diagnostics diagnostics)
    {
        (this.table, this.diagnostics) = (table, diagnostics);
        (dateColumn, productColumn) = (ColumnOf(table.Headers, DateKeys), ColumnOf(table.Headers, Field.Product.Keys));
        quantityColumns = productColumn == Layout.Absent ? WideColumns() : [LongColumn()];
    }

    public static SalesHistory Read(InputFile file, ReadOptions options, DateOrder? dateOrder, Terminal terminal) =>
        Diagnostics.Reading(file, terminal, diagnostics =>
            new HistoryReader(Table.Find(file, options, Score, Expected, diagnostics), diagnostics).Read(options, dateOrder)
        );

    // A title such as "Date: | 1 March" has a date key too, but a header has no dates or numbers as its only other cells.
    private static int Score(string[] headers) =>
        ColumnOf(headers, DateKeys) is var date
        && date != Layout.Absent
        && !headers[date].EndsWith(':')
        && headers
            .Where((_, column) => column != date)
            .Any(header => header.Length > 0 && (header.All(char.IsAsciiDigit) || DateText.Parse(header, DateOrder.Dmy) is null))
            ? Table.Complete
            : 0;

    private static int ColumnOf(string[] headers, string[] keys)
    {
        var own = Array.ConvertAll(headers, Header.Key);
        return keys.Select(key => Array.IndexOf(own, key)).FirstOrDefault(column => column >= 0, Layout.Absent);
    }

    private int LongColumn()
    {
        var column = ColumnOf(table.Headers, QuantityKeys);
        if (column == Layout.Absent)
            throw diagnostics.Fatal($"has a product column but no quantity column; history needs {Expected}");

        foreach (
            var rival in table.Headers.Where((header, other) => other != column && QuantityKeys.Contains(Header.Key(header)))
        )
        {
            diagnostics.Warn(
                table.HeaderRow,
                $"the quantity is read from {Diagnostics.Quote(table.Headers[column])}, and not from {Diagnostics.Quote(rival)}"
            );
        }

        return column;
    }

    private int[] WideColumns()
    {
        var (hasText, hasNumber) = (new bool[table.Headers.Length], new bool[table.Headers.Length]);
        using var row = table.Rows();
        while (row.Next())
        {
            for (var column = 0; column < hasText.Length; column++)
            {
                hasText[column] |= !row.Trimmed(column).IsEmpty;
                hasNumber[column] =
                    hasNumber[column]
                    || NumberText.Parse(row.Trimmed(column)) is { WithPoint: not null } or { WithComma: not null };
            }
        }

        var words = Enumerable
            .Range(0, hasText.Length)
            .FirstOrDefault(
                column => hasText[column] && !hasNumber[column] && !CalendarKeys.Contains(Header.Key(table.Headers[column])),
                Layout.Absent
            );
        if (words != Layout.Absent && ColumnOf(table.Headers, QuantityKeys) != Layout.Absent)
        {
            throw diagnostics.Fatal(
                $"has a quantity column but no product column; if it is {Diagnostics.Quote(table.Headers[words])}, rename that product"
            );
        }

        List<int> columns = [];
        for (var column = 0; column < hasText.Length; column++)
        {
            var header = table.Headers[column];
            if (column == dateColumn || (header.Length == 0 && !hasText[column]))
                continue;

            if (header.Length == 0 || !hasNumber[column] || Header.IsTotal(header) || CalendarKeys.Contains(Header.Key(header)))
            {
                diagnostics.Warn(
                    table.HeaderRow,
                    $"column {(header.Length == 0 ? $"{column + 1}" : Diagnostics.Quote(header))} does not hold one product's sales, and is not read"
                );
            }
            else if (products.TryAdd(Names.Fold(header), new ProductSales(header, [])))
            {
                columns.Add(column);
            }
            else
            {
                diagnostics.Error(table.HeaderRow, $"two columns are called {Diagnostics.Quote(header)}");
            }
        }

        return [.. columns];
    }

    private SalesHistory Read(ReadOptions options, DateOrder? dateOrder)
    {
        var dates = DateColumn.Read(table, dateColumn, dateOrder, diagnostics);
        var numbers = new NumberReader(table, quantityColumns, options.Decimal, diagnostics);
        using var row = table.Rows();
        while (row.Next())
        {
            var dateText = row.Trimmed(dateColumn);
            if (table.HasStrayCells(row, diagnostics))
                continue;

            if (dates.TryGetValue(dateText.ToString(), out var day))
            {
                ReadRow(row, day, numbers);
            }
            else if (Header.IsTotal(dateText.IsEmpty ? row.Trimmed(Math.Max(productColumn, 0)) : dateText))
            {
                diagnostics.Warn(row.Number, "this is a row of totals, and is not read");
            }
            else
            {
                diagnostics.Error(
                    row.Number,
                    table.Headers[dateColumn],
                    dateText,
                    "must be a date such as 2024-03-31, with its day and month in the same order as the others"
                );
            }
        }

        if (repeats.Count > 0)
        {
            diagnostics.Warn(
                repeats.FirstRow,
                $"a product has a second figure for the same day; all such figures ({repeats.Count:N0}) are added to that day's sales"
            );
        }

        foreach (var product in products.Values)
        {
            if (Header.IsTotal(product.Name))
                diagnostics.Warn($"{Diagnostics.Quote(product.Name)} is read as a product");
            foreach (var (day, sold) in product.ByDay.Where(sales => sales.Value < 0))
            {
                diagnostics.Error(
                    $"the sales of {Diagnostics.Quote(product.Name)} on {day:yyyy-MM-dd} come to {sold}, but must be at least 0"
                );
            }
        }

        if (diagnostics.ErrorCount == 0 && products.Values.All(product => product.ByDay.Count == 0))
            diagnostics.Error("has a header, but no sales");
        diagnostics.ThrowIfAny();
        return new SalesHistory([.. products.Values]);
    }

    private void ReadRow(RowCursor row, DateOnly day, NumberReader numbers)
    {
        var name = row.Label(productColumn).ToString();
        if (productColumn != Layout.Absent && name.Length == 0)
        {
            diagnostics.Error(row.Number, table.Headers[productColumn], "", "must name the product");
            return;
        }

        for (var i = 0; i < quantityColumns.Length; i++)
        {
            var product = productColumn == Layout.Absent ? products.GetAt(i).Value : Named(name);
            if (numbers.Read(row, quantityColumns[i], FieldKind.Quantity) is not { } sold || product.ByDay.TryAdd(day, sold))
                continue;

            product.ByDay[day] += sold;
            repeats = (repeats.Count + 1, repeats.Count == 0 ? row.Number : repeats.FirstRow);
        }
    }

    private ProductSales Named(string name) =>
        products.TryGetValue(Names.Fold(name), out var known) ? known : products[Names.Fold(name)] = new ProductSales(name, []);
}
