namespace FuzzyNewsboy.Forecasting;

/// <summary>One series' next days: the demand of each, and how they move together.</summary>
/// <param name="Days">From tomorrow on.</param>
/// <param name="Shared">
/// For each day, the share of its variance that comes from doubt about the level, which later days share.
/// </param>
internal sealed record DaysAhead(Prediction[] Days, double[] Shared)
{
    /// <summary>The correlation of two days' normal scores. The matrix is positive semidefinite.</summary>
    public double Correlation(int one, int other) => one == other ? 1 : Math.Sqrt(Shared[one] * Shared[other]);
}

/// <summary>What is known after closing on one day.</summary>
/// <param name="Series">In the history's order.</param>
/// <param name="ErrorCorrelation">As in <see cref="ForecastSet.ErrorCorrelation"/>, up to the first evening.</param>
/// <param name="Shares">Those of the options' spillovers, as known that evening.</param>
internal sealed record Evening(DaysAhead[] Series, double? ErrorCorrelation, Share[] Shares);

/// <summary>Lives through a daily history, and looks so many days ahead from any evening up to the last.</summary>
internal sealed class Evenings(History history, ForecastOptions options, DateOnly last, int days, Work work)
{
    private readonly Replay replay = new(
        history,
        Question.Of(history, options with { From = last.AddDays(1), To = last.AddDays(days), Days = null }),
        work
    );

    private (double? Value, bool IsKnown) correlation;

    /// <summary>The evening must not be before one asked for earlier. It may be past the history's end.</summary>
    public Evening After(DateOnly today)
    {
        var tomorrow = history.Timeline.PeriodOf(today) + 1;
        replay.LiveUntil(tomorrow);
        correlation = correlation.IsKnown ? correlation : (replay.PastYearsCorrelation(), true);
        return new(replay.PredictDays(tomorrow, days), correlation.Value, replay.Shares());
    }
}
