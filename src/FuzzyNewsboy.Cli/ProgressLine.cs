namespace FuzzyNewsboy.Cli;

/// <summary>
/// Shows what a long run is doing, on one line of a terminal. A short run, or one with no terminal, shows nothing.
/// </summary>
internal sealed class ProgressLine : IProgress<double>, IDisposable
{
    private const int Width = 24;

    private readonly Terminal terminal;
    private readonly Timer timer;
    private readonly Lock gate = new();
    private (string? Name, double? Share) stage;
    private bool isShown;

    public ProgressLine(Terminal terminal)
    {
        this.terminal = terminal;
        timer = new Timer(_ => Draw(), null, dueTime: 700, period: 200);
    }

    /// <summary>Names the step under way; null clears the line, for results that go to the same screen.</summary>
    public void Begin(string? name)
    {
        lock (gate)
        {
            stage = (name, null);
            if (isShown)
                Print("");
            isShown = false;
        }
    }

    public void Report(double value)
    {
        lock (gate)
            stage.Share = value;
    }

    public void Dispose()
    {
        Begin(null);
        timer.Dispose();
    }

    public void Draw()
    {
        lock (gate)
        {
            if (stage.Name is null || !terminal.IsInteractive())
                return;

            Print(stage.Share is { } share ? $"{stage.Name} {Math.Floor(100 * share)} %" : $"{stage.Name}...");
            isShown = true;
        }
    }

    // The cursor is left at the start of the line, so that a warning writes over it.
    private void Print(string text) => terminal.Messages().Write($"{text,-Width}\r");
}
