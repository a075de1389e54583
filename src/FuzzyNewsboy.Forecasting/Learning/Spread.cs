namespace FuzzyNewsboy.Forecasting;

/// <summary>How far demand strays from its mean: each series' own noise, and a regression over all for what widens it.</summary>
internal sealed class Spread(Design design)
{
    /// <summary>
    /// The relative variance that a day's series share, so that even a steady one says only so much about the day.
    /// </summary>
    public const double CommonNoise = 0.02;

    /// <summary>How many of its own figures the others' dispersion counts for in a series.</summary>
    private const double PriorFigures = 12;

    private const double Step = 0.002;

    private static readonly Term[] Common =
    [
        new(0.15, 0.15, Keep: 0), // The day's shock.
        new(0.5, 0.005), // A constant.
        .. Enumerable.Repeat(new Term(0.15, Step, Start: 0.1), 4), // Errors lately: own, weekday, business, shop.
        .. Enumerable.Repeat(new Term(0.3, Step), 3), // Its dispersion, its volume and the weekday's height.
        .. Enumerable.Repeat(new Term(0.5, Step), 5), // Doubt, an occasion, a correction, a likely closure and youth.
    ];

    private readonly Filter filter = new([
        .. Common,
        .. design.Signals.Select(signal => new Term(signal.Kind == SignalKind.Number ? 0.05 : 0.3)),
    ]);

    private Average logDispersion;
    private double typical = 1;

    public static int SizeFor(Design design) => Common.Length + design.Signals.Length;

    /// <summary>The noise of an ordinary series: that of counting purchases, and a share that no volume averages away.</summary>
    public static double Plain(double mean, double grain, Design design) => grain / mean + design.LeastNoise;

    /// <summary>No count varies less than one that is only ever 0 or 1.</summary>
    public static double Least(Track track, double mean) => track.Units.Whole ? 1 / mean - 1 : 0;

    /// <summary>A series' noise at a mean. A new series has that of the others.</summary>
    public double Noise(Track track, double mean) =>
        Math.Max(Dispersion(track) * Plain(mean, track.Units.Grain, design), Least(track, mean));

    /// <summary>The factor on the variance that days like this one have needed.</summary>
    public double Widening(Track track, Outlook outlook, double mean, double closed)
    {
        var (errors, inputs) = (track.Errors, outlook.SpreadInputs);
        ReadOnlySpan<double> common =
        [
            1,
            1,
            Math.Log(errors.Surprise.AsFactor(2)),
            Math.Log(errors.SurpriseOn(outlook.Period.Slot)),
            track.Pools[(int)Layer.Business].Unrest,
            track.Pools[(int)Layer.Shop].Unrest,
            Math.Clamp(Math.Log(Dispersion(track) / typical), -1.5, 1.5),
            design.LeastNoise / Plain(mean, track.Units.Grain, design) - 0.5,
            Math.Clamp(outlook.Weekday, -1, 1),
            outlook.Doubt / (outlook.Doubt + outlook.Noise) - 0.25,
            outlook.Occasion,
            Math.Min(3 * Math.Abs(outlook.Corrected), 1),
            Math.Sqrt(closed),
            3 / (3 + track.Experience),
        ];
        common.CopyTo(inputs);
        outlook.Inputs.AsSpan(design.Features..design.Bends).CopyTo(inputs.AsSpan(common.Length));
        return WideningAt(inputs);
    }

    public void Learn(List<Track> sample)
    {
        var dispersions = default(Average);
        foreach (var track in sample)
        {
            var (lesson, outlook) = (track.Lesson!.Value, track.Today);
            var surprise = lesson.Surprise * outlook.Widening / WideningAt(outlook.SpreadInputs);

            // The square of a normal error has variance 2; heavy tails and slow sellers have more.
            var weight = lesson.Open / (3 + track.Units.Grain / outlook.Belief.Mean);
            filter.Learn(outlook.SpreadInputs, weight * (surprise - 1), weight * Math.Max(lesson.Information, surprise / 3));

            var figures = track.Errors.Dispersion.Weight;
            dispersions = dispersions.With(Math.Log(Dispersion(track)), figures / (figures + PriorFigures));
        }

        filter.Advance();
        logDispersion = logDispersion.With(dispersions.Value, dispersions.Weight, 0.7);
        typical = Math.Exp(logDispersion.Towards(0, 0.5));
    }

    private double Dispersion(Track track) => Math.Max(track.Errors.Dispersion.Towards(typical, PriorFigures), 1e-3);

    private double WideningAt(double[] inputs) => Math.Exp(Math.Clamp(filter.Mean(inputs), -3, 3));
}
