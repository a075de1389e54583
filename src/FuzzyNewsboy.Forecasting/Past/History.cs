namespace FuzzyNewsboy.Forecasting;

/// <summary>
/// The series of one business, which are learnt together. Its dates show whether it is by day, week or month. Compares by
/// value.
/// </summary>
public sealed record History
{
    /// <summary>Gathers a history. Names match exactly, and no forecast depends on the order of the series.</summary>
    /// <exception cref="InvalidInputException">
    /// A product is given twice for one shop, a feature is both numbers and labels, or no sale has a quantity.
    /// </exception>
    public History(IEnumerable<Series> series)
    {
        Series = ValueList.Of(Checks.That.Given(series).Then(series));
        Checks.That.NoneMissing(Series, nameof(series)).OrThrow();
        var (first, last) = (
            Series.Min(one => Figure(one, Enumerable.Range(0, one.Dates.Length))),
            Series.Max(one => Figure(one, Enumerable.Range(1, one.Dates.Length).Select(back => one.Dates.Length - back)))
        );
        Check(Series).Holds(first is not null, nameof(series), "without figures", "must hold a sale with a quantity").OrThrow();
        (First, Last) = (first!.Value, last!.Value);
        Timeline = Timeline.Of(Series, First, Last);

        static DateOnly? Figure(Series one, IEnumerable<int> rows) =>
            rows.Where(row => one[row].Quantity is not null).Select(row => (DateOnly?)one.Dates[row]).FirstOrDefault();
    }

    /// <summary>The series, in the order given. Results follow it.</summary>
    public IReadOnlyList<Series> Series { get; }

    /// <summary>The first date with a quantity.</summary>
    public DateOnly First { get; }

    /// <summary>The last date with a quantity.</summary>
    public DateOnly Last { get; }

    /// <summary>The period after <see cref="Last"/>, which is the one forecast unless another is asked for.</summary>
    public DateOnly Next => Timeline.DateOf(Timeline.PeriodOf(Last) + 1);

    /// <summary>Whether each figure is one day's, and not that of a week, a month or several.</summary>
    public bool IsDaily => Timeline.IsDaily;

    internal Timeline Timeline { get; }

    /// <summary>The history, or every error in it.</summary>
    public static LanguageExt.Validation<InputError, History> Create(IEnumerable<Series> series) =>
        Validated.Attempt(() => new History(series));

    /// <summary>
    /// The same history with 0 for every period from <see cref="First"/> to <see cref="Last"/> in which a series has no
    /// figure: for a till that lists only what sold.
    /// </summary>
    public History WithGapsAsZero()
    {
        DateOnly[] calendar = [.. Enumerable.Range(0, Timeline.PeriodOf(Last) + 1).Select(Timeline.DateOf)];
        return new(Series.Select(one => Gaps.Filled(one, calendar)));
    }

    /// <summary>Whether both hold equal series, in the same order.</summary>
    public bool Equals(History? other) => Series.Equals(other?.Series);

    /// <inheritdoc/>
    public override int GetHashCode() => Series.GetHashCode();

    private static Checks Check(IReadOnlyList<Series> series) =>
        series
            .GroupBy(one => (one.Shop, one.Product))
            .Where(same => same.Count() > 1)
            .Select(same => new InputError("product", same.Key.Product, "must have one series in each shop"))
            .Concat(
                series
                    .SelectMany(one => one.Features)
                    .GroupBy(feature => feature.Name, feature => feature.Labels is null)
                    .Where(kinds => kinds.Distinct().Count() > 1)
                    .Select(kinds => new InputError(
                        "feature",
                        kinds.Key,
                        "must be numbers in every series, or labels in every one"
                    ))
            )
            .Aggregate(Checks.That, (checks, error) => checks.Add(error));
}
