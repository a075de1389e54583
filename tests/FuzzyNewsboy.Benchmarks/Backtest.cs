using FuzzyNewsboy.Files;
using MathNet.Numerics.Statistics;

namespace FuzzyNewsboy.Benchmarks;

/// <summary>
/// Orders for each day of a history from the same weekday's earlier sales, by three rules, and compares their mismatch
/// costs: the critical ratio for each unit short, and the rest of 1 for each unit over.
/// </summary>
internal static class Backtest
{
    private static readonly int[] Windows = [4, 8, 16];
    private static readonly double[] Ratios = [0.3, 0.5, 0.7, 0.9];

    private static readonly Func<double[], FuzzyNumber>[] Rules =
    [
        DemandEstimate.FromHistory,
        past => new Samples(past),
        past => new NormalShape(past.Mean(), past.StandardDeviation()),
    ];

    /// <summary>The table in docs/estimating.md.</summary>
    public static string Run(string path)
    {
        using var file = File.OpenRead(path);
        var read = SalesHistory.ReadTotals(InputFile.From(path, file), new ReadOptions());
        double[][] series =
        [
            .. from product in (read.Value ?? throw new InvalidDataException(string.Join("\n", read.Messages))).Series
            from weekday in product
                .Dates.ToArray()
                .Zip(product.Quantities.ToArray())
                .GroupBy(day => day.First.DayOfWeek, day => day.Second)
            select weekday.ToArray(),
        ];
        var cells = (
            from window in Windows
            from ratio in Ratios
            select (Label: $"{window} | {ratio}", Costs: Array.ConvertAll(Rules, rule => MeanCost(series, window, ratio, rule)))
        ).ToList();
        cells.Add(("all | all", [.. Rules.Select((_, rule) => cells.Average(cell => cell.Costs[rule]))]));

        return "| Days | Critical ratio | `estimate` | Sample quantile | Fitted normal | Against the quantile | Against the normal |\n| --- | --- | --- | --- | --- | --- | --- |\n"
            + string.Concat(
                cells.Select(cell =>
                    $"| {cell.Label} | {string.Join(" | ", cell.Costs.Select(cost => $"{cost:F2}"))} | {Change(cell.Costs, 1)} | {Change(cell.Costs, 2)} |\n"
                )
            );

        static string Change(double[] costs, int rival) => $"{100 * (costs[0] / costs[rival] - 1):+0.0;−0.0;0.0} %";
    }

    // Every window is scored on the same days: those with the longest window behind them.
    private static double MeanCost(double[][] series, int window, double ratio, Func<double[], FuzzyNumber> rule) =>
        (
            from sales in series
            from day in Enumerable.Range(0, sales.Length).Skip(Windows.Max())
            let shortBy = sales[day] - rule(sales[(day - window)..day]).Quantile(ratio)
            select Math.Max(ratio * shortBy, (ratio - 1) * shortBy)
        ).Average();
}
