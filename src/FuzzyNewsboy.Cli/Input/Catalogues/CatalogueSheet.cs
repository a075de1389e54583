namespace FuzzyNewsboy.Cli;

/// <summary>A catalogue as rows and columns, before its values are checked.</summary>
internal sealed class CatalogueSheet
{
    private readonly TotalsRows totals;

    public CatalogueSheet(InputFile file, ReadOptions options, Purpose purpose, Diagnostics diagnostics)
    {
        (Table, Diagnostics) = (Table.Find(file, options, Layout.Score, Layout.Expected, diagnostics), diagnostics);
        Layout = new Layout(Table.Headers);
        Layout.Check(purpose, Table.HeaderRow, diagnostics);
        diagnostics.ThrowIfAny();

        List<int> numeric = [];
        foreach (var field in Field.All)
        {
            if (field.IsNumeric && Layout.Has(field) && (field != Field.Order || purpose != Purpose.Plan))
                numeric.Add(Layout[field]);
        }

        Numbers = new NumberReader(Table, numeric, options.Decimal, diagnostics);
        totals = new TotalsRows(this);
    }

    public Table Table { get; }

    public Layout Layout { get; }

    public NumberReader Numbers { get; }

    public Diagnostics Diagnostics { get; }

    public double? Number(RowCursor row, Field field) => Numbers.Read(row, Layout[field], field.Kind);

    public ReadOnlySpan<char> Text(RowCursor row, Field field) =>
        field.Kind == FieldKind.Name ? row.Label(Layout[field]) : row.Trimmed(Layout[field]);

    public void Error(RowCursor row, Field field, string problem) =>
        Diagnostics.Error(row.Number, HeaderOf(field), Text(row, field), problem);

    /// <summary>Reports the kernel's errors in one row. A NaN stands for a cell that has been reported already.</summary>
    public void Report(RowCursor row, InvalidInputException invalid)
    {
        foreach (var error in invalid.Errors.Where(error => error.Value != "NaN"))
        {
            var field = Field.ForArgument(error.Field);
            Error(row, field, field.Kind == FieldKind.Share ? $"{error.Problem}, or a percentage such as 60%" : error.Problem);
        }
    }

    public string HeaderOf(Field field) => Layout.Has(field) ? Table.Headers[Layout[field]] : field.Name;

    /// <summary>Steps to the next product, past any row of totals.</summary>
    public bool NextProduct(RowCursor row)
    {
        while (row.Next())
        {
            if (!totals.Include(row))
                return true;
        }

        return false;
    }
}
