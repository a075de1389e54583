namespace FuzzyNewsboy.Cli;

/// <summary>The three standard streams. Whatever needs the console set up is asked for only when it is used.</summary>
internal sealed record Terminal(Stream Input, Stream Output, Func<TextWriter> Messages)
{
    /// <summary>Whether a person is watching the messages.</summary>
    public Func<bool> IsInteractive { get; init; } = () => false;

    /// <summary>Whether results go to a screen.</summary>
    public Func<bool> ShowsOutput { get; init; } = () => false;

    /// <summary>A path that leads to whatever file standard input comes from, if the system has one.</summary>
    public string? InputPath { get; init; }

    /// <summary>The real date, where the user is.</summary>
    public Func<DateOnly> Today { get; init; } = () => DateOnly.FromDateTime(DateTime.Now);

    public void Say(IEnumerable<Message> messages)
    {
        foreach (var message in messages)
            Messages().WriteLine(message);
    }

    /// <summary>Shows a result's messages, and ends the run if it has no value.</summary>
    public T Take<T>(Result<T> result)
        where T : class
    {
        if (!result.Succeeded)
            throw new Failure(result.Messages);

        Say(result.Messages);
        return result.Value;
    }

    public static StreamWriter TextOn(Stream stream) => new(stream, bufferSize: 1 << 16, leaveOpen: true) { NewLine = "\n" };
}
