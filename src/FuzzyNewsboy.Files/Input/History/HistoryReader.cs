namespace FuzzyNewsboy.Files.Input;

/// <summary>Reads a history's rows, in any layout, into a ledger.</summary>
internal sealed class HistoryReader
{
    private readonly Table table;
    private readonly Diagnostics diagnostics;
    private readonly ColumnChoices choices;
    private readonly RowFilters filters;
    private readonly HistoryLayout layout;
    private readonly NumberReader numbers;
    private readonly DateColumn dates;
    private readonly LineWatch watch;
    private readonly Ledger ledger;
    private readonly bool totalsOnly;

    /// <summary>For each column of figures, the product or the date that its header names.</summary>
    private readonly int[] headed;

    /// <summary>Rows that give a date's features for every product, and must wait until all of those are known.</summary>
    private readonly Dictionary<int, (int Date, int? Shop)> commonRows = [];
    private bool isFirstRow = true;

    private HistoryReader(InputFile file, ReadOptions options, bool totalsOnly, Diagnostics diagnostics)
    {
        (table, this.totalsOnly, this.diagnostics) = (
            HistoryHeader.FindTable(file, options, diagnostics),
            totalsOnly,
            diagnostics
        );
        var countsRows = options.Columns.Any(IsOneEach) && !table.Headers.Contains(LayoutFinder.OneEach);
        if (countsRows)
        {
            options = options with
            {
                Columns = options.Columns.ToDictionary(own => own.Key, own => IsOneEach(own) ? "" : own.Value),
            };
        }

        choices = new ColumnChoices(table, options, SalesHistory.Roles, diagnostics);
        filters = new RowFilters(table, options, choices);
        layout = new LayoutFinder(table, options, choices, diagnostics).Find(countsRows, totalsOnly);
        numbers = new NumberReader(
            table,
            [.. layout.Figures, layout.Stock, .. layout.Features],
            options.DecimalMark,
            diagnostics
        );
        dates = new DateColumn(layout.Date?.Header ?? "header", options, diagnostics);
        watch = new LineWatch(table, layout, choices, filters);
        ledger = new Ledger(
            Array.ConvertAll(layout.Features, at => new FeatureColumn(table, at, numbers, diagnostics)),
            diagnostics
        );
        headed = Array.ConvertAll(
            layout.Figures,
            column =>
                layout.Date is null ? dates.Add(table.Headers[column], table.HeaderRow)
                : layout.Product == Table.Absent ? ledger.Products.Id(table.Headers[column])
                : 0
        );

        static bool IsOneEach(KeyValuePair<string, string> choice) =>
            Header.Key(choice.Key) == "quantity" && choice.Value == LayoutFinder.OneEach;
    }

    private bool KeepsEmptyFigures => layout.Features.Length > 0 || layout.Stock != Table.Absent;

    public static SalesHistory Read(InputFile file, ReadOptions options, bool totalsOnly, Diagnostics diagnostics) =>
        new HistoryReader(file, options, totalsOnly, diagnostics).Read();

    private SalesHistory Read()
    {
        ledger.Expect((int)Math.Min(Limits.Rows, (long)table.Source.MostRows * Math.Max(1, layout.Figures.Length)));
        using (var row = new OrderLines(table, layout))
        {
            while (row.Next())
            {
                var date = layout.Date is { } cells ? cells.In(row) : [];
                if (!IsSkipped(row, date) && filters.Keep(row) && !table.HasStrayCells(row, diagnostics))
                    ReadRow(row, date);
                isFirstRow = false;
            }

            if (row.Undated is ( > 0 and var count, var first))
                diagnostics.Warn(first, $"this has no date, so like all such rows ({count:N0}) it takes that of the row above");
        }

        AddCommonRows();
        filters.Report(diagnostics);
        var (days, stated) = dates.Read();
        var sumsShops = totalsOnly && ledger.Shops.All.Count > 1;
        if (sumsShops)
        {
            diagnostics.Warn(
                $"the sales of {ledger.Shops.All.Count:N0} shops in column {Diagnostics.Quote(table.Headers[layout.Shop])} "
                    + "are added up; "
                    + $"for one shop, give {choices.Keeping(layout.Shop, ledger.Shops.All[0])}"
            );
        }

        watch.Report(ledger.Products.All, diagnostics);
        Splitter.Report(table, layout, filters.Tests, choices, diagnostics);
        WarnOfTotals(ledger.Products, layout.Product, "product");
        WarnOfTotals(ledger.Shops, layout.Shop, "shop");
        return ledger.Close(days, stated, explainsRepeats: sumsShops);
    }

    private void WarnOfTotals(NameList names, int column, string role)
    {
        foreach (var name in names.All.Where(name => column != Table.Absent && Header.IsTotal(name)))
        {
            var remedy = choices.Dropping(column, name);
            diagnostics.Warn($"{Diagnostics.Quote(name)} is read as a {role}; to leave it out, give {remedy}");
        }
    }

    private bool IsSkipped(RowCursor row, ReadOnlySpan<char> date)
    {
        if (date is [>= '0' and <= '9', .., >= '0' and <= '9'])
            return false;

        var isTotal = date.IsEmpty
            ? Header.IsTotal(row.Trimmed(layout.Product)) || Header.IsTotal(row.Trimmed(0))
            : Header.IsTotal(date) || Header.MentionsTotal(date);
        if (isTotal)
            diagnostics.Warn(row.Number, "this is a row of totals, and is not read");
        else if (row.IsRemark() && !DateText.IsPlainlyDate(date.ToString()))
            diagnostics.Warn(row.Number, CellText.Remark);
        else if (layout.Date is { Header: var header } && date.SequenceEqual(header))
            diagnostics.Warn(row.Number, "this repeats the header, and is not read");
        else if (isFirstRow && layout.Date is not null && !row.ToArray().Any(cell => cell.Any(char.IsAsciiDigit)))
            diagnostics.Warn(row.Number, "this has no date and no figure, so it is taken for a row of units");
        else
            return false;
        return true;
    }

    private void ReadRow(RowCursor row, ReadOnlySpan<char> dateText)
    {
        var name = row.Label(layout.Product);
        var isUnnamed = layout.Product != Table.Absent && name is "" or CellText.Uncalculated;
        if (isUnnamed && HasFigures(row))
        {
            var problem =
                $"must name the product; to leave out such rows, give {choices.Dropping(layout.Product, "")}, "
                + $"or if another column has the names, {choices.Giving("product", Table.Absent)}";
            diagnostics.Error(row.Number, choices.NameOf(layout.Product), name, name.IsEmpty ? problem : CellText.Recalculate);
            return;
        }

        // A heading or a footer holds no sale.
        if ((isUnnamed || layout.Product == Table.Absent) && !HasFigures(row) && !HasFeatures(row))
            return;
        if (layout.Date is { } cells && dateText.IsEmpty)
        {
            var problem = $"must be a date; to leave out such rows, give {choices.Dropping(cells.Columns[^1], "")}";
            diagnostics.Error(row.Number, cells.Header, "", problem);
            return;
        }

        var date = layout.Date is null ? 0 : dates.Add(dateText, row.Number);
        var shop = row.Label(layout.Shop) is { IsEmpty: false } label ? ledger.Shops.Id(label) : -1;
        if (isUnnamed)
            commonRows[row.Number] = (date, shop < 0 ? null : shop);
        else
            ReadFigures(row, date, totalsOnly ? -1 : shop, layout.Product == Table.Absent ? 0 : ledger.Products.Id(name));
    }

    private void ReadFigures(RowCursor row, int date, int shop, int product)
    {
        var isSale = layout.Figures.Length == 0;
        if (isSale)
            Add(ledger.Series(shop, product), date, row, 1);
        for (var i = 0; i < layout.Figures.Length; i++)
        {
            // A figure that is merged over several rows was sold once.
            var column = layout.Figures[i];
            var sold = row.IsRepeat(column) ? null : numbers.Read(row, column, FieldKind.Quantity);
            var series = ledger.Series(shop, layout.Product == Table.Absent ? headed[i] : product);
            if (sold is not null || KeepsEmptyFigures)
                Add(series, layout.Date is null ? headed[i] : date, row, sold ?? double.NaN);
            isSale |= sold > 0;
        }

        watch.See(row, product, isSale);
    }

    private void Add(int series, int date, RowCursor row, double sold)
    {
        ledger.Add(series, date, row, sold);
        if (layout.SoldOut != Table.Absent)
            ledger.SoldOut.Add(SoldOut(row));
        if (layout.Stock != Table.Absent)
            ledger.Stock.Add(Stock(row));
    }

    private double SoldOut(RowCursor row)
    {
        var text = row.Trimmed(layout.SoldOut);
        if (CellText.YesOrNo(text) is { } isYes)
            return isYes ? 1 : 0;
        if (!text.IsEmpty && !CellText.MeansNothing(text))
        {
            var problem = $"must be yes or no; to do without the column, give {choices.Withholding("sold_out")}";
            diagnostics.Error(row.Number, table.Headers[layout.SoldOut], text, problem);
        }

        return double.NaN;
    }

    private double Stock(RowCursor row)
    {
        var stock = numbers.Read(row, layout.Stock, FieldKind.Quantity) ?? double.NaN;
        if (stock < 0)
        {
            var problem = $"must be at least 0; if it is not what there was to sell, give {choices.Withholding("stock")}";
            diagnostics.Error(row.Number, table.Headers[layout.Stock], row.Trimmed(layout.Stock), problem);
        }

        return stock;
    }

    private bool HasFigures(RowCursor row) =>
        layout.Figures.Length == 0
        || Array.Exists(layout.Figures, at => row.Trimmed(at) is { IsEmpty: false } text && !CellText.MeansNothing(text));

    private bool HasFeatures(RowCursor row) =>
        layout.Date is not null && Array.Exists(layout.Features, column => !row.Trimmed(column).IsEmpty);

    private void AddCommonRows()
    {
        if (commonRows.Count == 0)
            return;

        using var row = table.Rows();
        while (row.Next())
        {
            if (!commonRows.TryGetValue(row.Number, out var common))
                continue;

            foreach (var series in ledger.SeriesIn(common.Shop))
                Add(series, common.Date, row, double.NaN);
        }
    }
}
