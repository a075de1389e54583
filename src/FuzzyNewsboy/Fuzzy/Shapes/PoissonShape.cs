namespace FuzzyNewsboy;

/// <summary>
/// The step shape whose Φ at optimism ½ is a Poisson distribution. Counts under 1e-16 as likely as the mode are dropped.
/// </summary>
public sealed record PoissonShape : PolygonalShape
{
    private readonly Counts counts = null!;

    /// <summary>Takes a mean from 0 to 1e9.</summary>
    /// <exception cref="InvalidInputException">The mean is out of range.</exception>
    public PoissonShape(double mean) => Mean = mean;

    /// <summary>The distribution's mean.</summary>
    public double Mean
    {
        get;
        init => (field, counts) = (Check(value).Then(value), Counts.Around(Math.Floor(value), k => (value, k)));
    }

    private protected override Interval Extent => counts.Range;

    /// <summary>The shape, or the error in its mean.</summary>
    public static LanguageExt.Validation<InputError, PoissonShape> Create(double mean) =>
        Check(mean).Build(() => new PoissonShape(mean));

    /// <summary>Whether both have the same mean.</summary>
    public bool Equals(PoissonShape? other) => Mean == other?.Mean;

    /// <inheritdoc/>
    public override int GetHashCode() => Mean.GetHashCode();

    internal override int CountKinks() => counts.Size - 1;

    private protected override Outline Draw() => Outline.OfCounts(counts.First, counts.Weights());

    private static Checks Check(double mean) =>
        Checks.That.Holds(
            mean is >= 0 and <= 1e9,
            nameof(mean),
            mean,
            "must be between 0 and 1e9; above that, use a normal distribution"
        );
}
