namespace FuzzyNewsboy.Forecasting;

/// <summary>The options as periods of a history's timeline: a forecast for each from <c>First</c> to <c>Last</c>.</summary>
internal sealed record Question(Timeline Timeline, int First, int Last, ForecastOptions Options)
{
    public const int FarthestDays = 3660;

    private const int MostForecasts = 20_000_000;

    /// <summary>The name of a term to do without, which shows what it earns.</summary>
    public string? Omitted { get; init; }

    public IEnumerable<int> Periods => Enumerable.Range(First, Last - First + 1);

    /// <summary>How many periods one forecast usually covers.</summary>
    public int Span => Options.Days is { } days ? Math.Max(1, (int)Math.Round(days / Timeline.Length)) : 1;

    public static Question Of(History history, ForecastOptions options)
    {
        var (from, to) = (options.From ?? history.Next, options.To ?? options.From ?? history.Next);
        var (first, last) = (history.Timeline.PeriodOf(from), history.Timeline.PeriodOf(to));
        var forecasts = (last - first + 1.0) * history.Series.Count;
        Checks
            .That.Holds(last >= first, "to", Series.Show(to), $"must not be before the first day, {Series.Show(from)}")
            .Holds(
                IsNear(history.First, from) || from > history.First,
                "from",
                Series.Show(from),
                Within("before", history.First)
            )
            .Holds(IsNear(history.Last, to) || to < history.Last, "to", Series.Show(to), Within("after", history.Last))
            .Holds(forecasts <= MostForecasts, "days times series", forecasts, $"must be at most {Checks.Show(MostForecasts)}")
            .OrThrow();
        return new(history.Timeline, first, last, options);

        static bool IsNear(DateOnly one, DateOnly other) => Math.Abs(one.DayNumber - other.DayNumber) <= FarthestDays;

        static string Within(string side, DateOnly end) =>
            $"must be at most ten years {side} the history's sales, {Series.Show(end)}";
    }

    /// <summary>The share that one forecast covers of each period from its own. Only the last can be partial.</summary>
    public double[] Shares(int period)
    {
        List<double> shares = [];
        for (var left = Options.Days ?? Timeline.DaysIn(period); left > 0; left -= Timeline.DaysIn(period++))
            shares.Add(Math.Min(1, left / (double)Timeline.DaysIn(period)));
        return [.. shares];
    }
}
