namespace FuzzyNewsboy.Forecasting;

/// <summary>Whose sales a filter learns from. A series' log demand is the sum of what its four say.</summary>
internal enum Layer
{
    Business,
    Product,
    Shop,
    Series,
}

/// <summary>
/// The terms of log demand, and where each stands among a filter's inputs: level, slope, a swing that fades within days, the
/// day's own shock, the weekdays, the yearly waves, the features, and for each flag three terms that let it bend the week.
/// </summary>
internal sealed class Design
{
    public const int Level = 0;
    public const int Slope = 1;
    public const int Swing = 2;
    public const int Shock = 3;
    public const int Slots = 4;
    public const int BendsPerFlag = 3;

    private readonly Term[][] terms;

    public Design(Timeline timeline, Signal[] signals)
    {
        (Timeline, Signals) = (timeline, signals);
        (Flags, Labels) = (OfKind(SignalKind.Flag), OfKind(SignalKind.Label));
        (Waves, Features) = (Slots + timeline.Cycle, Slots + timeline.Cycle + Calendar.Waves);
        LeastNoise = 0.12 / Math.Pow(timeline.Length, 0.75);
        Bends = Features + signals.Length;
        Size = Bends + (timeline.IsDaily ? BendsPerFlag * Flags.Length : 0);
        terms = [.. Enum.GetValues<Layer>().Select(layer => Terms(layer, Priors.Of(layer)))];

        int[] OfKind(SignalKind kind) => [.. Enumerable.Range(0, signals.Length).Where(signal => signals[signal].Kind == kind)];
    }

    public Timeline Timeline { get; }

    /// <summary>The relative variance that no volume averages away, in an ordinary series. Longer periods have less.</summary>
    public double LeastNoise { get; }

    public Signal[] Signals { get; }

    /// <summary>Which of the signals are yes or no.</summary>
    public int[] Flags { get; }

    /// <summary>Which of them are one label of a feature.</summary>
    public int[] Labels { get; }

    public int Waves { get; }

    public int Features { get; }

    public int Bends { get; }

    public int Size { get; }

    public Filter NewFilter(Layer layer) => new(terms[(int)layer]);

    private Term[] Terms(Layer layer, Priors prior)
    {
        // Steps add up over a period's days, and shocks average out.
        var (days, steps) = (Timeline.Length, Math.Sqrt(Timeline.Length));
        Term[] bends = Timeline.IsDaily && layer != Layer.Series ? [new(prior.Bend), new(prior.Bend), new(0.7 * prior.Flag)] : [];
        return
        [
            new Term(prior.Level, prior.LevelStep * steps),
            Steady(prior.Slope * days, Math.Pow(Priors.SlopeKeep, steps)) with
            {
                Feeds = Level,
            },
            Steady(prior.Swing, Math.Pow(prior.SwingKeep, days)),
            Steady(prior.Shock / steps, 0),
            .. Enumerable.Repeat(Timeline.Cycle > 1 ? new Term(prior.Slot, Priors.SlotStep) : new Term(0), Timeline.Cycle),
            .. Enumerable.Range(0, Calendar.Waves).Select(wave => new Term(prior.Wave / (wave / 2 + 1))),
            .. Signals.Select(signal => Drifting(signal.Kind == SignalKind.Number ? prior.Number : prior.Flag)),
            .. Flags.SelectMany(_ => bends),
        ];

        static Term Steady(double spread, double keep) => new(spread, spread * Math.Sqrt(1 - keep * keep), keep);

        static Term Drifting(double spread) => new(spread, spread * Priors.FeatureStep);
    }
}
