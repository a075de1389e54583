namespace FuzzyNewsboy;

/// <summary>Like a <see cref="Triangle"/>, but with a range of most plausible values.</summary>
public sealed record Trapezoid : TrapezoidalShape
{
    /// <summary>A trapezoid with low ≤ coreLow ≤ coreHigh ≤ high. Equal values give a vertical side.</summary>
    /// <exception cref="InvalidInputException">The values are out of order or not finite.</exception>
    public Trapezoid(double low, double coreLow, double coreHigh, double high)
        : base(Domain.OfCorners(low, coreLow, coreHigh, high).Then(new Corners(low, coreLow, coreHigh, high))) { }

    /// <summary>The least possible value.</summary>
    public double Low => Corners.Low;

    /// <summary>The least of the most plausible values.</summary>
    public double CoreLow => Corners.CoreLow;

    /// <summary>The greatest of the most plausible values.</summary>
    public double CoreHigh => Corners.CoreHigh;

    /// <summary>The greatest possible value.</summary>
    public double High => Corners.High;

    /// <summary>An interval: every value from <paramref name="low"/> to <paramref name="high"/> is fully plausible.</summary>
    public static Trapezoid Between(double low, double high) =>
        new(Checks.That.Finite(low).Finite(high).AtLeast(high, low, "low").Then(low), low, high, high);

    /// <summary>The trapezoid, or every error in its values.</summary>
    public static LanguageExt.Validation<InputError, Trapezoid> Create(
        double low,
        double coreLow,
        double coreHigh,
        double high
    ) => Domain.OfCorners(low, coreLow, coreHigh, high).Build(() => new Trapezoid(low, coreLow, coreHigh, high));

    /// <summary>The same trapezoid with the given corners moved. They are checked together.</summary>
    /// <exception cref="InvalidInputException">The corners would be out of order or not finite.</exception>
    public Trapezoid With(double? low = null, double? coreLow = null, double? coreHigh = null, double? high = null) =>
        new(low ?? Low, coreLow ?? CoreLow, coreHigh ?? CoreHigh, high ?? High);
}
