using System.Diagnostics;

namespace FuzzyNewsboy.Benchmarks;

/// <summary>Joint orders for independent demands beside the release's: in the library, and from file to file.</summary>
internal static class ShapedPairRatios
{
    private const int Count = 10_000;

    private static readonly (string Name, string Shape, bool Whole, double? Target)[] Cases =
    [
        ("21-point shapes", "piecewise", false, 4),
        ("21-point shapes, `--whole`", "piecewise", true, null),
        ("`normal`", "normal", false, 8),
        ("`normal`, `--whole`", "normal", true, 20),
    ];

    public static IEnumerable<Result> Measure() => Processes.InScratchFolder(folder => MeasureIn(folder).ToList());

    private static IEnumerable<Result> MeasureIn(string folder)
    {
        var (release, published) = (Release.PublishIn(folder, "91b7b9a"), Tools.Published(folder));
        var native = Tools.Installed(folder);
        var released = release.Rebind(ShapedPairs.Planner);
        foreach (var (name, shape, whole, target) in Cases)
        {
            var (now, then) = (Time(ShapedPairs.Planner(shape, whole, Count)), Time(released(shape, whole, Count)));
            Timings.RequireSame(now.Profit, then.Profit, "The release");
            yield return Result.Faster($"10,000 joint pairs, {name}", "the release", now.Seconds, then.Seconds, target);

            var file = Path.Combine(folder, "pairs.csv");
            File.WriteAllLines(file, ShapedPairs.Lines(shape, Count));
            string[] plain = ["plan", file, "-o", Path.Combine(folder, "plan.csv")];
            plain = whole ? [.. plain, "--whole"] : plain;
            string[] joint = [.. plain, "--model", "independent", "--orders", "joint"];
            string[][] commands = [[release.Tool, .. joint], [native, .. joint], [published, .. joint], [published, .. plain]];
            var times = Array.ConvertAll(Processes.InTurns(folder, 5, commands), run => run.Seconds);
            yield return Result.Faster("CSV to CSV, by the native tool", "the release", times[1], times[0], target);
            yield return Result.Faster("CSV to CSV, from `dotnet publish`", "the release", times[2], times[0], target);
            yield return Result.Faster("Its floor: no search at all", "the release's search", times[3], times[0], null);
        }
    }

    private static (double Seconds, double Profit) Time(Func<double> plan)
    {
        var profit = 0.0;
        var seconds = Median(() =>
        {
            var clock = Stopwatch.StartNew();
            profit = plan();
            return clock.Elapsed.TotalSeconds;
        });
        return (seconds, profit);
    }

    /// <summary>The median of as many runs as start within three seconds.</summary>
    private static double Median(Func<double> seconds)
    {
        List<double> times = [];
        while (times.Sum() < 3)
            times.Add(seconds());
        return Processes.Median(times);
    }
}
