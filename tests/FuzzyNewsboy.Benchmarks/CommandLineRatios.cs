namespace FuzzyNewsboy.Benchmarks;

/// <summary>
/// The command line in Release, timed as whole processes: as the README installs it, by publishing, and from a plain build.
/// </summary>
internal static class CommandLineRatios
{
    private const int StartUps = 31;

    public static IEnumerable<Result> Files() =>
        Processes.InScratchFolder<Result[]>(folder =>
        {
            var (tool, ours, theirs) = (
                Tool("publish", folder),
                Path.Combine(folder, "ours.csv"),
                Path.Combine(folder, "theirs.csv")
            );
            var catalogue = WriteCatalogue(folder, 1_000_000);
            var million = Processes.Profile(folder, tool, "plan", catalogue, "-o", ours);
            var built = Processes.Profile(folder, Tool("build", folder), "plan", catalogue, "-o", ours);
            var pandas = Processes.Profile(folder, [.. Processes.Peer("plan.py"), catalogue, theirs]);
            Timings.RequireSame(TotalProfit(ours), TotalProfit(theirs), "pandas");

            var tenMillion = Processes.Profile(folder, tool, "plan", WriteCatalogue(folder, 10_000_000), "-o", ours);
            return
            [
                Result.Faster("`plan`, 1 million rows, CSV to CSV", "pandas and NumPy", million.Seconds, pandas.Seconds, 5),
                Result.Faster("The same, from `dotnet build`", "pandas and NumPy", built.Seconds, pandas.Seconds, 5),
                new(
                    "Peak memory, 1 million rows",
                    "pandas and NumPy",
                    Result.Megabytes(million.Bytes),
                    Result.Megabytes(pandas.Bytes),
                    "",
                    "≤ 400 MB",
                    million.Bytes <= 400e6
                ),
                Result.Within("`plan`, 10 million rows", "1 million rows", tenMillion.Seconds, million.Seconds, 11),
                Result.Within(
                    "Peak memory, 10 million rows",
                    "1 million rows",
                    tenMillion.Bytes,
                    million.Bytes,
                    11,
                    Result.Megabytes
                ),
            ];
        });

    public static IEnumerable<Result> StartUp() =>
        Processes.InScratchFolder<Result[]>(folder =>
        {
            var (published, built, empty) = (Tool("publish", folder), Tool("build", folder), Path.Combine(folder, "empty"));
            Processes.Run("dotnet", "new", "console", "-o", empty);
            File.WriteAllText(Path.Combine(empty, "Program.cs"), "return;");
            Processes.Run("dotnet", "build", empty, "-c", "Release", "-o", Path.Combine(empty, "out"));

            // Taking turns gives all three the same machine.
            string[][] commands =
            [
                [Path.Combine(empty, "out", "empty")],
                [published, "plan", "--example"],
                [built, "plan", "--example"],
            ];
            var turns = Enumerable
                .Range(0, StartUps)
                .Select(_ => Array.ConvertAll(commands, command => Processes.Run(command).Seconds))
                .ToList();
            return
            [
                Result.Within("`plan --example`", "an empty console program", Median(1), Median(0), 4),
                Result.Within("The same, from `dotnet build`", "an empty console program", Median(2), Median(0), 4),
            ];

            double Median(int command) => Processes.Median(turns.Select(turn => turn[command]));
        });

    public static string Tool(string verb, string folder)
    {
        Processes.Run("dotnet", verb, "src/FuzzyNewsboy.Cli", "-c", "Release", "-o", Path.Combine(folder, verb));
        return Path.Combine(folder, verb, "fuzzy-newsboy");
    }

    /// <summary>Every other row spills to the next.</summary>
    private static string WriteCatalogue(string folder, int rows)
    {
        var (path, random) = (Path.Combine(folder, "catalogue.csv"), new Random(1));
        using var file = new StreamWriter(path);
        file.WriteLine("product,cost,price,low,likely,high,substitute,tau");
        for (var i = 0; i < rows; i++)
        {
            var (cents, likely) = (random.Next(200, 1200), random.Next(200, 900));
            var link = i % 2 == 0 ? $"SKU{i + 1:D8},{random.Next(1, 11) / 10.0}" : ",";
            file.WriteLine(
                $"SKU{i:D8},{cents / 100.0},{(cents + random.Next(20, 2 * cents)) / 100.0},{likely - random.Next(1, 190)},{likely},{likely + random.Next(1, 300)},{link}"
            );
        }

        return path;
    }

    private static double TotalProfit(string path)
    {
        var column = Array.IndexOf(File.ReadLines(path).First().Split(','), "profit");
        return File.ReadLines(path).Skip(1).Sum(line => Processes.Number(line.Split(',')[column]));
    }
}
