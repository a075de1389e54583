using FuzzyNewsboy.Files.Input;

namespace FuzzyNewsboy.Files;

/// <summary>Past sales: a series for each product in each shop.</summary>
public sealed partial class SalesHistory
{
    internal SalesHistory(string file, IReadOnlyList<SalesSeries> series, IReadOnlyList<Feature> features, Calendar calendar) =>
        (File, Series, Features, Calendar) = (file, series, features, calendar);

    /// <summary>The standard column names, which are the roles of <see cref="ReadOptions.Columns"/>.</summary>
    public static IReadOnlyList<string> Roles => ["date", "product", "quantity", "shop", "sold_out", "stock"];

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

    /// <summary>Reads a history, with its shops, sold-out days, stock and features.</summary>
    public static Result<SalesHistory> Read(InputFile file, ReadOptions options) =>
        Diagnostics.Collect(file.Name, diagnostics => HistoryReader.Read(file, options, totalsOnly: false, diagnostics));

    /// <summary>Reads only each product's quantities, summed over any shops.</summary>
    public static Result<SalesHistory> ReadTotals(InputFile file, ReadOptions options) =>
        Diagnostics.Collect(file.Name, diagnostics => HistoryReader.Read(file, options, totalsOnly: true, diagnostics));

    /// <summary>The header and first rows of what would be read, even if the columns are not those of a history.</summary>
    public static Result<TablePreview> Preview(InputFile file, ReadOptions options) =>
        Diagnostics.Collect(file.Name, diagnostics => new TablePreview(HistoryHeader.FindTable(file, options, diagnostics)));

    /// <summary>A triangle for each product, by <see cref="DemandEstimate.FromHistory"/>.</summary>
    /// <exception cref="InvalidOperationException">The history has shops; read it by <see cref="ReadTotals"/>.</exception>
    public Result<IReadOnlyList<Estimate>> Estimate(EstimateOptions options) =>
        Series.DistinctBy(series => series.Shop).Count() > 1
            ? throw new InvalidOperationException($"A history of several shops must be read by {nameof(ReadTotals)}.")
            : Diagnostics.Collect<IReadOnlyList<Estimate>>(File, diagnostics => Estimator.From(this, options, diagnostics));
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
