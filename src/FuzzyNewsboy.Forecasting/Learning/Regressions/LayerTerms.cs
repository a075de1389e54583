namespace FuzzyNewsboy.Forecasting;

/// <summary>Whose sales a filter learns from. A series' log demand is the sum of what its four say.</summary>
internal enum Layer
{
    Business,
    Product,
    Shop,
    Series,
}

/// <summary>What a layer's terms read.</summary>
/// <param name="Period">The calendar.</param>
/// <param name="Signals">On their common scale, with the usual value for any that is not known.</param>
/// <param name="Weekday">What this weekday adds to log demand.</param>
/// <param name="Sunday">What a Sunday does.</param>
internal readonly record struct Day(Period Period, double[] Signals, double Weekday, double Sunday)
{
    public double Weekend => Period.Slot is 0 or 6 ? 1 : 0;
}

/// <summary>One term of log demand.</summary>
/// <param name="Name">Terms of one kind share it.</param>
/// <param name="Sizes">Its standard deviation in each layer, for a day.</param>
/// <param name="Prior">How a coefficient of that size moves.</param>
/// <param name="Read">What it multiplies.</param>
/// <param name="Signal">The signal whose effect it is part of, if any.</param>
internal sealed record LayerTerm(
    string Name,
    double[] Sizes,
    Func<double, Layer, Term> Prior,
    Reading<Day> Read,
    int? Signal = null
);

/// <summary>
/// The table of the terms of log demand. The sizes were chosen on the first three quarters of the public data and on simulated
/// sales, and the <see cref="Correction"/> makes up for a business that differs.
/// </summary>
internal sealed class LayerTerms
{
    // Where the first terms stand in the table.
    public const int Level = 0;
    public const int Slope = 1;
    public const int Swing = 2;
    public const int Slots = 4;

    /// <summary>The share of a slope that lasts a day, so that no trend runs for ever.</summary>
    private const double SlopeKeep = 0.98;

    /// <summary>The step of a weekday's effect each day.</summary>
    private const double SlotStep = 0.0015;

    /// <summary>The step of a feature's effect each period, as a share of its size.</summary>
    private const double FeatureStep = 0.01;

    /// <summary>A series' own level starts from its first sale, and is otherwise unknown.</summary>
    private const double FirstLevel = 2;

    /// <summary>The share of each layer's swing that lasts a day.</summary>
    private static readonly double[] SwingKeeps = [0.7, 0.8, 0.8, 0.95];

    private readonly Term[][] priors;

    public LayerTerms(Design design)
    {
        (Waves, Features) = (Slots + design.Timeline.Cycle, Slots + design.Timeline.Cycle + Calendar.Waves);
        Table = [.. Rows(design).Select(row => design.Uses(row.Name) ? row : row with { Sizes = [0, 0, 0, 0] })];

        // A layer's filter ends with the last term that it has.
        priors = Array.ConvertAll(Enum.GetValues<Layer>(), layer =>
            Table[..Math.Max(Features, Array.FindLastIndex(Table, row => row.Sizes[(int)layer] > 0) + 1)]
                .Select(row => row.Prior(row.Sizes[(int)layer], layer))
                .ToArray()
        );
    }

    public LayerTerm[] Table { get; }

    /// <summary>Where the yearly waves start.</summary>
    public int Waves { get; }

    /// <summary>Where the signals' terms start, with one for each in their order.</summary>
    public int Features { get; }

    public Filter NewFilter(Layer layer) => new(priors[(int)layer]);

    // The sizes are those of the business, the product, the shop and the series.
    private static IEnumerable<LayerTerm> Rows(Design design)
    {
        // Steps add up over a period's days, and shocks average out.
        var (days, steps, cycle) = (design.Timeline.Length, Math.Sqrt(design.Timeline.Length), design.Timeline.Cycle);
        yield return new("wandering level", [0.006, 0.006, 0.004, 0.007], Wandering, (in _) => 1);
        yield return new("slope", [0.001, 0.0003, 0.0003, 0.0003], Sloping, (in _) => 0);
        yield return new("swing", [0.04, 0.04, 0.03, 0.05], Swinging, (in _) => 1);
        yield return new("shared shock", [0.05, 0.03, 0.08, 0], (size, _) => Steady(size / steps, 0), (in _) => 1);
        foreach (var slot in Enumerable.Range(0, cycle))
            yield return new("weekday", [0.2, 0.05, 0.12, 0.08], Weekly, (in day) => day.Period.Slot == slot ? 1 : 0);
        foreach (var wave in Enumerable.Range(0, Calendar.Waves))
            yield return new("yearly wave", [0.04, 0.05, 0.02, 0.02], Harmonic(wave), (in day) => day.Period.Waves[wave]);
        foreach (var (signal, kind) in Kinds())
        {
            yield return kind == SignalKind.Number
                ? new("number", [0.06, 0.04, 0.01, 0.015], Drifting, (in day) => day.Signals[signal], signal)
                : new("flag", [0.15, 0.1, 0.03, 0.04], Drifting, (in day) => day.Signals[signal], signal);
        }

        if (!design.Timeline.IsDaily)
            yield break;

        foreach (var (signal, _) in Kinds().Where(one => one.Kind == SignalKind.Number))
            yield return Times("number at a weekend", [0.02, 0.01, 0, 0], (in day) => day.Signals[signal] * day.Weekend, signal);
        foreach (var (flag, _) in Kinds().Where(one => one.Kind == SignalKind.Flag))
        {
            yield return Times("flag at a weekend", [0.105, 0.07, 0.021, 0], (in day) => day.Signals[flag] * day.Weekend, flag);
            yield return Times("flag flattens the week", [0.1, 0.1, 0.06, 0], (in day) => day.Signals[flag] * day.Weekday, flag);
            yield return Times("flag makes a Sunday", [0.1, 0.1, 0.06, 0], (in day) => day.Signals[flag] * day.Sunday, flag);
        }

        IEnumerable<(int Signal, SignalKind Kind)> Kinds() => design.Signals.Select((signal, index) => (index, signal.Kind));

        static LayerTerm Times(string name, double[] sizes, Reading<Day> read, int signal) =>
            new(name, sizes, Fixed, read, signal);

        static Func<double, Layer, Term> Harmonic(int wave) => (size, _) => new(size / (wave / 2 + 1));

        Term Wandering(double size, Layer layer) => new(layer == Layer.Series ? FirstLevel : 0, size * steps);

        Term Sloping(double size, Layer _) => Steady(size * days, Math.Pow(SlopeKeep, steps)) with { Feeds = Level };

        Term Swinging(double size, Layer layer) => Steady(size, Math.Pow(SwingKeeps[(int)layer], days));

        Term Weekly(double size, Layer _) => cycle > 1 && size > 0 ? new(size, SlotStep) : new(0);

        static Term Steady(double size, double keep) => new(size, size * Math.Sqrt(1 - keep * keep), keep);

        static Term Drifting(double size, Layer _) => new(size, size * FeatureStep);

        static Term Fixed(double size, Layer _) => new(size);
    }
}
