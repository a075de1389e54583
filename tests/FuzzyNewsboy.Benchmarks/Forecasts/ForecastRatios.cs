namespace FuzzyNewsboy.Benchmarks;

/// <summary>forecast beside estimate, on 50,000 series of 90 days.</summary>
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
