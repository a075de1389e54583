namespace FuzzyNewsboy.Benchmarks;

/// <summary>The command line, timed as whole processes.</summary>
internal static class CommandLineRatios
{
    private const int StartUps = 31;

    public static IEnumerable<Result> BesideDuckDb() =>
        Processes.InScratchFolder<Result[]>(folder =>
        {
            var (published, installed) = (Tools.Published(folder), Tools.Installed(folder));
            var (plain, quoted) = (WriteCatalogue(folder, 1_000_000), Path.Combine(folder, "quoted.csv"));
            File.WriteAllLines(quoted, File.ReadLines(plain).Select(line => $"\"{line.Insert(line.IndexOf(','), "\"")}"));
            var (packs, european) = (Path.Combine(folder, "packs.csv"), Path.Combine(folder, "european.csv"));
            File.WriteAllLines(packs, File.ReadLines(plain).Select((line, row) => row == 0 ? $"{line},pack" : $"{line},"));
            var lines = File.ReadLines(plain).Select(line => line.Replace(',', ';').Replace('.', ','));
            File.WriteAllText(european, $"Sortiment;;;;;;;\r\n{string.Join("\r\n", lines)}\r\n");
            string[] outputs = [.. Enumerable.Range(0, 10).Select(run => Path.Combine(folder, $"plan-{run}.csv"))];
            Processes.Run(published, "plan", plain, "-o", outputs[0]);

            var runs = Processes.InTurns(
                folder,
                5,
                [published, "plan", plain, "-o", outputs[0]],
                [installed, "plan", plain, "-o", outputs[1]],
                [.. Processes.Self("run-duckdb"), plain, outputs[2]],
                [published, "plan", quoted, "-o", outputs[3]],
                [published, "plan", packs, "-o", outputs[4]],
                [.. Processes.Self("run-duckdb"), quoted, outputs[5]],
                [.. Processes.Self("run-duckdb"), packs, outputs[6]],
                [published, "plan", european, "-o", outputs[7]],
                [.. Processes.Self("run-duckdb"), european, outputs[8], "european"],
                [.. Processes.Self("run-floor"), plain, outputs[9], $"{new FileInfo(outputs[0]).Length}"]
            );
            var ours = Totals(outputs[0]);
            foreach (var other in outputs[1..9])
            {
                foreach (var (column, total) in Totals(other))
                    Timings.RequireSame(ours[column], total, $"{column} in {Path.GetFileName(other)}");
            }

            var (bytes, duck) = (runs[0].Bytes, runs[2]);
            return
            [
                Result.Faster("`plan`, 1 million rows, CSV to CSV", "DuckDB", runs[0].Seconds, duck.Seconds, 2.5),
                Result.Within("The same", "only reading and writing the bytes", runs[0].Seconds, runs[9].Seconds, null),
                Result.Within("Its peak memory", "DuckDB", bytes, duck.Bytes, 1, Result.Megabytes),
                Result.Faster("The same file, by the native tool", "DuckDB", runs[1].Seconds, duck.Seconds, 2),
                Result.Faster("With quoted names, from `dotnet publish`", "DuckDB", runs[3].Seconds, runs[5].Seconds, null),
                Result.Faster("With an empty `pack` column", "DuckDB", runs[4].Seconds, runs[6].Seconds, 2),
                Result.Within("Its peak memory", "DuckDB", runs[4].Bytes, runs[6].Bytes, 1, Result.Megabytes),
                Result.Faster("As Excel saves it in Europe, with a title", "DuckDB", runs[7].Seconds, runs[8].Seconds, 2),
                Result.Within("Its peak memory", "DuckDB", runs[7].Bytes, runs[8].Bytes, 1, Result.Megabytes),
            ];
        });

    public static IEnumerable<Result> Files() =>
        Processes.InScratchFolder<Result[]>(folder =>
        {
            var (tool, ours, theirs) = (
                Tools.Published(folder),
                Path.Combine(folder, "ours.csv"),
                Path.Combine(folder, "theirs.csv")
            );
            var catalogue = WriteCatalogue(folder, 1_000_000);
            var million = Processes.Profile(folder, tool, "plan", catalogue, "-o", ours);
            var built = Processes.Profile(folder, Tools.Built(folder), "plan", catalogue, "-o", ours);
            var pandas = Processes.Profile(folder, [.. Processes.Peer("plan.py"), catalogue, theirs]);
            Timings.RequireSame(Totals(ours)["profit"], Totals(theirs)["profit"], "pandas");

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
            var empty = Path.Combine(folder, "empty");
            Processes.Run("dotnet", "new", "console", "-o", empty);
            File.WriteAllText(Path.Combine(empty, "Program.cs"), "return;");
            Processes.Run("dotnet", "build", empty, "-c", "Release", "-o", Path.Combine(empty, "out"));

            // Taking turns gives them all the same machine.
            string[][] commands =
            [
                [Path.Combine(empty, "out", "empty")],
                [Tools.Installed(folder), "plan", "--example"],
                [Tools.Published(folder), "plan", "--example"],
                [Tools.Built(folder), "plan", "--example"],
            ];
            var turns = Enumerable
                .Range(0, StartUps)
                .Select(_ => Array.ConvertAll(commands, command => Processes.Run(command).Seconds))
                .ToList();
            return
            [
                Result.Within("`plan --example`, by the native tool", "an empty console program", Median(1), Median(0), 2),
                Result.Within("The same, from `dotnet publish`", "an empty console program", Median(2), Median(0), 4),
                Result.Within("The same, from `dotnet build`", "an empty console program", Median(3), Median(0), 4),
            ];

            double Median(int command) => Processes.Median(turns.Select(turn => turn[command]));
        });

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
                $"SKU{i:D8},{cents / 100.0},{(cents + random.Next(20, 2 * cents)) / 100.0},"
                    + $"{likely - random.Next(1, 190)},{likely},{likely + random.Next(1, 300)},{link}"
            );
        }

        return path;
    }

    private static Dictionary<string, double> Totals(string path)
    {
        string[] summed = ["order", "spend", "profit", "shortage", "substituted", "leftover", "fill_rate", "service"];
        var headers = File.ReadLines(path).First().Split(',');
        var (columns, totals) = (Array.ConvertAll(summed, name => Array.IndexOf(headers, name)), new double[summed.Length]);
        foreach (var cells in File.ReadLines(path).Skip(1).Select(line => line.Split(',')))
        {
            for (var i = 0; i < totals.Length; i++)
                totals[i] += Processes.Number(cells[columns[i]]);
        }

        return summed.Zip(totals).ToDictionary();
    }
}
