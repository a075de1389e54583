namespace FuzzyNewsboy.Forecasting;

/// <summary>Plans each past day by each method, and values the orders with the kernel, on what was then sold.</summary>
internal static class Backtester
{
    public static Backtest Run(History history, BacktestOptions options, Work work)
    {
        var shelf = Shelf.Of(history, options);
        var spillovers = options.Spillovers ?? shelf.Spillovers(history);
        var question = Question.Of(history, Range(history, options) with { Spillovers = spillovers });
        var (replay, series) = (new Replay(history, question, work), shelf.SeriesIn(history));
        var rivals = Array.ConvertAll(series, one => one is null ? null : new Rivals(one, history.IsDaily));
        var (ledger, linking) = (new Ledger(series), new Linking(shelf.Catalogue, spillovers, row => series[row]));

        replay.LiveUntil(question.First);
        var planning = options.Planning with
        {
            Correlation = options.Planning.Correlation ?? NotNegative(replay.PastYearsCorrelation()),
        };
        var (levelsMissed, otherRulesProfit, isLinked) = (0, 0.0, shelf.Catalogue.Links.Count > 0);
        foreach (var period in question.Periods)
        {
            var (date, predictions, shares) = (history.Timeline.DateOf(period), replay.Predict(period), replay.Shares());
            var cases = Array.ConvertAll(shelf.Places, place =>
                place < 0 ? null : Case.Of(history.Series[place], date, predictions[place])
            );
            if (!Array.Exists(cases, one => one is not null))
                continue;

            // The day is read only now that it has been forecast, and only to value the orders.
            replay.LiveUntil(period + 1);
            var linked = isLinked
                ? shelf with { Catalogue = linking.With(shelf.With(row => cases[row]?.Forecast), shares) }
                : shelf;
            cases = OwnDemands.Of(linked.Catalogue, cases, row => replay.Unmet(shelf.Places[row]));
            var actual = linked.With(row => cases[row] is { } one ? Triangle.Crisp(one.Demand) : null);
            foreach (var method in Enum.GetValues<OrderingMethod>())
            {
                if (method == OrderingMethod.Shop && Array.Exists(cases, one => one is { Sale.Stock: null }))
                    continue;

                var (plan, missed) = method == OrderingMethod.Shop ? (null, 0) : PlanFor(method, For(method, planning));
                levelsMissed += method == OrderingMethod.Forecast ? missed : 0;
                ledger.Enter(date, method, cases, plan, Earned(plan));
            }

            if (isLinked)
            {
                var other = planning.OrderRule == OrderRule.Joint ? OrderRule.Separate : OrderRule.Joint;
                var (plan, _) = PlanFor(OrderingMethod.Forecast, planning with { OrderRule = other, IncludeRange = false });
                otherRulesProfit += Earned(plan).Products.Where((_, row) => cases[row] is not null).Sum(row => row.Profit);
            }

            (Plan? Plan, int Missed) PlanFor(OrderingMethod method, PlanOptions how)
            {
                var (possible, missed) = ServiceLevels.WithinMaximums(shelf.With(row => Demand(method, row)), how);
                return (linking.Plan(possible, shares, catalogue => PlanOn(date, catalogue, how, work.Token)).Plan, missed);
            }

            Plan Earned(Plan? plan) =>
                actual.Evaluate(
                    plan?.Products.Select(product => product.Order) ?? cases.Select(one => one?.Sale.Stock ?? 0),
                    Valuing(options.Planning),
                    null,
                    work.Token
                );

            FuzzyNumber? Demand(OrderingMethod method, int row) =>
                cases[row] is not { } one ? null
                : method == OrderingMethod.Forecast ? one.Forecast
                : rivals[row]!.Demand(method, one.Row);
        }

        replay.LiveUntil(question.Last + 1);
        var backtest = ledger.Close(replay.ErrorCorrelation(question.First));
        var (profit, isJoint) = (backtest.Results[(int)OrderingMethod.Forecast].Profit, planning.OrderRule == OrderRule.Joint);
        replay.Finish();
        return backtest with
        {
            ServiceLevelsMissed = levelsMissed,
            Shares = replay.Shares(),
            JointProfit = !isLinked ? null : isJoint ? profit : otherRulesProfit,
            SeparateProfit = !isLinked ? null : isJoint ? otherRulesProfit : profit,
        };
    }

    /// <summary>A budget that falls short on a busy day would be a puzzle without its date.</summary>
    private static Plan PlanOn(DateOnly date, Catalogue catalogue, PlanOptions options, CancellationToken token)
    {
        try
        {
            return catalogue.Plan(options, null, token);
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
    /// <summary>What its own customers are taken to have wanted.</summary>
    public double Demand { get; init; } = Sale.Quantity!.Value;

    public static Case? Of(Series series, DateOnly date, Prediction prediction) =>
        series.RowOf(date) is >= 0 and var row && series[row].Quantity is not null && prediction.Demand() is { } demand
            ? new(row, series[row], demand)
            : null;
}
