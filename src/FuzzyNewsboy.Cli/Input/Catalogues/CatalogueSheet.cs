namespace FuzzyNewsboy.Cli;

/// <summary>A catalogue as rows and columns, before its values are checked.</summary>
internal sealed class CatalogueSheet
{
    private readonly HashSet<int> totalsRows = [];

    public CatalogueSheet(InputFile file, ReadOptions options, Purpose purpose, Diagnostics diagnostics)
    {
        (Table, Diagnostics) = (Table.Find(file, options, Layout.Score, Layout.Expected, diagnostics), diagnostics);
        Layout = new Layout(Table.Headers);
        Layout.Check(purpose, Table.HeaderRow, diagnostics);
        diagnostics.ThrowIfAny();

        List<int> numeric = [];
        foreach (var field in Field.All)
        {
            if (field.IsNumeric && Layout.Has(field) && (field != Field.Order || purpose == Purpose.Evaluate)) numeric.Add(Layout[field]);
        }

        Numbers = new NumberReader(Table, numeric, options.Decimal, diagnostics);
    }

    public Table Table { get; }

    public Layout Layout { get; }

    public NumberReader Numbers { get; }

    public Diagnostics Diagnostics { get; }

    public double? Number(RowCursor row, Field field) => Numbers.Read(row, Layout[field], field.Kind == FieldKind.Share);

    public ReadOnlySpan<char> Text(RowCursor row, Field field) => row.Trimmed(Layout[field]);

    public void Error(RowCursor row, Field field, string problem) => Diagnostics.Error(row.Number, HeaderOf(field), Text(row, field), problem);

    /// <summary>Reports the kernel's errors in one row. A NaN stands for a cell that has been reported already.</summary>
    public void Report(RowCursor row, InvalidInputException invalid)
    {
        foreach (var error in invalid.Errors.Where(error => error.Value != "NaN")) Error(row, Field.ForArgument(error.Field), error.Problem);
    }

    public string HeaderOf(Field field) => Layout.Has(field) ? Table.Headers[Layout[field]] : field.Name;

    /// <summary>Steps to the next product, past any row of totals.</summary>
    public bool NextProduct(RowCursor row)
    {
        while (row.Next())
        {
            if (!totalsRows.Contains(row.Number) && !IsTotals(row)) return true;
            if (totalsRows.Add(row.Number)) Diagnostics.Warn(row.Number, "this is a row of totals, and is not read as a product");
        }

        return false;
    }

    /// <summary>"Total" is also a brand, so such a row must lack a product's figures, or hold the sums of the rows above.</summary>
    private bool IsTotals(RowCursor row)
    {
        var name = Text(row, Field.Product);
        if (!Header.IsTotal(name.IsEmpty ? row.Trimmed(0) : name)) return false;
        if (name.IsEmpty || Text(row, Field.Cost).IsEmpty || Text(row, Field.Price).IsEmpty) return true;
        if (Text(row, Field.Demand).IsEmpty && Text(row, Field.Likely).IsEmpty && Layout.Has(Field.Demand)) return true;
        return HoldsSum(row, Field.Likely) || HoldsSum(row, Field.Cost);
    }

    private bool HoldsSum(RowCursor totals, Field field)
    {
        double all = 0, sinceSubtotal = 0;
        using var row = Table.Rows();
        while (row.Next() && row.Number < totals.Number)
        {
            if (totalsRows.Contains(row.Number)) sinceSubtotal = 0;
            else (all, sinceSubtotal) = (all + Peek(row), sinceSubtotal + Peek(row));
        }

        return all > 0 && Math.Min(Math.Abs(Peek(totals) - all), Math.Abs(Peek(totals) - sinceSubtotal)) <= 1e-3 * Peek(totals);

        double Peek(RowCursor at) => NumberText.Parse(Text(at, field)).Under(at.IsNumber(Layout[field]) ? DecimalMark.Point : Numbers.Mark ?? DecimalMark.Point) ?? 0;
    }
}
