namespace FuzzyNewsboy.Benchmarks;

/// <summary>forecast beside estimate, and order beside plan, on 50,000 series of 90 days.</summary>
internal static class ForecastRatios
{
    private const string Work = "`forecast`, 50,000 series of 90 days";

    public static IEnumerable<Result> Measure() =>
        Processes.InScratchFolder<Result[]>(folder =>
        {
            var (tool, history, output) = (
                Tools.Published(folder),
                WriteHistory(folder),
                Path.Combine(folder, "out.csv")
            );
            var estimate = Processes.Profile(folder, tool, "estimate", history, "-o", output);
            var forecast = Processes.Profile(folder, tool, "forecast", history, "-o", output);
            return
            [
                Result.Within(Work, "`estimate`", forecast.Seconds, estimate.Seconds, 8),
                new(
                    "Its peak memory",
                    "`estimate`",
                    Result.Megabytes(forecast.Bytes),
                    Result.Megabytes(estimate.Bytes),
                    "",
                    "≤ 1,000 MB",
                    forecast.Bytes <= 1e9
                ),
            ];
        });

    /// <summary>Lead times are 1 to 3 days and lives 2 to 5, and every row has stock.</summary>
    public static IEnumerable<Result> Ordering() =>
        Processes.InScratchFolder<Result[]>(folder =>
        {
            var (tool, history, shop) = (Tools.Published(folder), WriteHistory(folder), Path.Combine(folder, "shop.csv"));
            var rows = Enumerable
                .Range(0, 50_000)
                .Select(k => $"S{k / 500},P{k % 500},1,{1.3 + k % 7 * 0.25},{1 + k % 3},{2 + k % 4},{1 + k % 29}");
            File.WriteAllLines(shop, rows.Prepend("shop,product,cost,price,lead_time,shelf_life,on_hand"));
            var runs = Processes.InTurns(folder, 3, Command("order"), Command("plan"));
            return
            [
                Result.Within(
                    "`order`, 50,000 products with lead times and lives",
                    "`plan --history`",
                    runs[0].Seconds,
                    runs[1].Seconds,
                    3
                ),
                Result.Within("Its peak memory", "`plan --history`", runs[0].Bytes, runs[1].Bytes, null, Result.Megabytes),
            ];

            string[] Command(string name) => [tool, name, shop, "--history", history, "-o", Path.Combine(folder, "out.csv")];
        });

    /// <summary>500 products in 100 shops, from one sale a day to 150.</summary>
    private static string WriteHistory(string folder)
    {
        var (path, random) = (Path.Combine(folder, "history.csv"), new Random(1));
        string[] dates = [.. Enumerable.Range(0, 90).Select(day => $"{new DateOnly(2026, 1, 5).AddDays(day):O}")];
        using var file = new StreamWriter(path);
        file.WriteLine("date,shop,product,quantity");
        for (var series = 0; series < 50_000; series++)
        {
            var mean = Math.Exp(5 * random.NextDouble());
            foreach (var date in dates)
                file.WriteLine($"{date},S{series / 500},P{series % 500},{Math.Round(2 * mean * random.NextDouble())}");
        }

        return path;
    }
}
