namespace FuzzyNewsboy.Batching;

/// <summary>The rules that make it safe to read and write columns without a bounds check on each row.</summary>
internal static class ColumnChecks
{
    public static Checks Rows(
        this Checks checks,
        ReadOnlySpan<double> column,
        int rows,
        [CallerArgumentExpression(nameof(column))] string field = ""
    ) =>
        column.Length == rows
            ? checks
            : checks.Add(
                new InputError(
                    field,
                    $"{Checks.Show(column.Length)} long",
                    $"must be {Checks.Show(rows)} long, like the other columns"
                )
            );

    public static Checks RowsIfAny(
        this Checks checks,
        ReadOnlySpan<double> column,
        int rows,
        [CallerArgumentExpression(nameof(column))] string field = ""
    ) => column.IsEmpty ? checks : checks.Rows(column, rows, field);

    public static Checks Apart(this Checks checks, bool overlaps, string field) =>
        checks.Holds(!overlaps, field, "shared with another column", "must have memory of its own");
}
