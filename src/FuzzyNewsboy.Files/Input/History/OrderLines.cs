namespace FuzzyNewsboy.Files.Input;

/// <summary>
/// Gives an order's later lines the cells that exports write only on its first: its date, shop, status and so on. Such
/// a line has no date, or in Shopify's layout has the same first cell as the line above.
/// </summary>
internal sealed class OrderLines : RowCursor
{
    private readonly Table table;
    private readonly HistoryLayout layout;
    private readonly RowCursor own;
    private readonly bool hasLineItems;
    private readonly HashSet<string> named = [];
    private string order = "";
    private int parentRow;
    private bool isLaterLine;

    /// <summary>Trails behind on the order's first line, and is opened only if an order has a second.</summary>
    private RowCursor? parent;
    private bool[]? isTheOrders;

    public OrderLines(Table table, HistoryLayout layout)
    {
        (this.table, this.layout, own) = (table, layout, table.Rows());
        hasLineItems = layout.Product > 0 && IsLineItem(layout.Product);
    }

    /// <summary>How many rows took their date from one above, and the first that did.</summary>
    public (int Count, int FirstRow) Undated { get; private set; }

    public override ReadOnlySpan<char> Label(int column) => From(column).Label(column);

    public override bool IsNumber(int column) => From(column).IsNumber(column);

    public override PercentSign Percent(int column) => From(column).Percent(column);

    public override bool IsRepeat(int column) => own.IsRepeat(column);

    public override void Dispose()
    {
        own.Dispose();
        parent?.Dispose();
        base.Dispose();
    }

    public override bool Next() => Advance();

    protected override bool Advance()
    {
        if (!own.Next())
            return false;

        var follows = parentRow > 0 && own.Number == Number + 1;
        (Number, Count) = (own.Number, Math.Max(own.Count, table.Headers.Length));
        if (layout.Date is not { } date || layout.Product == Table.Absent)
            return true;

        var isUndated = own.Trimmed(date.Columns[^1]).IsEmpty;
        isLaterLine = isUndated ? follows && ContinuesAnOrder() : hasLineItems && own[0].SequenceEqual(order) && MoveToParent();
        if (!isLaterLine)
            (parentRow, order) = (isUndated ? 0 : Number, hasLineItems ? own[0].ToString() : "");
        else if (isUndated)
            Undated = (Undated.Count + 1, Undated.Count == 0 ? Number : Undated.FirstRow);
        return true;
    }

    protected override ReadOnlySpan<char> Cell(int column) => From(column)[column];

    private RowCursor From(int column) =>
        isLaterLine && (uint)column < (uint)isTheOrders!.Length && isTheOrders[column] && own.Trimmed(column).IsEmpty
            ? parent!
            : own;

    /// <summary>
    /// A date may also just have been forgotten. It was not if the line shares or lacks a cell that names the order, or
    /// if, as in a pivot table, it is of another product than those above.
    /// </summary>
    private bool ContinuesAnOrder()
    {
        var name = own.Label(layout.Product);
        if (name.IsEmpty || Header.IsTotal(name) || Header.IsTotal(own.Trimmed(0)) || !MoveToParent())
            return false;

        return (named.Add(name.ToString()) && !Header.MentionsTotal(name))
            || Enumerable
                .Range(0, table.Headers.Length)
                .Any(at =>
                    !layout.Reads(at)
                    && !parent!.Trimmed(at).IsEmpty
                    && (isTheOrders![at] || (at == 0 && own[0].SequenceEqual(parent[0])))
                );
    }

    private bool MoveToParent()
    {
        if (parentRow == 0)
            return false;

        isTheOrders ??= OrdersColumns();
        parent ??= table.Rows();
        if (parent.Number < parentRow)
        {
            while (parent.Number < parentRow)
                parent.Next();
            named.Clear();
            named.Add(parent.Label(layout.Product).ToString());
        }

        return true;
    }

    /// <summary>The columns that belong to a whole order: those that no undated line fills.</summary>
    private bool[] OrdersColumns()
    {
        var lines = table.Headers[layout.Product].Split('/') is [var prefix, _, ..] ? $"{prefix}/" : null;
        bool[] columns =
        [
            .. table.Headers.Select(
                (header, at) =>
                    !IsLineItem(at)
                    && !layout.Figures.Contains(at)
                    && (lines is null || !header.StartsWith(lines, StringComparison.Ordinal))
                    // A mark on one line, such as a void, says nothing of the next.
                    && (hasLineItems || lines is not null || !LineWatch.MarksVoids(header))
                    && at != layout.SoldOut
                    && at != layout.Stock
                    && at != layout.LeftOver
            ),
        ];
        using var row = table.Rows();
        while (!hasLineItems && row.Next())
        {
            if (!row.Trimmed(layout.Date!.Columns[^1]).IsEmpty || row.Trimmed(layout.Product).IsEmpty)
                continue;

            for (var at = 0; at < columns.Length; at++)
                columns[at] &= row.Trimmed(at).IsEmpty || at == layout.Shop || layout.Date.Columns.Contains(at);
        }

        return columns;
    }

    private bool IsLineItem(int column) => table.Headers[column].StartsWith("Lineitem", StringComparison.OrdinalIgnoreCase);
}
