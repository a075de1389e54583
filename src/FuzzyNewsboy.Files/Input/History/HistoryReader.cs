namespace FuzzyNewsboy.Files.Input;

/// <summary>Reads one file's rows, in any layout, into a history's ledger.</summary>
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

    /// <summary>For each column of figures, the product or the date that its header names.</summary>
    private readonly int[] headed;

    /// <summary>Rows that give a date's features for every product, and must wait until all of those are known.</summary>
    private readonly Dictionary<int, (int Date, int? Shop)> commonRows = [];
    private (int Count, int FirstRow) uncounted;
    private bool isFirstRow = true;

    public HistoryReader(HistorySheet sheet, Ledger ledger, DateColumn dates)
    {
        (table, var options, choices, filters, layout, diagnostics) = sheet;
        (this.ledger, this.dates, watch) = (ledger, dates, new LineWatch(table, layout, choices, filters));
        numbers = new NumberReader(
            table,
            [.. layout.Figures, layout.Stock, .. layout.Features, layout.LeftOver],
            options.DecimalMark,
            diagnostics
        );
        dates.Begin(layout.Date?.Header ?? "header", isWorkbook: table.Source.Sheet is not null, diagnostics);
        headed = Array.ConvertAll(
            layout.Figures,
            column =>
                layout.Date is null ? dates.Add(table.Headers[column], minute: null, table.HeaderRow)
                : layout.Product == Table.Absent ? ledger.Products.Id(table.Headers[column])
                : 0
        );
    }

    private bool KeepsEmptyFigures =>
        layout.Features.Length > 0 || layout.Stock != Table.Absent || layout.LeftOver != Table.Absent;

    public void ReadRows()
    {
        var (products, shops) = (ledger.Products.All.Count, ledger.Shops.All.Count);
        using var row = new OrderLines(table, layout);
        while (row.Next())
        {
            var date = layout.Date is { } cells ? cells.In(row) : [];
            if (!IsSkipped(row, date) && filters.Keep(row) && !table.HasStrayCells(row, diagnostics))
                ReadRow(row, date);
            isFirstRow = false;
        }

        if (row.Undated is ( > 0 and var count, var first))
            diagnostics.Warn(first, $"this has no date, so like all such rows ({count:N0}) it takes that of the row above");
        watch.Report(ledger.Products.All, diagnostics);
        Splitter.Report(table, layout, filters.Tests, choices, diagnostics);
        WarnOfTotals(ledger.Products.All.Skip(products), layout.Product, "product");
        WarnOfTotals(ledger.Shops.All.Skip(shops), layout.Shop, "shop");
    }

    /// <summary>To be called once every file's rows have been read.</summary>
    public void Finish()
    {
        AddCommonRows();
        if (uncounted.Count > 0)
        {
            diagnostics.Warn(
                uncounted.FirstRow,
                $"{Diagnostics.Quote(table.Headers[layout.LeftOver])} is below 0 or is no number, so here and in all such rows "
                    + $"({uncounted.Count:N0}) what was left is not known"
            );
        }
    }

    private void WarnOfTotals(IEnumerable<string> names, int column, string role)
    {
        foreach (var name in names.Where(name => column != Table.Absent && Header.IsTotal(name)))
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

        var date = layout.Date is null ? 0 : dates.Add(dateText, TimeStamp.MinuteAlone(row.Trimmed(layout.Time)), row.Number);
        var shop = row.Label(layout.Shop) is { IsEmpty: false } label ? ledger.Shops.Id(label) : -1;
        if (isUnnamed)
            commonRows[row.Number] = (date, shop < 0 ? null : shop);
        else
            ReadFigures(row, date, shop, layout.Product == Table.Absent ? 0 : ledger.Products.Id(name));
    }

    private void ReadFigures(RowCursor row, int date, int shop, int product)
    {
        var isSale = layout.Figures.Length == 0;
        if (isSale)
            Add(ledger.SeriesId(shop, product), date, row, 1);
        for (var i = 0; i < layout.Figures.Length; i++)
        {
            // A figure that is merged over several rows was sold once.
            var column = layout.Figures[i];
            var sold = row.IsRepeat(column) ? null : numbers.Read(row, column, FieldKind.Quantity);
            var series = ledger.SeriesId(shop, layout.Product == Table.Absent ? headed[i] : product);
            if (sold is not null || KeepsEmptyFigures)
                Add(series, layout.Date is null ? headed[i] : date, row, sold ?? double.NaN);
            isSale |= sold > 0;
        }

        watch.See(row, product, isSale);
    }

    private void Add(int series, int date, RowCursor row, double sold)
    {
        ledger.Add(series, date, row.Number, sold);
        for (var i = 0; i < ledger.Features.Length; i++)
            ledger.Features[i].Add(row, i < layout.Features.Length ? layout.Features[i] : Table.Absent, numbers, diagnostics);
        ledger.SoldOut?.Add(SoldOut(row));
        ledger.Stock?.Add(Stock(row));
        ledger.LeftOver?.Add(LeftOver(row));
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

    /// <summary>A till's count goes below 0 when deliveries are not booked. That is no reason to refuse its sales.</summary>
    private double LeftOver(RowCursor row)
    {
        var text = row.Trimmed(layout.LeftOver);
        if (text.IsEmpty || CellText.MeansNothing(text))
            return double.NaN;
        if (
            NumberText.Parse(text) is { IsNumber: true, IsPercent: false, Currency: null }
            && numbers.Read(row, layout.LeftOver, FieldKind.Measure) is >= 0 and var left
        )
        {
            return left;
        }

        uncounted = (uncounted.Count + 1, uncounted.Count == 0 ? row.Number : uncounted.FirstRow);
        return double.NaN;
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
