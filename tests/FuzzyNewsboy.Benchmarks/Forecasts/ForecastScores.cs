using System.Text.Json;

namespace FuzzyNewsboy.Benchmarks;

/// <summary>The tables in docs/forecasting.md. Orders come from the command line, through forecast and then plan.</summary>
internal sealed class ForecastScores(string tool, string folder)
{
    private static readonly double[] Levels = [.. Business.Ratios, 0.95, 0.99];

    /// <summary>TOOL names a build to measure; otherwise one is published.</summary>
    public static string Run(string data, bool withBoosting) =>
        Processes.InScratchFolder(folder =>
        {
            var scores = new ForecastScores(
                Environment.GetEnvironmentVariable("TOOL") ?? Tools.Published(folder),
                folder
            );
            var (bakery, fresh) = (Business.Bakery(data), Business.Fresh(data));
            return withBoosting
                ? $"| Pooled quantile boosting | {Boosting(bakery):F3} | {Boosting(fresh):F3} |\n"
                : scores.Tables(bakery, fresh);
        });

    private string Tables(Business bakery, Business fresh)
    {
        var (bread, goods) = (Orders(bakery, bakery.Options), Orders(fresh, [.. fresh.Options, "--column", "sold_out="]));
        var (plainBread, plainGoods) = (
            Orders(bakery, bakery.Options[..4]),
            Orders(fresh, [.. fresh.Options[..4], "--column", "sold_out="])
        );
        var demand = Orders(fresh, fresh.Options);
        double[] inRange = [.. bakery.Sales.Keys.GroupBy(day => day.Shop).Select(shop => InRange(bakery, shop))];
        return $"""
            | Method | Bakery | Fresh goods |
            | --- | --- | --- |
            | `forecast`, with the file's features | {Score(bakery, bread):F3} | {Score(fresh, goods):F3} |
            | `forecast`, with none | {Score(bakery, plainBread):F3} | {Score(fresh, plainGoods):F3} |
            | `estimate`, on the last 16 of the weekday | {Estimate(bakery):F3} | {Estimate(fresh):F3} |

            | Share of days met, at a level of | {string.Join(" | ", Levels)} |
            | --- | --- | --- | --- | --- | --- | --- | --- |
            | Bakery, days with sales | {Each(Levels, level => Met(bakery, bread, level, onlySales: true))} |
            | Bakery, all days | {Each(Levels, level => Met(bakery, bread, level))} |
            | Bakery, all days, as the plans promised | {Each(Levels, level =>
                bakery.TestDays.Average(day => bread[(day, level)].Service)
            )} |
            | Fresh goods | {Each(Levels, level => Met(fresh, goods, level))} |
            | Fresh goods, reading `sold_out`: at most | {Each(Levels, level => Met(fresh, demand, level))} |

            | Profit, at a ratio of | {string.Join(" | ", Business.Ratios)} |
            | --- | --- | --- | --- | --- | --- |
            | Bakery, promised over earned | {Each(Business.Ratios, ratio => PromisedOverEarned(bakery, bread, ratio))} |
            | Fresh goods, promised over earned | {Each(Business.Ratios, ratio => PromisedOverEarned(fresh, goods, ratio))} |
            | Bakery, learning from its own capped sales, over knowing demand | {Each(Business.Ratios, ratio =>
                Capped(bakery, bread, ratio)
            )} |

            | Days in the plan's profit range | All shops | Least | Most |
            | --- | --- | --- | --- |
            | Bakery, each shop alone | {Each([inRange.Average(), inRange.Min(), inRange.Max()], share => share)} |

            """;

        static string Each(double[] values, Func<double, double> figure) =>
            string.Join(" | ", values.Select(value => $"{figure(value):F3}"));
    }

    private static double Score(Business business, Dictionary<(Day, double), Promise> orders) =>
        business.Score((day, ratio) => orders[(day, ratio)].Order);

    private static double Met(
        Business business,
        Dictionary<(Day, double), Promise> orders,
        double level,
        bool onlySales = false
    ) =>
        business
            .TestDays.Where(day => !onlySales || business.Sales[day] > 0)
            .Average(day => orders[(day, level)].Order >= business.Sales[day] ? 1 : 0);

    private static double PromisedOverEarned(Business business, Dictionary<(Day, double), Promise> orders, double ratio) =>
        business.TestDays.Sum(day => orders[(day, ratio)].Profit) / business.Profit(ratio, day => orders[(day, ratio)].Order);

    private static double Estimate(Business business)
    {
        var shapes = business.TestDays.ToDictionary(day => day, day => DemandEstimate.FromHistory(Earlier(day)));
        return business.Score((day, ratio) => shapes[day].Quantile(ratio));

        IEnumerable<double> Earlier(Day day) =>
            Enumerable
                .Range(1, 16)
                .Select(weeks => day with { Date = $"{Business.Date(day.Date).AddDays(-7 * weeks):O}" })
                .Where(business.Sales.ContainsKey)
                .Select(earlier => business.Sales[earlier]);
    }

    private static double Boosting(Business business)
    {
        var orders = Business
            .Rows(
                Processes
                    .Run([.. Processes.Peer("boosting.py"), business.Path, business.From, business.To, .. business.Features])
                    .Output
            )
            .ToDictionary(Day.Of);
        return business.Score((day, ratio) => Processes.Number(orders[day][$"{ratio}"]));
    }

    private Dictionary<(Day, double), Promise> Orders(
        Business business,
        string[] options,
        string? history = null,
        double[]? levels = null
    )
    {
        var forecasts = Business.Rows(Processes.Run([tool, "forecast", history ?? business.Path, .. options]).Output).ToList();
        var (catalogue, orders) = (Path.Combine(folder, "catalogue.csv"), new Dictionary<(Day, double), Promise>());
        foreach (var level in levels ?? Levels)
        {
            File.WriteAllLines(
                catalogue,
                [
                    "product,cost,price,demand",
                    .. forecasts.Select((row, name) => $"{name},{1 - (decimal)level},1,{row["demand"]}"),
                ]
            );
            foreach (
                var (forecast, plan) in forecasts.Zip(
                    Business.Rows(Processes.Run(tool, "plan", catalogue, "--format", "csv").Output)
                )
            )
            {
                orders[(Day.Of(forecast), level)] = new(
                    Processes.Number(plan["order"]),
                    Processes.Number(plan["profit"]),
                    Processes.Number(plan["service"])
                );
            }
        }

        return orders;
    }

    /// <summary>
    /// The shop's history is simulated in this process, for speed. The command line must then give the same orders from the
    /// sales and stocks that the shop would have on file.
    /// </summary>
    private double Capped(Business business, Dictionary<(Day, double), Promise> knowing, double ratio)
    {
        var (stocks, history) = (CappedShop.Orders(business, ratio), Path.Combine(folder, "capped.csv"));
        var (header, rows) = (File.ReadLines(business.Path).First(), Business.Rows(File.ReadAllText(business.Path)));
        File.WriteAllLines(history, [$"{header},stock", .. rows.Select(Sold)]);

        var orders = Orders(business, business.Options, history, [ratio]);
        return stocks.All(stock => Math.Abs(orders[(stock.Key, ratio)].Order - stock.Value) <= 1e-9 * (1 + stock.Value))
            ? business.Profit(ratio, day => orders[(day, ratio)].Order)
                / business.Profit(ratio, day => knowing[(day, ratio)].Order)
            : throw new InvalidOperationException("The command line's orders differ from the simulated shop's.");

        string Sold(Dictionary<string, string> row)
        {
            var isTest = stocks.TryGetValue(Day.Of(row), out var stock);
            if (isTest)
                row["quantity"] = $"{Math.Min(stock, business.Sales[Day.Of(row)])}";
            return $"{string.Join(',', row.Values)},{(isTest ? stock : null)}";
        }
    }

    private double InRange(Business business, IGrouping<string, Day> shop)
    {
        var catalogue = Path.Combine(folder, "shop.csv");
        File.WriteAllLines(
            catalogue,
            ["shop,product,cost,price", .. shop.Select(day => $"{shop.Key},{day.Product},0.25,1").Distinct()]
        );
        string[] command =
        [
            tool,
            "backtest",
            business.Path,
            .. business.Options,
            "--into",
            catalogue,
            "--where",
            $"shop={shop.Key}",
            "--model",
            "correlated",
            "--format",
            "json",
        ];
        return JsonSerializer.Deserialize<JsonElement>(Processes.Run(command).Output).GetProperty("profit_in_range").GetDouble();
    }
}
