using FuzzyNewsboy.Files.Input;

namespace FuzzyNewsboy.Files;

/// <summary>Past sales: a series for each product in each shop.</summary>
public sealed partial class SalesHistory
{
    internal SalesHistory(string file, IReadOnlyList<SalesSeries> series, IReadOnlyList<Feature> features, Calendar calendar) =>
        (File, Series, Features, Calendar) = (file, series, features, calendar);

    /// <summary>The standard column names, which are the roles of <see cref="ReadOptions.Columns"/>.</summary>
    public static IReadOnlyList<string> Roles => ["date", "product", "quantity", "shop", "sold_out", "stock", "left_over"];

    /// <summary>The series, in the order that the file first names them.</summary>
    public IReadOnlyList<SalesSeries> Series { get; }

    /// <summary>The columns that <see cref="ReadOptions.Features"/> asked for, in that order.</summary>
    public IReadOnlyList<Feature> Features { get; }

    /// <summary>Every date on which any series has a quantity, in rising order. There is at least one.</summary>
    public IReadOnlyList<DateOnly> Dates => Calendar.Dates;

    /// <summary>What one figure covers, as the dates' spelling or else their spacing shows.</summary>
    public SalesPeriod Period => Calendar.Period;

    internal string File { get; }

    internal Calendar Calendar { get; }

    /// <summary>The periods that were exported before their end, and so have no quantities.</summary>
    internal IReadOnlySet<(string? Shop, DateOnly Date)> Unfinished { get; init; } = new HashSet<(string?, DateOnly)>();

    /// <summary>Reads a history, with its shops, sold-out days, stock and features.</summary>
    public static Result<SalesHistory> Read(InputFile file, ReadOptions options) => Read([file], options, totalsOnly: false);

    /// <summary>
    /// Reads several files as one history. Where they overlap, a shop's day comes whole from the one that reaches furthest.
    /// </summary>
    /// <exception cref="ArgumentException">There is no file.</exception>
    public static Result<SalesHistory> Read(IEnumerable<InputFile> files, ReadOptions options) =>
        Read([.. files], options, totalsOnly: false);

    /// <summary>Reads only each product's quantities, summed over any shops.</summary>
    public static Result<SalesHistory> ReadTotals(InputFile file, ReadOptions options) => Read([file], options, totalsOnly: true);

    /// <summary>Reads only each product's quantities from several files, summed over shops once overlaps are settled.</summary>
    /// <exception cref="ArgumentException">There is no file.</exception>
    public static Result<SalesHistory> ReadTotals(IEnumerable<InputFile> files, ReadOptions options) =>
        Read([.. files], options, totalsOnly: true);

    /// <summary>The header and first rows of what would be read, even if the columns are not those of a history.</summary>
    public static Result<TablePreview> Preview(InputFile file, ReadOptions options) =>
        Diagnostics.Collect(file.Name, diagnostics => new TablePreview(HistoryHeader.FindTable(file, options, diagnostics)));

    /// <summary>A triangle for each product, by <see cref="DemandEstimate.FromHistory"/>.</summary>
    /// <exception cref="InvalidOperationException">The history has shops, so it must be read as totals.</exception>
    public Result<IReadOnlyList<Estimate>> Estimate(EstimateOptions options) =>
        Series.DistinctBy(series => series.Shop).Count() > 1
            ? throw new InvalidOperationException($"A history of several shops must be read by {nameof(ReadTotals)}.")
            : Diagnostics.Collect<IReadOnlyList<Estimate>>(File, diagnostics => Estimator.From(this, options, diagnostics));

    private static Result<SalesHistory> Read(InputFile[] files, ReadOptions options, bool totalsOnly) =>
        files.Length == 0
            ? throw new ArgumentException("A history needs at least one file.", nameof(files))
            : Diagnostics.Collect(Histories.NameOf(files), whole => Histories.Read(files, options, totalsOnly, whole));
}

/// <summary>What one figure of a history covers.</summary>
public enum SalesPeriod
{
    /// <summary>A day.</summary>
    Day,

    /// <summary>A week. One written as 2026-W10 is dated by its Monday; a date stays as it is written.</summary>
    Week,

    /// <summary>A month. One written as 2026-03 is dated by its first day; a date stays as it is written.</summary>
    Month,
}
