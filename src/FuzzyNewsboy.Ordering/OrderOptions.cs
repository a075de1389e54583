namespace FuzzyNewsboy.Ordering;

/// <summary>When and how to order. A value out of range throws <see cref="InvalidInputException"/> when it is set.</summary>
public sealed record OrderOptions
{
    /// <summary>
    /// The day after whose closing the orders are placed; null for the history's last. With no history, give it.
    /// </summary>
    public DateOnly? Today { get; init; }

    /// <summary>Daily sales to forecast from; null to take each product's own demand, with days independent.</summary>
    public History? History { get; init; }

    /// <summary>
    /// The series of each of the catalogue's products, by its row; null for none, so that it keeps its own demand. By default,
    /// the one of its name, in its <see cref="Supply.Shop"/> if it has one.
    /// </summary>
    public Func<int, Series?>? SeriesOfRow { get; init; }

    /// <summary>How to forecast. The days and the spillovers that it names are ignored.</summary>
    public ForecastOptions Forecasting
    {
        get;
        init => field = Checks.That.Given(value, "forecasting").Then(value);
    } = new();

    /// <summary>
    /// How to choose, and on how many threads: by default, the correlated model and joint orders. With no correlation, the
    /// history's is used. A budget caps the orders that are due.
    /// </summary>
    public PlanOptions Planning
    {
        get;
        init => field = Checks.That.Given(value, "planning").Then(value);
    } = new() { Model = SubstitutionModel.Correlated, OrderRule = OrderRule.Joint };

    /// <summary>
    /// Whether a product with no pack is bought in whole units if its sales, or else its demand's figures, are whole.
    /// </summary>
    public bool InferWhole { get; init; } = true;

    /// <summary>
    /// Whether a typed share is only where the history's estimate starts, so that enough evidence overrules it.
    /// </summary>
    public bool ReviseShares { get; init; } = true;

    /// <summary>Weekdays on which every shop is closed, besides those that the history shows.</summary>
    public IReadOnlyList<DayOfWeek> ClosedDays
    {
        get;
        init =>
            field =
                Weekdays.Checked(value, "closedDays") is var days && days.Count < 7
                    ? days
                    : throw new InvalidInputException([new("closedDays", "every day", "must leave a day open")]);
    } = Weekdays.None;
}
