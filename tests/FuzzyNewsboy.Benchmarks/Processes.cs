using System.Diagnostics;
using System.Globalization;

namespace FuzzyNewsboy.Benchmarks;

/// <summary>Runs other programs, and times them from start to exit.</summary>
internal static class Processes
{
    /// <summary>Debian's Python, which has its python3-numpy and python3-pandas; PYTHON names another.</summary>
    public static string[] Peer(string script) =>
        [
            Environment.GetEnvironmentVariable("PYTHON") ?? "/usr/bin/python3",
            Path.Combine(AppContext.BaseDirectory, "Peers", script),
        ];

    /// <summary>This program, doing one of the jobs that are timed as whole processes.</summary>
    public static string[] Self(string job) => [Path.Combine(AppContext.BaseDirectory, "FuzzyNewsboy.Benchmarks"), job];

    public static (string Output, double Seconds) Run(params string[] command)
    {
        var start = new ProcessStartInfo(command[0], command[1..]) { RedirectStandardOutput = true };
        var clock = Stopwatch.StartNew();
        using var process = Process.Start(start) ?? throw new InvalidOperationException($"{command[0]} did not start.");
        var output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return process.ExitCode == 0
            ? (output, clock.Elapsed.TotalSeconds)
            : throw new InvalidOperationException($"{string.Join(' ', command)} failed:\n{output}");
    }

    /// <summary>The median time and the greatest resident memory of three runs, under GNU time.</summary>
    public static (double Seconds, double Bytes) Profile(string folder, params string[] command) =>
        InTurns(folder, 3, command)[0];

    /// <summary>The same for several commands. Taking turns gives them all the same machine.</summary>
    public static (double Seconds, double Bytes)[] InTurns(string folder, int turns, params string[][] commands)
    {
        var log = Path.Combine(folder, "memory.txt");
        var runs = Enumerable.Range(0, turns).Select(_ => Array.ConvertAll(commands, Once)).ToList();
        return [.. commands.Select((_, i) => (Median(runs.Select(run => run[i].Seconds)), runs.Max(run => run[i].Bytes)))];

        (double Seconds, double Bytes) Once(string[] command) =>
            (Run(["/usr/bin/time", "-f", "%M", "-o", log, .. command]).Seconds, 1024 * Number(File.ReadAllText(log)));
    }

    public static double Median(IEnumerable<double> values) => MathNet.Numerics.Statistics.Statistics.Median(values);

    public static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    public static T InScratchFolder<T>(Func<string, T> work)
    {
        var folder = Directory.CreateTempSubdirectory("fuzzy-newsboy-");
        try
        {
            return work(folder.FullName);
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }
}
