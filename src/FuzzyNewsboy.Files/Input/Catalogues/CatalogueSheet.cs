namespace FuzzyNewsboy.Files.Input;

/// <summary>A catalogue as rows and columns, before its values are checked.</summary>
internal sealed class CatalogueSheet : ICatalogueCells
{
    public const string Learn = "learn";

    private readonly TotalsRows totals;
    private readonly SortedSet<int> remarks = [];
    private readonly List<int> productRows = [];

    public CatalogueSheet(InputFile file, ReadOptions options, Purpose purpose, Diagnostics diagnostics)
    {
        (Table, Diagnostics, Purpose) = (FindTable(file, options, diagnostics), diagnostics, purpose);
        var choices = Choices(Table, options, options.WithSupplies, diagnostics);
        Filters = new RowFilters(Table, options, choices);
        diagnostics.ThrowIfAny();

        Layout = new Layout(Table, choices, options.WithSupplies);
        new LayoutChecks(Table, Layout, choices, diagnostics).Run(purpose);
        diagnostics.ThrowIfAny();

        List<int> numeric = [];
        foreach (var field in Layout.Fields)
        {
            // Cells that may go unread say nothing of the decimal mark.
            var mayGoUnread =
                field == Field.Order
                    ? purpose is Purpose.Plan or Purpose.Forecast or Purpose.Links
                    : field.Percent > 0 && (Layout.Has(Field.Low) || Layout.Has(Field.Demand));
            if (field.IsNumeric && !mayGoUnread)
                numeric.Add(Layout[field]);
        }

        Numbers = new NumberReader(Table, numeric, options.DecimalMark, diagnostics);
        totals = new TotalsRows(this);
    }

    public Table Table { get; }

    public Layout Layout { get; }

    public NumberReader Numbers { get; }

    public RowFilters Filters { get; }

    public Diagnostics Diagnostics { get; }

    public Purpose Purpose { get; }

    public ShopNames Shops { get; } = new();

    /// <summary>The demands that a history gives in place of the rows' own, if one does.</summary>
    public SuppliedDemands? Supplied { get; set; }

    /// <summary>The share for a tau cell that says "learn", if a history gives them.</summary>
    public Func<(int Row, Field Column), double?>? Learned { get; set; }

    /// <summary>The number of each product's row, as far as <see cref="NextProduct"/> has come.</summary>
    public IReadOnlyList<int> ProductRows => productRows;

    public bool HoldsResults => Layout.HoldsResults;

    /// <summary>Whether it is read for ordering, which matches rows with sales, and links a group's members, by itself.</summary>
    public bool WithSupplies => Layout.Offered != Field.Single;

    public bool HasOwnStock =>
        Layout
            .Keys.Where((_, column) => column != Layout.PlannedStock && Layout.FieldAt(column) is null)
            .Contains(ColumnNames.Stock);

    /// <summary>What a copy of the products would lack, once they have been read.</summary>
    public string? LeftOut =>
        Table.Source.OtherSheets.FirstOrDefault(other =>
            other is not (ColumnNames.TotalsSheet or ColumnNames.SpillsSheet) || !HoldsResults
        ) is { } other
            ? $"its sheet {Diagnostics.Quote(other)}"
        : Filters.Dropped > 0 ? "the rows that --where leaves out"
        : remarks.Count > 0 ? $"the remark in row {remarks.Min}"
        : Supplied?.FirstLost is { } row ? $"the demand in row {row}, which the forecast replaces"
        : Supplied?.Links.FirstLearned is { } learned ? $"the \"{Learn}\" in row {learned}, which becomes today's share"
        : null;

    public static Table FindTable(InputFile file, ReadOptions options, Diagnostics diagnostics) =>
        Table.Find(file, options, headers => Layout.Score(headers, options), Layout.Expected, diagnostics);

    public static ColumnChoices Choices(Table table, ReadOptions options, bool withSupplies, Diagnostics diagnostics)
    {
        var numbered = options.Columns.Select(choice => Field.Called(choice.Key)).OfType<Field>().Except(Field.OfSupply);
        var more = numbered.Concat(withSupplies ? Field.OfSupply : []).Select(field => field.Name);
        return new(table, options, [.. CatalogueFile.Roles.Union(more)], diagnostics);
    }

    public Grid Beside(string name, Func<string, string?> rename, IEnumerable<Column> added, Action<int, ICellWriter> writeAdded)
    {
        var echo = new InputEcho(this, rename);
        return echo.ToGrid(name, [.. Supplied?.AddedColumns ?? [], .. added], (row, position, writer) =>
        {
            if (Supplied is null)
                echo.Write(row, writer);
            else
                Supplied.Write(echo, row, writer);
            writeAdded(position, writer);
        });
    }

    /// <summary>The same cells, to be copied with other shares for those that were learned.</summary>
    public CatalogueSheet With(Func<(int, Field), double?> learned)
    {
        var copy = (CatalogueSheet)MemberwiseClone();
        copy.Learned = learned;
        return copy;
    }

    public Grid Copy() => Beside("Catalogue", name => name, [], (_, _) => { });

    /// <summary>Whether a row gives a demand of its own, be it right or wrong.</summary>
    public bool HasDemand(RowCursor row) => HasShapeOrCorners(row) || HasPercentiles(row);

    public bool HasPercentiles(RowCursor row) => Array.Exists(Layout.Percentiles, field => !Text(row, field).IsEmpty);

    /// <summary>Whether a row gives its demand in a way that comes before percentiles.</summary>
    public bool HasShapeOrCorners(RowCursor row) =>
        !Text(row, Field.Demand).IsEmpty
        || (Array.TrueForAll(Field.Corners, Layout.Has) && Array.Exists(Field.Corners, corner => !Text(row, corner).IsEmpty));

    public double? Number(RowCursor row, Field field) =>
        Layout[field] is var column and not Table.Absent ? Numbers.Read(row, column, field.Kind) : null;

    public bool SaysLearn(RowCursor row, Field field) =>
        field.IsTau && row.Trimmed(Layout[field]).Equals(Learn, StringComparison.OrdinalIgnoreCase);

    /// <summary>A tau cell's share. A "learn" that was filled down into a row with no link is as good as an empty cell.</summary>
    public double? Tau(RowCursor row, Field field, bool isUsed)
    {
        if (!SaysLearn(row, field) && !(Purpose == Purpose.Shares && Text(row, field).IsEmpty))
            return Number(row, field);
        if (!isUsed)
            return null;
        if (Learned is not null)
            return Learned((row.Number, field)) ?? 0;

        Error(row, field, "needs a history to learn from; plan with --history, or write a share from 0 to 1");
        return double.NaN;
    }

    public ReadOnlySpan<char> Text(RowCursor row, Field field) =>
        field.Kind == FieldKind.Name ? row.Label(Layout[field])
        : row.Trimmed(Layout[field]) is var text && !CellText.MeansNothing(text) ? text
        : [];

    public void Error(RowCursor row, Field field, string problem) =>
        Diagnostics.Error(row.Number, HeaderOf(field), field.IsNumeric ? row.Trimmed(Layout[field]) : Text(row, field), problem);

    /// <summary>Reports the kernel's errors in one row. A NaN stands for a cell that has been reported already.</summary>
    public void Report(RowCursor row, InvalidInputException invalid, LinkFields? link = null)
    {
        foreach (var error in invalid.Errors.Where(error => error.Value != "NaN"))
        {
            var field = (link ?? Field.Links[0]).For(Field.ForArgument(error.Field));
            Error(row, field, field.Kind == FieldKind.Share ? $"{error.Problem}, or a percentage such as 60%" : error.Problem);
        }
    }

    /// <summary>Reports the kernel's errors in a whole catalogue, in the file's own rows and columns.</summary>
    public RefusalException Explain(
        InvalidInputException invalid,
        IReadOnlyList<int> rowNumbers,
        Diagnostics diagnostics,
        Func<InputError, Field>? fieldOf = null
    )
    {
        foreach (var error in invalid.Errors)
        {
            // A doubled name has its own error, and doubles its rules too.
            if (error is { Field: "product" } && invalid.Errors[0].Field == "name")
                continue;

            if (error.Rows.Count == 0)
            {
                diagnostics.Error($"--{error}");
            }
            else if (error.Field == "orderRule")
            {
                diagnostics.Error(rowNumbers[error.Rows[0]], error.Problem);
            }
            else
            {
                diagnostics.Error(
                    [.. error.Rows.Select(position => rowNumbers[position])],
                    HeaderOf(fieldOf?.Invoke(error) ?? Field.ForArgument(error.Field)),
                    error.Value,
                    error.Problem
                );
            }
        }

        return new RefusalException();
    }

    public string HeaderOf(Field field) => Layout.Has(field) ? Table.Headers[Layout[field]] : field.Name;

    /// <summary>Steps to the next product, past totals, remarks and the rows that are filtered out.</summary>
    public bool NextProduct(RowCursor row)
    {
        while (row.Next())
        {
            if (row.IsRemark())
            {
                if (remarks.Add(row.Number))
                    Diagnostics.Warn(row.Number, CellText.Remark);
            }
            else if (Filters.Keep(row) && !totals.Include(row))
            {
                if (productRows is not [.., var last] || last < row.Number)
                    productRows.Add(row.Number);
                return true;
            }
        }

        return false;
    }
}
