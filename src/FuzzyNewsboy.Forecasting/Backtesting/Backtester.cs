namespace FuzzyNewsboy.Forecasting;

/// <summary>Plans each past day by each method, and values the orders with the kernel, on what was then sold.</summary>
internal static class Backtester
{
    public static Backtest Run(History history, BacktestOptions options, Work work)
    {
        var question = Question.Of(history, Range(history, options));
        var (shelf, replay) = (Shelf.Of(history, options), new Replay(history, question, work));
        var rivals = Array.ConvertAll(shelf.Places, place =>
            place < 0 ? null : new Rivals(history.Series[place], history.IsDaily)
        );
        var ledger = new Ledger(Array.ConvertAll(shelf.Places, place => place < 0 ? null : history.Series[place]));

        replay.LiveUntil(question.First);
        var planning = options.Planning with
        {
            Correlation = options.Planning.Correlation ?? NotNegative(replay.PastYearsCorrelation()),
        };
        var levelsMissed = 0;
        foreach (var period in question.Periods)
        {
            var (date, predictions) = (history.Timeline.DateOf(period), replay.Predict(period));
            var cases = Array.ConvertAll(shelf.Places, place =>
                place < 0 ? null : Case.Of(history.Series[place], date, predictions[place])
            );
            if (!Array.Exists(cases, one => one is not null))
                continue;

            var actual = shelf.With(row => cases[row] is { } one ? Triangle.Crisp(one.Sale.Quantity!.Value) : null);
            foreach (var method in Enum.GetValues<OrderingMethod>())
            {
                if (method == OrderingMethod.Shop && Array.Exists(cases, one => one is { Sale.Stock: null }))
                    continue;

                var (plan, missed) =
                    method == OrderingMethod.Shop
                        ? (null, 0)
                        : PlanFor(date, shelf.With(row => Demand(method, row)), For(method, planning), work.Token);
                levelsMissed += method == OrderingMethod.Forecast ? missed : 0;
                var orders = plan?.Products.Select(product => product.Order) ?? cases.Select(one => one?.Sale.Stock ?? 0);
                ledger.Enter(date, method, cases, plan, actual.Evaluate(orders, Valuing(options.Planning), null, work.Token));
            }

            FuzzyNumber? Demand(OrderingMethod method, int row) =>
                cases[row] is not { } one ? null
                : method == OrderingMethod.Forecast ? one.Forecast
                : rivals[row]!.Demand(method, one.Row);
        }

        replay.LiveUntil(question.Last + 1);
        var backtest = ledger.Close(replay.ErrorCorrelation(question.First));
        replay.Finish();
        return backtest with { ServiceLevelsMissed = levelsMissed };
    }

    /// <summary>
    /// The plan, and how many service levels gave way. A budget that falls short on a busy day would be a puzzle without its date.
    /// </summary>
    private static (Plan?, int) PlanFor(DateOnly date, Catalogue catalogue, PlanOptions options, CancellationToken token)
    {
        var (possible, missed) = ServiceLevels.WithinMaximums(catalogue, options);
        try
        {
            return (possible.Plan(options, null, token), missed);
        }
        catch (InvalidInputException conflict)
        {
            throw new InvalidInputException([
                .. conflict.Errors.Select(error => error with { Problem = $"on {Series.Show(date)}, {error.Problem}" }),
            ]);
        }
    }

    private static double? NotNegative(double? correlation) => correlation < 0 ? 0 : correlation;

    private static PlanOptions For(OrderingMethod method, PlanOptions planning) =>
        method == OrderingMethod.Forecast ? planning : planning with { IncludeRange = false };

    // With demand known, every model of substitution gives the same figure, and the paper's is the quickest.
    private static PlanOptions Valuing(PlanOptions planning) => new() { MaxThreads = planning.MaxThreads };

    private static ForecastOptions Range(History history, BacktestOptions options)
    {
        var to = options.To < history.Last ? options.To.Value : history.Last;
        var periods = history.Timeline.PeriodOf(to) + 1;
        var from = options.From ?? history.Timeline.DateOf(Math.Max(0, periods - Math.Max(1, periods / 4)));
        Checks
            .That.Holds(
                from <= history.Last,
                "from",
                Series.Show(from),
                $"must not be after the last sale, {Series.Show(history.Last)}"
            )
            .OrThrow();
        return new()
        {
            From = from > history.First ? from : history.First,
            To = to,
            Holidays = options.Holidays,
        };
    }
}

/// <summary>A series' day that can be replayed, because it has both a figure and a forecast.</summary>
internal sealed record Case(int Row, Sale Sale, Quantiles Forecast)
{
    public static Case? Of(Series series, DateOnly date, Prediction prediction) =>
        series.RowOf(date) is >= 0 and var row && series[row].Quantity is not null && prediction.Demand() is { } demand
            ? new(row, series[row], demand)
            : null;
}
