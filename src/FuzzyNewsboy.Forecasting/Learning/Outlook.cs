namespace FuzzyNewsboy.Forecasting;

/// <summary>One series' forecast for one period, with its working.</summary>
/// <param name="Baseline">What the filters say.</param>
/// <param name="Occasion">What earlier years add.</param>
/// <param name="Correction">What the regression on earlier errors adds to the log of the mean.</param>
/// <param name="Noise">The variance of demand about its true mean, over the square of that mean.</param>
/// <param name="Widening">The factor on the variance that days like this one have needed.</param>
/// <param name="Modelled">The belief that these make.</param>
/// <param name="Belief">That belief, blended with the simple rules that have lately done better.</param>
internal readonly record struct Outlook(
    Baseline Baseline,
    Occasion Occasion,
    double Correction,
    double Noise,
    double Widening,
    Belief Modelled,
    Belief Belief
)
{
    /// <summary>The log of the mean before the correction.</summary>
    public double Expected => Baseline.Total + Occasion.Effect;

    /// <summary>The relative variance from effects that are not known, and from which the filters should not learn.</summary>
    public double Unknown => Baseline.Unknown + Occasion.Doubt;

    /// <summary>The share of the variance that is doubt about the series' own level, which later periods share.</summary>
    public double LastingShare => Baseline.Layers[(int)Layer.Series].Doubt / (Baseline.Doubt + Noise);
}

/// <summary>A period's forecast, the figure that followed it, and what that teaches.</summary>
internal readonly record struct Observation(Outlook Outlook, double Quantity, bool SoldOut, Lesson Lesson)
{
    /// <summary>A cube root's error is cut here.</summary>
    private const double LargestError = 2;

    public Trial Trial => new(Outlook.Belief, Quantity, SoldOut);

    /// <summary>Its error in standard deviations, on the scale of the cube root, with even a spike hardly cut.</summary>
    public double Standardised =>
        Outlook.Modelled.IsCount ? Lesson.Score : Math.Clamp(Outlook.Modelled.Gamma.Score(Lesson.Uncut), -4, 5);

    /// <summary>
    /// The error before the correction. A cube root is near the log, but has room for 0; the noise makes up for its bias.
    /// </summary>
    public double Error { get; } =
        Outlook.Modelled.IsCount
            ? Lesson.Demand / Math.Exp(Outlook.Expected) - 1
            : Math.Min(3 * Math.Cbrt(Lesson.Uncut / Math.Exp(Outlook.Expected)) - 3 + Outlook.Noise / 3, LargestError);
}
