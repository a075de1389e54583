namespace FuzzyNewsboy.Cli.Tests;

/// <summary>The manual's commands for the sample bakery, run as they are written.</summary>
public sealed class ReadmeTests : IDisposable
{
    private static readonly string Root = Path.Combine(AppContext.BaseDirectory, "Manual");

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("README.md")]
    [InlineData("docs/ordering.md")]
    public void Each_command_runs_with_no_warning(string page)
    {
        var commands = File.ReadLines(Path.Combine(Root, page))
            .Where(line => line.StartsWith("fuzzy-newsboy ", StringComparison.Ordinal));
        Assert.NotEmpty(commands);
        Assert.All(commands, command => Assert.DoesNotContain("warning", InBakery(command).Messages, StringComparison.Ordinal));
    }

    [Fact]
    public Task Order()
    {
        const string command = "fuzzy-newsboy order shop.csv --history sales";
        var tables = InBakery(command).Output.TrimEnd().Split("\n\n");
        return Verify($"$ {command}\n{string.Join("\n\n", tables[..2])}\n...").UseFileName("manual-order");
    }

    /// <summary>A file that the bakery lacks is one that the command writes.</summary>
    private Run InBakery(string command) =>
        Run.With([
            .. command.Split('#')[0].Split(' ', StringSplitOptions.RemoveEmptyEntries).Skip(1).Select(word =>
                Path.Combine(Root, "docs", "bakery", word) is var path && Path.Exists(path) ? path
                : Path.HasExtension(word) ? scratch[word]
                : word
            ),
        ]).Succeeded;
}
