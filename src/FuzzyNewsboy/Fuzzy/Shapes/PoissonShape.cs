namespace FuzzyNewsboy;

/// <summary>
/// The step shape whose Φ at optimism ½ is a Poisson distribution. Counts under 1e-16 as likely as the mode are dropped.
/// </summary>
public sealed record PoissonShape : PolygonalShape
{
    private const double Negligible = 1e-16;

    /// <summary>Takes a mean from 0 to 1e9.</summary>
    /// <exception cref="InvalidInputException">The mean is out of range.</exception>
    public PoissonShape(double mean)
        : base(Tabulate(Check(mean).Then(mean))) => Mean = mean;

    /// <summary>The distribution's mean.</summary>
    public double Mean { get; }

    /// <summary>The shape, or the error in its mean.</summary>
    public static LanguageExt.Validation<InputError, PoissonShape> Create(double mean) =>
        Check(mean).Build(() => new PoissonShape(mean));

    private static Checks Check(double mean) =>
        Checks.That.Holds(
            mean is >= 0 and <= 1e9,
            nameof(mean),
            mean,
            "must be between 0 and 1e9; above that, use a normal distribution"
        );

    // Neighbouring probabilities differ by the factor mean/k. Walking out from the mode avoids the huge factorials
    // that cost the textbook formula its digits.
    private static Outline Tabulate(double mean)
    {
        var mode = Math.Floor(mean);
        List<double> below = [],
            above = [];
        for (double k = mode, weight = 1; k > 0 && (weight *= k / mean) > Negligible; k--)
            below.Add(weight);
        for (double k = mode + 1, weight = 1; (weight *= mean / k) > Negligible * Math.Min(1, mean); k++)
            above.Add(weight);

        below.Reverse();
        double[] weights = [.. below, 1, .. above];
        return Outline.OfWeights([.. Enumerable.Range((int)mode - below.Count, weights.Length).Select(k => (double)k)], weights);
    }
}
