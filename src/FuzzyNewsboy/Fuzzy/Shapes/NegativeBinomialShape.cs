namespace FuzzyNewsboy;

/// <summary>
/// The step shape whose Φ at optimism ½ is a negative binomial distribution: counts that vary more than a Poisson's.
/// Counts under 1e-16 as likely as the one at the mean are dropped.
/// </summary>
public sealed record NegativeBinomialShape : PolygonalShape
{
    private readonly Counts counts;

    /// <summary>
    /// Takes a mean from 0 to 1e9, and a standard deviation of at least its square root, which gives a Poisson
    /// distribution. The counts must fit in a million values.
    /// </summary>
    /// <exception cref="InvalidInputException">A value is out of range.</exception>
    public NegativeBinomialShape(double mean, double standardDeviation)
    {
        Check(mean, standardDeviation, out counts).OrThrow();
        (Mean, StandardDeviation) = (mean, standardDeviation);
    }

    /// <summary>The mean.</summary>
    public double Mean { get; }

    /// <summary>The standard deviation.</summary>
    public double StandardDeviation { get; }

    private protected override Interval Extent => counts.Range;

    /// <summary>The shape, or every error in its values.</summary>
    public static LanguageExt.Validation<InputError, NegativeBinomialShape> Create(double mean, double standardDeviation) =>
        Check(mean, standardDeviation, out _).Build(() => new NegativeBinomialShape(mean, standardDeviation));

    /// <summary>The same shape with the given values changed. They are checked together.</summary>
    /// <exception cref="InvalidInputException">A value would be out of range.</exception>
    public NegativeBinomialShape With(double? mean = null, double? standardDeviation = null) =>
        new(mean ?? Mean, standardDeviation ?? StandardDeviation);

    /// <summary>Whether both have the same mean and standard deviation.</summary>
    public bool Equals(NegativeBinomialShape? other) => (Mean, StandardDeviation) == (other?.Mean, other?.StandardDeviation);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Mean, StandardDeviation);

    internal override int CountKinks() => counts.Size - 1;

    private protected override Outline Draw() => Outline.OfCounts(counts.First, counts.Weights());

    private static Checks Check(double mean, double standardDeviation, out Counts counts)
    {
        counts = null!;
        var checks = Checks
            .That.Holds(mean is >= 0 and <= 1e9, nameof(mean), mean, "must be between 0 and 1e9; above that, use a gamma")
            .Finite(standardDeviation)
            .AtLeast(standardDeviation, Math.Sqrt(mean), "the square root of the mean")
            .AtMost(standardDeviation, mean == 0 ? 0 : double.NaN, "the mean when that is 0");
        if (!checks.Passed)
            return checks;

        // With p = mean / variance and r = mean·p / (1 − p), P(k) / P(k − 1) is (k − 1 + r)(1 − p) / k.
        var p = mean == 0 ? 1 : Math.Min(1, mean / standardDeviation / standardDeviation);
        counts = Counts.Around(Math.Floor(mean), k => ((k - 1) * (1 - p) + mean * p, k));
        return checks.Holds(
            counts.Size <= Counts.Most && p * Counts.Most > 1,
            nameof(standardDeviation),
            standardDeviation,
            "must be small enough for the counts to fit in a million values; use a gamma"
        );
    }
}
