namespace FuzzyNewsboy.Forecasting;

/// <summary>The steps from a series' past to a belief about one period, and the regressions that all series share.</summary>
internal sealed class Model(Design design)
{
    /// <summary>Keeps a mean, and the square of one, within the kernel's numbers.</summary>
    private const double LargestLog = 220;

    /// <summary>The least mean, in purchases.</summary>
    private const double LeastMean = 0.001;

    private readonly Scales scales = new(design);
    private readonly Correction correction = new(design);
    private readonly Closure closure = new(design);
    private readonly Spread spread = new(design);

    public Design Design => design;

    public Calibrations Calibrations { get; private set; } = Calibrations.Prior;

    /// <summary>The forecast for a period that lies so many after the first unknown one. It changes nothing.</summary>
    public Outlook Look(Track track, Period period, int ahead)
    {
        var baseline = Baseline.Of(track, period, ahead, scales);
        var occasion = Occasion.Of(track, baseline);
        var corrected = correction.At(new(track, baseline, occasion));
        var mean = Math.Max(
            Math.Exp(Math.Clamp(baseline.Total + occasion.Effect + corrected, -LargestLog, LargestLog)),
            LeastMean * track.Units.Grain
        );

        var closed = closure.Chance(track, baseline, occasion, mean);
        var noise = spread.Noise(track, mean);
        var widening = spread.Widening(new(track, baseline, occasion));
        var variance = widening * (noise + baseline.Doubt) + baseline.Unknown + occasion.Doubt;
        var units = track.Units;
        var modelled = new Belief(closed, mean, mean * mean * Math.Max(variance, units.LeastNoise(mean)), units.Whole);
        var blended = track.Net.Blend(modelled, baseline, occasion, units);
        return new(baseline, occasion, corrected, noise, widening, modelled, blended);
    }

    public void Learn(List<Track> sample)
    {
        Calibrations = Calibrations.With(sample.ConvertAll(track => track.Today.Trial), Calibrations.WorthOfPeriod);
        scales.Learn(sample);
        correction.Learn(sample);
        closure.Learn(sample);
        spread.Learn(sample);
    }
}
