namespace FuzzyNewsboy.Forecasting;

/// <summary>What to replay. A value out of range throws <see cref="InvalidInputException"/> when it is set.</summary>
public sealed record BacktestOptions
{
    /// <summary>The first day; null for the start of the history's last quarter.</summary>
    public DateOnly? From { get; init; }

    /// <summary>The last day; null for the history's.</summary>
    public DateOnly? To { get; init; }

    /// <summary>Whose public holidays to learn from; null for none.</summary>
    public PublicHolidays? Holidays { get; init; }

    /// <summary>
    /// The prices, links and rules to plan each day with; null to use <see cref="Ratio"/>. Its demands and its stock already
    /// bought are ignored.
    /// </summary>
    public Catalogue? Catalogue { get; init; }

    /// <summary>
    /// The series of each of the catalogue's products, by its row; null for none. By default, the one of its name.
    /// </summary>
    public Func<int, Series?>? SeriesOfRow { get; init; }

    /// <summary>
    /// The spillovers whose shares set the τ of the catalogue's links each day, as known by then; null for those links as they
    /// are.
    /// </summary>
    public IReadOnlyList<Spillover>? Spillovers
    {
        get;
        init => field = value is null ? null : Spillover.Checked(value);
    }

    /// <summary>
    /// The critical ratio, above 0 and below 1, for when there is no catalogue: every product sells for 1 and costs 1 less this.
    /// </summary>
    public double Ratio
    {
        get;
        init => field = Checks.That.Holds(value is > 0 and < 1, "ratio", value, "must be above 0 and below 1").Then(value);
    } = 0.75;

    /// <summary>How each day is planned, and on how many threads. With no correlation, the year before's is used.</summary>
    public PlanOptions Planning
    {
        get;
        init => field = Checks.That.Given(value, "planning").Then(value);
    } = new();
}
