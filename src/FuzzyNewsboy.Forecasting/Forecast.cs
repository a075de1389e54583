namespace FuzzyNewsboy.Forecasting;

/// <summary>What a forecast rests on.</summary>
public enum ForecastBasis
{
    /// <summary>The series' sales, and what the others teach.</summary>
    Sales,

    /// <summary>Fewer than three figures come before the day, so there is no forecast.</summary>
    TooFewFigures,

    /// <summary>Every figure so far is 0, and so is the demand.</summary>
    NeverSold,

    /// <summary>Its figures stopped long before the others', so the demand is 0.</summary>
    Discontinued,

    /// <summary>Its shop has no figures on this weekday, so the demand is 0.</summary>
    ClosedWeekday,

    /// <summary>It was not on sale at this time of year before, so the demand is 0.</summary>
    OutOfSeason,
}

/// <summary>One series' demand on one day, or over several from that one. Compares by value.</summary>
public sealed record Forecast
{
    /// <summary>The day, or the date that names the week or month.</summary>
    public required DateOnly Date { get; init; }

    /// <summary>The shop; null if the history has none.</summary>
    public string? Shop { get; init; }

    /// <summary>The product.</summary>
    public required string Product { get; init; }

    /// <summary>The demand, ready for a <see cref="FuzzyNewsboy.Product"/>; null if there are too few figures.</summary>
    public Quantiles? Demand { get; init; }

    /// <summary>What the demand rests on.</summary>
    public ForecastBasis Basis { get; init; }

    /// <summary>The features that had no value for the day. The demand is wider for not knowing them.</summary>
    public IReadOnlyList<string> UnknownFeatures
    {
        get;
        init => field = ValueList.Of(value);
    } = ValueList.Of<string>([]);

    /// <summary>What moved the mean; null unless it was asked for and the basis is <see cref="ForecastBasis.Sales"/>.</summary>
    public Explanation? Explanation { get; init; }
}

/// <summary>The forecasts of a history. Compares by value.</summary>
public sealed record ForecastSet
{
    /// <summary>For each day in turn, one forecast for each series, in the history's order.</summary>
    public required IReadOnlyList<Forecast> Forecasts
    {
        get;
        init => field = ValueList.Of(value);
    }

    /// <summary>
    /// The mean rank correlation of errors between two products of one shop, over the year before the first day; null if
    /// too few days have two.
    /// </summary>
    public double? ErrorCorrelation { get; init; }

    /// <summary>What the sales before the first day say of each of <see cref="ForecastOptions.Spillovers"/>.</summary>
    public IReadOnlyList<Share> Shares
    {
        get;
        init => field = ValueList.Of(value);
    } = ValueList.Of<Share>([]);
}
