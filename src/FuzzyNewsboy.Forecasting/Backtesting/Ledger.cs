namespace FuzzyNewsboy.Forecasting;

/// <summary>Keeps a backtest's accounts, by catalogue row, method and day.</summary>
internal sealed class Ledger(Series?[] series)
{
    private static readonly double[] Levels = [0.1, 0.25, 0.5, 0.75, 0.9, 0.95, 0.99];

    private readonly Tally[,] tallies = new Tally[series.Length, Enum.GetValues<OrderingMethod>().Length];
    private readonly List<BacktestDay>[] days = Array.ConvertAll(series, _ => new List<BacktestDay>());
    private readonly (double Promised, int Reached, int Surely)[] service = new (double, int, int)[Levels.Length];
    private readonly List<DayProfit> profits = [];
    private Average inRange;
    private int stockFigures;

    public void Enter(DateOnly date, OrderingMethod method, Case?[] cases, Plan? promised, Plan earned)
    {
        var profit = 0.0;
        for (var row = 0; row < cases.Length; row++)
        {
            if (cases[row] is not { } one)
                continue;

            var tally = Tally.Of(promised?.Products[row], earned.Products[row], one);
            (tallies[row, (int)method], profit) = (tallies[row, (int)method].Plus(tally), profit + tally.Profit);
            if (method == OrderingMethod.Forecast)
                Check(row, one, tally.Ordered);
        }

        profits.Add(new DayProfit(date, method, profit));

        // The totals count rows with no figure too, as the range does.
        if (promised?.Total is { ProfitP10: { } low, ProfitP90: { } high })
        {
            var rounding = 1e-9 * (Math.Abs(low) + Math.Abs(high));
            inRange = inRange.With(earned.Total.Profit >= low - rounding && earned.Total.Profit <= high + rounding ? 1 : 0);
        }
    }

    public Backtest Close(double? errorCorrelation)
    {
        int[] rows = [.. Enumerable.Range(0, series.Length).Where(row => days[row].Count > 0)];
        Checks
            .That.Holds(rows.Length > 0, "the range", "empty", "must hold a day with a figure that has three before it")
            .OrThrow();

        var figures = rows.Sum(row => days[row].Count);
        OrderingMethod[] methods =
        [
            .. Enum.GetValues<OrderingMethod>().Where(method => method != OrderingMethod.Shop || stockFigures == figures),
        ];
        return new Backtest
        {
            From = profits[0].Date,
            To = profits[^1].Date,
            Results = Results(rows),
            Series =
            [
                .. rows.Select(row => new SeriesBacktest
                {
                    Shop = series[row]!.Shop,
                    Product = series[row]!.Product,
                    Results = Results([row]),
                    Days = new ValueList<BacktestDay>(days[row].Count, day => days[row][day]),
                }),
            ],
            Service =
            [
                .. Levels.Zip(service, (level, sums) =>
                    new ServicePoint(
                        level,
                        sums.Promised / figures,
                        (double)sums.Reached / figures,
                        (double)sums.Surely / figures
                    )
                ),
            ],
            Profits = profits.FindAll(day => methods.Contains(day.Method)),
            Figures = figures,
            SoldOutFigures = rows.Sum(row => days[row].Count(day => day.SoldOut)),
            StockFigures = stockFigures,
            ProfitInRange = inRange.Weight > 0 ? inRange.Value : null,
            ErrorCorrelation = errorCorrelation,
        };

        MethodResult[] Results(int[] of) =>
            Array.ConvertAll(methods, method =>
                of.Aggregate(default(Tally), (sum, row) => sum.Plus(tallies[row, (int)method])).Result(method)
            );
    }

    /// <summary>Notes where the sales fell in the forecast.</summary>
    private void Check(int row, Case one, double order)
    {
        var (sale, demand) = (one.Sale, one.Forecast);
        stockFigures += sale.Stock is null ? 0 : 1;
        days[row]
            .Add(
                new(
                    sale.Date,
                    sale.Quantity!.Value,
                    sale.SoldOut,
                    demand.Quantile(0.1),
                    demand.Quantile(0.5),
                    demand.Quantile(0.9),
                    order
                )
            );
        for (var level = 0; level < Levels.Length; level++)
        {
            var (stock, sums) = (demand.Quantile(Levels[level]), service[level]);
            var covered = Tally.Covers(stock, one) ? 1 : 0;
            service[level] = (
                sums.Promised + demand.CredibilityAtMost(stock),
                sums.Reached + covered,
                sums.Surely + (sale.SoldOut ? 0 : covered)
            );
        }
    }
}
