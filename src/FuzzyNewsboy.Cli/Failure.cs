namespace FuzzyNewsboy.Cli;

/// <summary>Ends a run with messages for the user and an exit code, and never a stack trace.</summary>
internal sealed class Failure(int exitCode, params string[] lines) : Exception(string.Join("\n", lines))
{
    public const int BadInput = 1;
    public const int BadUsage = 2;

    public int ExitCode => exitCode;

    public IReadOnlyList<string> Lines => lines;

    public static Failure Input(string message) => new(BadInput, $"error: {message}");

    public static Failure Usage(params string[] messages) =>
        new(
            BadUsage,
            [.. messages.Select(message => $"error: {message}"), "Run fuzzy-newsboy --help for the commands and options."]
        );
}
