namespace FuzzyNewsboy.Forecasting;

/// <summary>What is fixed before any sale is read: the periods, what is known of them in advance, and the terms.</summary>
internal sealed class Design
{
    /// <summary>The relative variance of a day that no volume averages away, in an ordinary series.</summary>
    private const double DailyNoise = 0.12;

    private readonly string? omitted;

    /// <param name="timeline">The periods.</param>
    /// <param name="signals">What is known in advance.</param>
    /// <param name="omitted">The name of a term to do without, which shows what it earns.</param>
    public Design(Timeline timeline, Signal[] signals, string? omitted = null)
    {
        (Timeline, Signals, this.omitted) = (timeline, signals, omitted);
        (Switches, LeastNoise) = (
            [.. Enumerable.Range(0, signals.Length).Where(signal => signals[signal].Kind != SignalKind.Number)],
            DailyNoise / Math.Pow(timeline.Length, 0.75)
        );
        Terms = new(this);
    }

    public Timeline Timeline { get; }

    public Signal[] Signals { get; }

    /// <summary>Which of the signals are yes or no: the flags and the labels.</summary>
    public int[] Switches { get; }

    /// <summary>Longer periods have less.</summary>
    public double LeastNoise { get; }

    public LayerTerms Terms { get; }

    public bool Uses(string term) => term != omitted;

    /// <summary>The noise of an ordinary series: that of counting purchases, and a share that no volume averages away.</summary>
    public double PlainNoise(double mean, double grain) => grain / mean + LeastNoise;
}
