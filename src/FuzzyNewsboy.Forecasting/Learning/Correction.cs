namespace FuzzyNewsboy.Forecasting;

/// <summary>
/// A regression of the layers' errors on what came before them, over all series. It learns whether this business's levels move
/// faster or slower than the priors say, how far to trust each term, and what a date did in past years.
/// </summary>
internal sealed class Correction(Design design)
{
    /// <summary>The error on an anniversary at which a date is half taken for an occasion.</summary>
    private const double OccasionalError = 0.22;

    private const double Step = 0.002;

    private static readonly Term[] Present =
    [
        new(0.05, 0.05, Keep: 0), // The day's shock, which must not be learnt as anything else.
        new(0.01), // A constant.
        .. Enumerable.Repeat(new Term(0.2, Step), 4), // Recent errors in three memories, and on this weekday.
        .. Enumerable.Repeat(new Term(0.2, Step / 2), 2), // The level, against that of the last weeks and months.
        .. Enumerable.Repeat(new Term(0.3, Step), 4), // Each layer's swing.
        .. Enumerable.Repeat(new Term(0.05, Step), 3), // The effects of the weekday, the season and the features.
    ];

    // For each layer: its errors at this time of year; and on an occasion, its error and its height on the anniversary.
    private static readonly Term[] PastYears =
    [
        .. Enumerable
            .Repeat<Term[]>([new(0.15, Start: 0.1), new(0.15, Start: 0.05), new(0.15, Start: 0.05)], 4)
            .SelectMany(terms => terms),
    ];

    private readonly int reach = (int)(4 / design.Timeline.Length);
    private readonly Filter filter = new([.. Present, .. PastYears]);

    public static int Size => Present.Length + PastYears.Length;

    /// <summary>How unusual a date was in past years, from 0 to 1.</summary>
    public static double Occasion(Track track, Period period) =>
        (track.DiaryOf(Layer.Business)?.OnAnniversaries(period).Error ?? 0) is var error and not 0
            ? error * error / (error * error + OccasionalError * OccasionalError)
            : 0;

    /// <summary>What to add to the log of the mean.</summary>
    public double Of(Track track, Outlook outlook)
    {
        var (errors, period, inputs, ahead) = (track.Errors, outlook.Period, outlook.CorrectionInputs, outlook.Ahead);
        ReadOnlySpan<double> present =
        [
            1,
            1,
            errors.Recent(0, ahead),
            errors.Recent(1, ahead),
            errors.Recent(2, ahead),
            errors.ErrorOn(period.Slot),
            Above(errors.Level.Weeks),
            Above(errors.Level.Months),
            Swing(Layer.Business),
            Swing(Layer.Product),
            Swing(Layer.Shop),
            Swing(Layer.Series),
            outlook.Weekday,
            outlook.Part(design.Waves, design.Features),
            outlook.Part(design.Features, design.Size),
        ];
        present.CopyTo(inputs);

        for (var (layer, next) = (Layer.Business, present.Length); layer <= Layer.Series; layer++)
        {
            var diary = period.YearAgo + reach >= 0 ? track.DiaryOf(layer) : null;
            var past = diary?.OnAnniversaries(period) ?? default;
            inputs[next++] = diary?.ErrorAround(period, reach) ?? 0;
            inputs[next++] = outlook.Occasion * past.Error;
            inputs[next++] = outlook.Occasion * (past.Height - past.Trust * outlook.Height);
        }

        return Math.Clamp(filter.Mean(inputs), -1.5, 1.5);

        double Above(Average level) => level.Weight > 0 ? Math.Clamp(outlook.Level - level.Value, -0.7, 0.7) : 0;

        double Swing(Layer layer) => track.FilterOf(layer)?.Coefficient(Design.Swing, ahead) ?? 0;
    }

    /// <summary>The part of a correction that comes from past years.</summary>
    public double FromPastYears(Outlook outlook) =>
        Vectors.Dot(filter.Coefficients[Present.Length..], outlook.CorrectionInputs.AsSpan(Present.Length));

    public void Learn(List<Track> sample)
    {
        foreach (var track in sample)
        {
            var outlook = track.Today;
            var noise = (outlook.Noise + outlook.Doubt) * outlook.Widening;
            track.Lesson!.Value.Teach(filter, outlook.CorrectionInputs, outlook.Structure, noise);
        }

        filter.Advance();
    }
}
