namespace FuzzyNewsboy.Forecasting;

/// <summary>A way to set each day's orders.</summary>
public enum OrderingMethod
{
    /// <summary>Planning with the forecast.</summary>
    Forecast,

    /// <summary>Taking the sales of the same weekday last week, or of the last week or month, as certain.</summary>
    LastWeek,

    /// <summary>Planning with <see cref="DemandEstimate"/> of the same weekday's last 16 sales.</summary>
    Estimate,

    /// <summary>Planning with all sales from before the first day, as a sample.</summary>
    SampleQuantile,

    /// <summary>The stock that the shop really had.</summary>
    Shop,
}

/// <summary>
/// What one method's orders would have brought, with sales taken as demand. On sold-out days demand was higher, which could
/// only lower the waste and the service, raise the lost sales, and, penalties aside, raise the profit. Compares by value.
/// </summary>
public sealed record MethodResult
{
    /// <summary>The method.</summary>
    public required OrderingMethod Method { get; init; }

    /// <summary>The profit earned.</summary>
    public double Profit { get; init; }

    /// <summary>The profit that its plans expected; null for the shop.</summary>
    public double? PromisedProfit { get; init; }

    /// <summary>The units ordered.</summary>
    public double Ordered { get; init; }

    /// <summary>The units left over.</summary>
    public double Waste { get; init; }

    /// <summary>The units of demand not met.</summary>
    public double LostSales { get; init; }

    /// <summary>The share of days on which stock covered the sales.</summary>
    public double Service { get; init; }

    /// <summary>The same, counting no sold-out day as covered.</summary>
    public double ServiceAtLeast { get; init; }

    /// <summary>The share of days that its plans expected to cover; null for the shop.</summary>
    public double? PromisedService { get; init; }
}

/// <summary>How orders at one level of the forecasts fared. Compares by value.</summary>
/// <param name="Level">The level asked for.</param>
/// <param name="Promised">The mean chance of covering demand. Closed days and whole units put it above the level.</param>
/// <param name="Reached">The share of days on which the sales were covered.</param>
/// <param name="ReachedAtLeast">The same, counting no sold-out day as covered.</param>
public sealed record ServicePoint(double Level, double Promised, double Reached, double ReachedAtLeast);

/// <summary>One replayed day of one series. Compares by value.</summary>
/// <param name="Date">The day.</param>
/// <param name="Sales">What was sold.</param>
/// <param name="SoldOut">Whether stock ran out.</param>
/// <param name="Low">The forecast's 10th percentile.</param>
/// <param name="Median">Its 50th.</param>
/// <param name="High">Its 90th.</param>
/// <param name="Order">The order planned from it.</param>
public readonly record struct BacktestDay(
    DateOnly Date,
    double Sales,
    bool SoldOut,
    double Low,
    double Median,
    double High,
    double Order
);

/// <summary>One series' part in a backtest. Compares by value.</summary>
public sealed record SeriesBacktest
{
    /// <summary>The shop; null if the history has none.</summary>
    public string? Shop { get; init; }

    /// <summary>The product.</summary>
    public required string Product { get; init; }

    /// <summary>A result for each of the backtest's methods.</summary>
    public required IReadOnlyList<MethodResult> Results
    {
        get;
        init => field = ValueList.Of(value);
    }

    /// <summary>The days on which it had both a figure and a forecast. Never empty.</summary>
    public required IReadOnlyList<BacktestDay> Days
    {
        get;
        init => field = ValueList.Of(value);
    }
}

/// <summary>The profit of one day, over all series. Compares by value.</summary>
/// <param name="Date">The day.</param>
/// <param name="Method">What set the orders.</param>
/// <param name="Profit">What they earned.</param>
public readonly record struct DayProfit(DateOnly Date, OrderingMethod Method, double Profit);

/// <summary>
/// What the forecast's orders would have earned on past days, beside those of simpler methods. Compares by value.
/// </summary>
public sealed record Backtest
{
    /// <summary>The first day replayed.</summary>
    public required DateOnly From { get; init; }

    /// <summary>The last day replayed.</summary>
    public required DateOnly To { get; init; }

    /// <summary>Each method's result over all series. The shop's is there only if every replayed figure has its stock.</summary>
    public required IReadOnlyList<MethodResult> Results
    {
        get;
        init => field = ValueList.Of(value);
    }

    /// <summary>The series that were replayed, in the history's order or the catalogue's.</summary>
    public required IReadOnlyList<SeriesBacktest> Series
    {
        get;
        init => field = ValueList.Of(value);
    }

    /// <summary>Promised against reached service, at levels from 0.1 to 0.99.</summary>
    public required IReadOnlyList<ServicePoint> Service
    {
        get;
        init => field = ValueList.Of(value);
    }

    /// <summary>Each method's profit on each day.</summary>
    public required IReadOnlyList<DayProfit> Profits
    {
        get;
        init => field = ValueList.Of(value);
    }

    /// <summary>How many figures were replayed, over all series.</summary>
    public int Figures { get; init; }

    /// <summary>How many of them sold out. If any did, the results are bounds.</summary>
    public int SoldOutFigures { get; init; }

    /// <summary>How many of them give the shop's stock.</summary>
    public int StockFigures { get; init; }

    /// <summary>For how many of them the forecast's order could not reach the service level within the maximum order.</summary>
    public int ServiceLevelsMissed { get; init; }

    /// <summary>
    /// The share of days whose profit fell from the plan's <see cref="PlanTotal.ProfitP10"/> to its
    /// <see cref="PlanTotal.ProfitP90"/>, which should be 0.8; null without <see cref="PlanOptions.IncludeRange"/>.
    /// </summary>
    public double? ProfitInRange { get; init; }

    /// <summary>The mean rank correlation of errors between two products of one shop; null if too few days have two.</summary>
    public double? ErrorCorrelation { get; init; }

    /// <summary>What the forecast's joint orders earned, with the spill; null if the catalogue has no links.</summary>
    public double? JointProfit { get; init; }

    /// <summary>What its separate orders earned, likewise.</summary>
    public double? SeparateProfit { get; init; }

    /// <summary>What the history up to the last day says of the spillovers.</summary>
    public IReadOnlyList<Share> Shares
    {
        get;
        init => field = ValueList.Of(value);
    } = ValueList.Of<Share>([]);
}
