namespace FuzzyNewsboy.Forecasting;

/// <summary>The steps from a series' past to a belief about one period, and the regressions that all series share.</summary>
internal sealed class Model(Design design)
{
    /// <summary>Keeps a mean, and the square of one, within the kernel's numbers.</summary>
    private const double LargestLog = 220;

    private readonly Scales scales = new(design);
    private readonly Closure closure = new(design);
    private readonly Spread spread = new(design);

    public Design Design => design;

    public Correction Correction { get; } = new(design);

    public Calibrations Calibrations { get; private set; } = Calibrations.Prior;

    /// <summary>Works out a period that lies so many after the first unknown one. It changes nothing but the outlook.</summary>
    public void Look(Track track, Period period, int ahead, Outlook outlook)
    {
        (outlook.Period, outlook.Ahead) = (period, ahead);
        track.ReadSignals(outlook);
        SumLayers(track, outlook);
        SetInputs(track, outlook);
        outlook.Structure = period.LogSize + Vectors.Dot(outlook.Coefficients, outlook.Inputs);
        outlook.Occasion = Correction.Occasion(track, period);
        outlook.Corrected = Correction.Of(track, outlook);

        var mean = Math.Max(
            Math.Exp(Math.Clamp(outlook.Structure + outlook.Corrected, -LargestLog, LargestLog)),
            track.Units.Grain / 1000
        );
        var closed = closure.Chance(track, outlook, mean);
        for (var layer = Layer.Business; layer <= Layer.Series; layer++)
        {
            outlook.Layers[(int)layer] = track.FilterOf(layer) is { } filter
                ? (filter.Mean(outlook.Inputs), Math.Min(filter.Variance(outlook.Inputs), 1))
                : default;
        }

        (outlook.Noise, outlook.Unknown) = (spread.Noise(track, mean), Unknown(outlook));
        outlook.Widening = spread.Widening(track, outlook, mean, closed);
        var variance = Math.Max(outlook.Widening * (outlook.Noise + outlook.Doubt) + outlook.Unknown, Spread.Least(track, mean));
        outlook.Belief = new Belief(closed, mean, mean * mean * variance, track.Units.Whole);
    }

    public void Learn(List<Track> sample)
    {
        Calibrations = Calibrations.With(sample.ConvertAll(track => track.Trial), Calibrations.WorthOfPeriod);
        scales.Learn(sample);
        Correction.Learn(sample);
        closure.Learn(sample);
        spread.Learn(sample);
    }

    private void SumLayers(Track track, Outlook outlook)
    {
        var sum = outlook.Coefficients.AsSpan();
        sum.Clear();
        for (var layer = Layer.Business; layer <= Layer.Series; layer++)
        {
            if (track.FilterOf(layer) is not { } filter)
                continue;

            for (var term = 0; term < Design.Slots; term++)
                sum[term] += filter.Coefficient(term, outlook.Ahead);
            Vectors.AddTo(sum[Design.Slots..filter.Size], filter.Coefficients[Design.Slots..], 1);
        }

        var week = 0.0;
        foreach (var slot in sum[Design.Slots..design.Waves])
            week += slot / design.Timeline.Cycle;
        outlook.Weekday = sum[Design.Slots + outlook.Period.Slot] - week;
        outlook.Level = sum[Design.Level] + week + Vectors.Dot(outlook.Period.Waves, sum[design.Waves..]);
    }

    private void SetInputs(Track track, Outlook outlook)
    {
        var (inputs, coefficients, slot) = (outlook.Inputs, outlook.Coefficients, outlook.Period.Slot);
        Array.Clear(inputs);
        inputs[Design.Level] = inputs[Design.Swing] = inputs[Design.Shock] = inputs[Design.Slots + slot] = 1;
        outlook.Period.Waves.CopyTo(inputs, design.Waves);
        for (var signal = 0; signal < design.Signals.Length; signal++)
        {
            var (value, usual) = (outlook.Signals[signal], track.Usual[signal]);
            inputs[design.Features + signal] =
                design.Signals[signal].Kind != SignalKind.Number ? (double.IsNaN(value) ? usual.Value : value)
                : double.IsNaN(value) ? 0
                : scales.Standardised(signal, value, usual);
        }

        // A holiday may undo the weekday, act as a Sunday does, or matter only on working days.
        var sunday = outlook.Weekday + coefficients[Design.Slots] - coefficients[Design.Slots + slot];
        for (var (flag, bend) = (0, design.Bends); bend < design.Size; flag++)
        {
            var on = inputs[design.Features + design.Flags[flag]];
            inputs[bend++] = on * outlook.Weekday;
            inputs[bend++] = on * sunday;
            inputs[bend++] = slot is 0 or 6 ? on : 0;
        }
    }

    /// <summary>The variance of the effects of the signals that have no value, and so were given their usual one.</summary>
    private double Unknown(Outlook outlook)
    {
        var variance = 0.0;
        for (var signal = 0; signal < design.Signals.Length; signal++)
        {
            if (!double.IsNaN(outlook.Signals[signal]))
                continue;

            var (effect, share) = (outlook.Coefficients[design.Features + signal], outlook.Inputs[design.Features + signal]);
            variance += effect * effect * (design.Signals[signal].Kind == SignalKind.Number ? 1 : Real.Plus(share * (1 - share)));
        }

        return variance;
    }
}
