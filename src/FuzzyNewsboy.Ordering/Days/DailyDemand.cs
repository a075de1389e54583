namespace FuzzyNewsboy.Ordering;

/// <summary>
/// One product's demand on each coming day: from its forecast, or else its own, and then as the buyer corrects it.
/// </summary>
internal sealed class DailyDemand(Item item, Schedule schedule, DaysAhead? ahead, double optimism)
{
    private readonly FuzzyNumber?[] shapes = new FuzzyNumber?[schedule.Horizon + 1];

    public Item Item => item;

    public Schedule Schedule => schedule;

    public double Optimism => optimism;

    public double Factor => 1 + item.Supply.Adjust;

    /// <summary>By day, other products' customers who will come whatever is ordered tonight.</summary>
    public double[] Spill { get; init; } = [];

    /// <summary>What the forecasts of the period's days rest on.</summary>
    public OrderMarks Marks =>
        item.History is null ? OrderMarks.None
        : ahead is null ? OrderMarks.NoForecast
        : schedule.Period.Where(schedule.Opening.IsOpen).Aggregate(OrderMarks.None, (marks, day) => marks | MarksOn(day));

    /// <summary>
    /// A day's demand up to the horizon, before <see cref="Factor"/> and with nothing firm; null if it is closed.
    /// </summary>
    public FuzzyNumber? ShapeOn(int day) =>
        schedule.Opening.IsOpen(day) ? shapes[day] ??= Forecast(day) ?? item.Product.Demand : null;

    /// <summary>The demand of its own customers, as one shape.</summary>
    public FuzzyNumber OwnOn(int day)
    {
        var shape = ShapeOn(day) ?? Triangle.Crisp(0);
        var corrected = Factor == 1 ? shape : shape * Factor;
        return Booked(day, day) is > 0 and var booked ? corrected + booked : corrected;
    }

    public double MeanOn(int day, double atOptimism) =>
        Factor * (ShapeOn(day)?.ExpectedValue(atOptimism) ?? 0) + Booked(day, day);

    public double Booked(int first, int last) =>
        item.Supply.Booked.Count == 0
            ? 0
            : item.Supply.Booked.Where(one => schedule.Opening.DayOf(one.Date) is var day && day >= first && day <= last)
                .Select(one => one.Quantity)
                .Order()
                .Sum();

    public double SpillOn(int day) => day < Spill.Length ? Spill[day] : 0;

    public bool Trades(int day) => schedule.Opening.IsOpen(day) || Booked(day, day) > 0;

    /// <summary>The correlation of two days' normal scores. Past the forecast, a day stands in for its weekday.</summary>
    public double Correlation(int one, int other) =>
        one == other ? 1
        : ahead is null ? 0
        : ahead.Correlation(Index(one), Index(one) == Index(other) ? Index(other - 1) : Index(other));

    private Quantiles? Forecast(int day) =>
        ahead?.Days[Index(day)]
            is { Basis: not (ForecastBasis.NeverSold or ForecastBasis.Discontinued or ForecastBasis.OutOfSeason) } known
            ? known.Demand()
            : null;

    private int Index(int day) => Opening.Nearest(day, ahead!.Days.Length) - 1;

    private OrderMarks MarksOn(int day) =>
        ahead!.Days[Index(day)].Basis switch
        {
            ForecastBasis.TooFewFigures => OrderMarks.NoForecast,
            ForecastBasis.NeverSold or ForecastBasis.Discontinued or ForecastBasis.OutOfSeason => OrderMarks.NotSelling,
            _ when item.Series is { Features.Count: > 0 } series
                && ahead.Days[Index(day)].ToForecast(series, schedule.Opening.DateOf(day)).UnknownFeatures.Count > 0 =>
                OrderMarks.UnknownFeatures,
            _ => OrderMarks.None,
        };
}
