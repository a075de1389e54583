namespace FuzzyNewsboy;

/// <summary>
/// "About <see cref="Likely"/>, surely between <see cref="Low"/> and <see cref="High"/>": the paper's equation (1).
/// </summary>
public sealed record Triangle : TrapezoidalShape
{
    /// <summary>A triangle with low ≤ likely ≤ high. Equal values give a vertical side.</summary>
    /// <exception cref="InvalidInputException">The values are out of order or not finite.</exception>
    public Triangle(double low, double likely, double high)
        : base(Check(low, likely, high).Then(new Corners(low, likely, likely, high))) { }

    /// <summary>The least possible value.</summary>
    public double Low => Corners.Low;

    /// <summary>The most plausible value.</summary>
    public double Likely => Corners.CoreLow;

    /// <summary>The greatest possible value.</summary>
    public double High => Corners.High;

    /// <summary>A value known exactly.</summary>
    public static Triangle Crisp(double value) => new(Checks.That.Finite(value).Then(value), value, value);

    /// <summary>The triangle, or every error in its values.</summary>
    public static LanguageExt.Validation<InputError, Triangle> Create(double low, double likely, double high) =>
        Check(low, likely, high).Build(() => new Triangle(low, likely, high));

    /// <summary>The same triangle with the given corners moved. They are checked together.</summary>
    /// <exception cref="InvalidInputException">The corners would be out of order or not finite.</exception>
    public Triangle With(double? low = null, double? likely = null, double? high = null) =>
        new(low ?? Low, likely ?? Likely, high ?? High);

    private static Checks Check(double low, double likely, double high) =>
        Checks.That.Finite(low).Finite(likely).Finite(high).AtLeast(likely, low, "low").AtLeast(high, likely, "likely");
}
