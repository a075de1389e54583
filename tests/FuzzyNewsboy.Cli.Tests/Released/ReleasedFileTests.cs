using System.Runtime.CompilerServices;

namespace FuzzyNewsboy.Cli.Tests;

/// <summary>Files saved for or with a release still open, and give every field and value that they gave then.</summary>
public class ReleasedFileTests
{
    private static readonly Dictionary<string, string[]> Commands = File.ReadLines(Here("commands.txt"))
        .Where(line => line.Length > 0 && line[0] != '#')
        .Select(line => line.Split(' ', StringSplitOptions.RemoveEmptyEntries))
        .ToDictionary(words => words[0], words => words[1..]);

    public static TheoryData<string> Outputs => [.. Commands.Keys];

    [Theory]
    [MemberData(nameof(Outputs))]
    public void A_command_gives_what_the_release_gave(string output)
    {
        using var scratch = new Scratch();
        var args = Commands[output].Select(word => File.Exists(Saved(word)) ? Saved(word) : word);
        _ = Run.With([.. args, "--output", scratch[output]]).Succeeded;
        var (released, today) = (Contents.Of(Expected(output)), Contents.Of(scratch[output]));
        if (Commands[output].Intersect(["forecast", "backtest", "--history"]).Any())
            (released, today) = (Outline.Of(released), Outline.Of(today));
        Fields.AreKept(released, today, Tolerance);
    }

    [Fact]
    public void Every_saved_file_is_used() =>
        Assert.Empty(
            Directory
                .EnumerateFiles(Saved(""))
                .Select(Path.GetFileName)
                .Except([".gitattributes", .. Commands.Keys, .. Commands.Values.SelectMany(words => words)])
        );

    /// <summary>Two fields rest on where the peak of a joint profit lies, and a profit is flat there.</summary>
    private static double Tolerance(string field) => field is "free_order" or "rule_cost" ? 1e-4 : 1e-9;

    /// <summary>Where the release was wrong, the right result stands beside its own. docs/releases.md says why.</summary>
    private static string Expected(string output) =>
        Here(Path.Combine("Corrected", output)) is var corrected && File.Exists(corrected) ? corrected : Saved(output);

    private static string Saved(string name) => Here(Path.Combine("Files", name));

    private static string Here(string name, [CallerFilePath] string source = "") =>
        Path.Combine(Path.GetDirectoryName(source)!, name);
}
