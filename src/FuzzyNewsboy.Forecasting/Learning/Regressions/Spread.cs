namespace FuzzyNewsboy.Forecasting;

/// <summary>How far demand strays from its mean: each series' own noise, and a regression over all for what widens it.</summary>
internal sealed class Spread(Design design)
{
    /// <summary>The most that it adds to the log of a variance.</summary>
    private const double Largest = 3;

    private const double Step = 0.002;

    public static readonly Input<Situation>[] Table =
    [
        new("own surprise", new(0.15, Step, Start: 0.1), (in it) => Math.Log(it.Track.Errors.Surprise)),
        new("weekday's surprise", new(0.15, Step, Start: 0.1), (in it) => Math.Log(it.Track.Errors.SurpriseOn(it.Slot))),
        new("business's surprise", new(0.15, Step, Start: 0.1), (in it) => it.Track.Pools[(int)Layer.Business].Unrest),
        new("shop's surprise", new(0.15, Step, Start: 0.1), (in it) => it.Track.Pools[(int)Layer.Shop].Unrest),
        new("weekday's height", new(0.3, Step), (in it) => Math.Clamp(it.Baseline.Weekday, -1, 1)),
        new("occasion", new(0.5, Step), (in it) => it.Occasion.Chance),
    ];

    private readonly Regression<Situation> regression = new(Table, design);
    private Average logDispersion;

    /// <summary>The log of the dispersion of a typical series.</summary>
    private double typical;

    /// <summary>A series' noise at a mean. A new series has that of the others.</summary>
    public double Noise(Track track, double mean) =>
        Math.Max(
            Math.Exp(track.Errors.LogDispersion(typical)) * design.PlainNoise(mean, track.Units.Grain),
            track.Units.LeastNoise(mean)
        );

    /// <summary>The factor on the variance that days like this one have needed.</summary>
    public double Widening(in Situation situation) => Factor(regression.At(situation));

    public void Learn(List<Track> sample)
    {
        var (filter, dispersions) = (regression.Filter, default(Average));
        Span<double> inputs = stackalloc double[filter.Size];
        foreach (var track in sample)
        {
            var (lesson, outlook) = (track.Today.Lesson, track.Today.Outlook);
            regression.Read(new(track, outlook.Baseline, outlook.Occasion), inputs);
            var surprise = lesson.Surprise * outlook.Widening / Factor(filter.Mean(inputs));

            // The square of a normal error has variance 2; heavy tails and slow sellers have more.
            var weight = lesson.Open / (3 + track.Units.Grain / outlook.Modelled.Mean);
            filter.Learn(inputs, weight * (surprise - 1), weight * Math.Max(lesson.Information, surprise / 3));
            dispersions = dispersions.With(track.Errors.LogDispersion(typical), track.Errors.TrustInDispersion);
        }

        filter.Advance();
        logDispersion = logDispersion.With(dispersions.Value, dispersions.Weight, keep: 0.7);
        typical = logDispersion.Towards(0, 0.5);
    }

    private static double Factor(double log) => Math.Exp(Math.Clamp(log, -Largest, Largest));

    public readonly record struct Situation(Track Track, Baseline Baseline, Occasion Occasion)
    {
        public int Slot => Baseline.Period.Slot;
    }
}
