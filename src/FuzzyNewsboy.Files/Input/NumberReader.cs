namespace FuzzyNewsboy.Files.Input;

/// <summary>Reads a table's numbers, with one decimal mark for the whole file, and reports each cell that is not one.</summary>
internal sealed class NumberReader(Table table, IReadOnlyList<int> columns, DecimalMark? chosen, Diagnostics diagnostics)
{
    private readonly bool[] isInPercent =
    [
        .. table.Headers.Select((_, column) => table.HeaderAndUnit(column).Contains('%', StringComparison.Ordinal)),
    ];
    private readonly Lock gate = new();
    private DecimalMark? mark = chosen;
    private string reason = chosen is { } given ? $"--decimal {Name(given)} was given" : "";
    private bool hasLookedAhead;
    private bool hasReportedAmbiguity;
    private string? currency;

    /// <summary>The file's decimal mark, if any cell shows it.</summary>
    public DecimalMark? Mark
    {
        get
        {
            if (mark is null)
            {
                lock (gate)
                    LookAhead();
            }

            return mark;
        }
    }

    /// <summary>Whether every number read so far was spelt as the output would spell it.</summary>
    public bool AllWerePlain { get; private set; } = true;

    /// <summary>The cell's number; null if it is empty, and NaN, once the error is reported, if it is anything else.</summary>
    public double? Read(RowCursor row, int column, FieldKind kind)
    {
        var text = row[column];
        if (text.IsEmpty)
            return null;
        if (IsPlain(row, column, text, out var value))
            return value;

        // Rows are read in order first, which settles everything. A copy then reads them again, on several threads.
        lock (gate)
            return ReadInFull(row, column, kind);
    }

    /// <summary>Whether the cell is digits, perhaps with the file's decimal mark, and means just what it says.</summary>
    private bool IsPlain(RowCursor row, int column, ReadOnlySpan<char> text, out double value)
    {
        var isComma = mark == DecimalMark.Comma;
        if (!NumberText.IsPlain(text, out value, out var hasMark, isComma ? ',' : '.'))
            return false;
        if (hasMark && isComma && AllWerePlain)
            AllWerePlain = false;
        return (!hasMark || isComma || Mark == DecimalMark.Point)
            && !isInPercent[column]
            && row.Percent(column) == PercentSign.None;
    }

    private double? ReadInFull(RowCursor row, int column, FieldKind kind)
    {
        var text = row.Trimmed(column);
        if (text.IsEmpty)
            return null;

        AllWerePlain = false;
        if (CellText.MeansNothing(text))
            return null;

        var number = NumberText.Parse(text);
        var value = row.IsNumber(column) ? number.WithPoint : Choose(number, row, column);
        if (number.Currency is { } sign)
            NoteCurrency(sign, row.Number);
        if (value is not { } size)
            return Reject(row, column, text is CellText.Uncalculated ? CellText.Recalculate : "must be a number");
        if (Math.Abs(size) > Limits.Number)
            return Reject(row, column, "must be at most 1e15 in size");
        var isPercent = number.IsPercent || row.Percent(column) != PercentSign.None;
        if (row.Percent(column) == PercentSign.Literal)
            size /= 100;
        if (kind == FieldKind.Measure)
            return size;
        if (kind == FieldKind.Quantity && number.Currency is not null)
            return Reject(row, column, "must be a number of units, not an amount of money");
        if (kind != FieldKind.Share)
            return isPercent ? Reject(row, column, "must be a number, not a percentage") : size;
        if (number.Currency is not null)
            return Reject(row, column, "must be a share, such as 0.6 or 60%");
        if (isPercent || size == 0 || !isInPercent[column])
            return size;
        return size is > 0 and <= 1
            ? Reject(
                row,
                column,
                "could be a share or, as the header says, a percentage; add % to the cell or take it from the header"
            )
            : size / 100;
    }

    private static string Name(DecimalMark mark) => mark == DecimalMark.Point ? "point" : "comma";

    private double? Choose(NumberText number, RowCursor row, int column)
    {
        if (number.Evidence is { } shown)
        {
            if (mark is null)
                Settle(shown, row, column);
            return shown == mark
                ? number.Under(shown)
                : Reject(row, column, $"is not a number with a decimal {Name(mark ?? shown)}, and {reason}");
        }

        if (!number.IsAmbiguous)
            return number.WithPoint;
        if (Mark is { } known)
            return number.Under(known);

        // Whoever separates cells with commas marks decimals with points, unless a cell shows otherwise.
        if (table.Source.IsCommaSeparated && !row[column].Contains(','))
            return number.WithPoint;
        if (hasReportedAmbiguity)
            return double.NaN;

        hasReportedAmbiguity = true;
        return Reject(
            row,
            column,
            $"could be {number.WithPoint} or {number.WithComma}, and no other number shows which; "
                + "give --decimal point or --decimal comma"
        );
    }

    private void LookAhead()
    {
        if (hasLookedAhead)
            return;

        hasLookedAhead = true;
        using var row = table.Rows();
        while (mark is null && row.Next())
        {
            foreach (var column in columns)
            {
                if (mark is null && !row.IsNumber(column) && NumberText.Parse(row.Trimmed(column)).Evidence is { } shown)
                    Settle(shown, row, column);
            }
        }
    }

    private void Settle(DecimalMark shown, RowCursor row, int column) =>
        (mark, reason) = (shown, $"{Diagnostics.Quote(row.Trimmed(column))} in row {row.Number} shows that the file uses one");

    private void NoteCurrency(string sign, int row)
    {
        if (currency is { Length: > 0 } && sign != currency)
            diagnostics.Warn(row, $"the file has both {currency} and {sign}; no amount is converted");
        currency = currency is null || currency == sign ? sign : "";
    }

    private double Reject(RowCursor row, int column, string problem)
    {
        diagnostics.Error(row.Number, table.Headers[column], row.Trimmed(column), problem);
        return double.NaN;
    }
}
