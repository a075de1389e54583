namespace FuzzyNewsboy.Forecasting;

/// <summary>
/// Turns past sales into demand shapes. A forecast uses only sales from before its day. The same input always gives the same
/// result, to the bit, on any number of threads.
/// </summary>
/// <remarks>Progress runs from 0 to 1, and is reported on the calling thread.</remarks>
public static class Forecaster
{
    /// <summary>Each series' demand on each day asked for.</summary>
    /// <exception cref="InvalidInputException">The days run backwards, or lie more than ten years from the history.</exception>
    public static ForecastSet Forecast(
        this History history,
        ForecastOptions? options = null,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        var question = Question.Of(Checks.That.Given(history).Then(history), options ?? new());
        var replay = new Replay(history, question, new Work(options?.MaxThreads, progress, cancellationToken));

        replay.LiveUntil(question.First);
        var (correlation, shares) = (replay.PastYearsCorrelation(), replay.Shares());
        Prediction[][] days = [.. question.Periods.Select(replay.Predict)];
        replay.Finish();

        var count = history.Series.Count;
        return new ForecastSet
        {
            Forecasts = new ValueList<Forecast>(days.Length * count, index =>
                days[index / count]
                    [index % count]
                    .ToForecast(history.Series[index % count], history.Timeline.DateOf(question.First + index / count))
            ),
            ErrorCorrelation = correlation,
            Shares = shares,
        };
    }

    /// <summary>Replays past days: what the forecast's orders would have earned, beside those of simpler rules.</summary>
    /// <exception cref="InvalidInputException">
    /// No day in the range has both a figure and a forecast, or the budget does not cover the service levels on one.
    /// </exception>
    public static Backtest Backtest(
        this History history,
        BacktestOptions? options = null,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    ) =>
        Backtester.Run(
            Checks.That.Given(history).Then(history),
            options ?? new(),
            new Work(options?.Planning.MaxThreads, progress, cancellationToken)
        );
}
