namespace FuzzyNewsboy.Forecasting;

/// <summary>
/// A regression of the layers' errors on what came before them, over all series. It learns whether this business's levels move
/// faster or slower than the priors say, and how far to trust each effect.
/// </summary>
internal sealed class Correction(Design design)
{
    /// <summary>The most that it adds to the log of a mean.</summary>
    private const double Largest = 1.5;

    private const double Step = 0.002;

    public static readonly Input<Situation>[] Table =
    [
        new("last days' error", new(0.2, Step), (in it) => it.Track.Errors.Recent(0, it.Baseline.Ahead)),
        new("last month's error", new(0.2, Step), (in it) => it.Track.Errors.Recent(1, it.Baseline.Ahead)),
        new("weekday's error", new(0.2, Step), (in it) => it.Track.Errors.ErrorOn(it.Baseline.Period.Slot)),
        new("level above last months'", new(0.2, Step / 2), (in it) => Above(it, it.Track.Errors.Level)),
        new("product's swing", new(0.3, Step), (in it) => Swing(it, Layer.Product)),
        new("own swing", new(0.3, Step), (in it) => Swing(it, Layer.Series)),
        new("error a year ago", new(0.15, Start: 0.2), (in it) => it.Track.Diary.ErrorInEarlierYears(it.Baseline.Period.Index)),
        new("occasion in the business", new(0.15), (in it) => it.Occasion.BusinessExcess),
    ];

    private readonly Regression<Situation> regression = new(Table, design);

    /// <summary>What to add to the log of the mean.</summary>
    public double At(in Situation situation) => Math.Clamp(regression.At(situation), -Largest, Largest);

    public void Learn(List<Track> sample)
    {
        Span<double> inputs = stackalloc double[regression.Filter.Size];
        foreach (var track in sample)
        {
            ref readonly var today = ref track.Today;
            var outlook = today.Outlook;
            today.Lesson.Teach(
                regression.Filter,
                regression.Read(new(track, outlook.Baseline, outlook.Occasion), inputs),
                outlook.Expected,
                (outlook.Noise + outlook.Baseline.Doubt) * outlook.Widening + outlook.Occasion.Doubt
            );
        }

        regression.Filter.Advance();
    }

    private static double Above(in Situation it, Average level) =>
        level.Weight > 0 ? Math.Clamp(it.Baseline.Level - level.Value, -0.7, 0.7) : 0;

    private static double Swing(in Situation it, Layer layer) =>
        it.Track.FilterOf(layer)?.Coefficient(LayerTerms.Swing, it.Baseline.Ahead) ?? 0;

    public readonly record struct Situation(Track Track, Baseline Baseline, Occasion Occasion);
}
