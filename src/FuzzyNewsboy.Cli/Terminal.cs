namespace FuzzyNewsboy.Cli;

/// <summary>The three standard streams. Whatever needs the console set up is asked for only when it is used.</summary>
internal sealed record Terminal(Stream Input, Stream Output, Func<TextWriter> Messages)
{
    /// <summary>Whether a person is watching the messages.</summary>
    public Func<bool> IsInteractive { get; init; } = () => false;

    /// <summary>Whether results go to a screen.</summary>
    public Func<bool> ShowsOutput { get; init; } = () => false;

    public void Say(string message) => Messages().WriteLine(Show.Safe(message));
}
