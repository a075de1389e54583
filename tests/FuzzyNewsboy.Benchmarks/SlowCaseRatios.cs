namespace FuzzyNewsboy.Benchmarks;

/// <summary>Large groups, budgets and many price breaks, from file to file, beside release f38c010.</summary>
internal static class SlowCaseRatios
{
    /// <summary>The release is stopped after 55 seconds, which then count as its time.</summary>
    private const string Stopped = "timeout 55 \"$@\" || [ $? = 124 ]";

    private static readonly (string File, string? Budget, double? Target)[] Cases =
    [
        ("group-of-20-counts.csv", null, 20),
        ("group-of-20-counts.csv", "778", 20),
        ("group-of-50.csv", null, 20),
        ("group-of-50.csv", "1672", 20),
        ("group-of-4.csv", "98.9", null),
        ("pair-of-500-breaks.csv", null, null),
    ];

    public static IEnumerable<Result> Measure(string cases) =>
        Processes.InScratchFolder(folder =>
        {
            var (release, tool) = (Release.PublishIn(folder, "f38c010"), Tools.Published(folder));
            return Array.ConvertAll(Cases, one =>
            {
                string[] budget = one.Budget is null ? [] : ["--budget", one.Budget];
                string[] files = [Path.Combine(cases, one.File), "-o", Path.Combine(folder, "plan.csv")];
                string[] plan = ["plan", .. files, "--model=correlated", "--orders=joint", "--whole", .. budget];
                var ours = Processes.Profile(folder, [tool, .. plan]).Seconds;
                var theirs = Processes.Run(["sh", "-c", Stopped, "sh", release.Tool, .. plan]);
                return Result.Faster(string.Join(' ', [one.File, .. budget]), "the release", ours, theirs.Seconds, one.Target);
            });
        });
}
