namespace FuzzyNewsboy.Cli;

/// <summary>Ends a run with messages for the user and an exit code, and never a stack trace.</summary>
internal sealed class Failure(IReadOnlyList<Message> errors) : Exception(string.Join("\n", errors))
{
    private const int BadInput = 1;
    private const int BadUsage = 2;

    public int ExitCode => errors.Any(error => error.Kind == MessageKind.BadOption) ? BadUsage : BadInput;

    public IEnumerable<Message> Messages =>
        ExitCode == BadUsage
            ? errors.Append(new Message(MessageKind.Note, "Run fuzzy-newsboy --help for the commands and options."))
            : errors;

    public static Failure Input(string problem) => new([new Message(MessageKind.Error, problem)]);

    public static Failure Usage(IEnumerable<string> problems) =>
        new([.. problems.Select(problem => new Message(MessageKind.BadOption, problem))]);
}
