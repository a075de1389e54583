namespace FuzzyNewsboy.Forecasting;

/// <summary>What to forecast. A value out of range throws <see cref="InvalidInputException"/> when it is set.</summary>
public sealed record ForecastOptions
{
    /// <summary>The first day to forecast, inside the history or after it; null for <see cref="History.Next"/>.</summary>
    public DateOnly? From { get; init; }

    /// <summary>The last day to forecast; null for the first alone.</summary>
    public DateOnly? To { get; init; }

    /// <summary>Makes each forecast the total over so many days from its own, 1 to 3,660; null for one period.</summary>
    public int? Days
    {
        get;
        init =>
            field = Checks
                .That.Positive(value ?? 1, "days")
                .AtMost(value ?? 1, Question.FarthestDays, "ten years", "days")
                .Then(value);
    }

    /// <summary>Whose public holidays to learn from; null for none.</summary>
    public PublicHolidays? Holidays { get; init; }

    /// <summary>
    /// Where customers go when a product sells out. Their purchases are taken out of the substitutes' sales, so that each
    /// forecast is of the product's own demand, to which a plan with these links adds the spill once.
    /// </summary>
    public IReadOnlyList<Spillover> Spillovers
    {
        get;
        init => field = Spillover.Checked(value);
    } = ValueList.Of<Spillover>([]);

    /// <summary>Whether each forecast comes with its <see cref="Forecast.Explanation"/>.</summary>
    public bool Explain { get; init; }

    /// <summary>The most threads to use, at least 1; null for all cores. It never changes a result.</summary>
    public int? MaxThreads
    {
        get;
        init => field = Checks.That.Positive(value ?? 1, "maxThreads").Then(value);
    }
}
