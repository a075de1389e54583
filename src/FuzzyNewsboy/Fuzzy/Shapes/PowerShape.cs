namespace FuzzyNewsboy;

/// <summary>A trapezoid with curved sides: each side's straight-line membership is raised to a power.</summary>
public sealed record PowerShape : FuzzyNumber
{
    private readonly Corners corners;

    /// <summary>
    /// Takes a trapezoid's corners, and exponents from 0.001 to 1000. Above 1 a side hugs the core; below 1 it bulges.
    /// </summary>
    /// <exception cref="InvalidInputException">The corners are out of order, or an exponent is out of range.</exception>
    public PowerShape(double low, double coreLow, double coreHigh, double high, double leftExponent, double rightExponent)
    {
        Check(corners = new(low, coreLow, coreHigh, high), leftExponent, rightExponent).OrThrow();
        (LeftExponent, RightExponent) = (leftExponent, rightExponent);
    }

    /// <inheritdoc cref="Trapezoid.Low"/>
    public double Low => corners.Low;

    /// <inheritdoc cref="Trapezoid.CoreLow"/>
    public double CoreLow => corners.CoreLow;

    /// <inheritdoc cref="Trapezoid.CoreHigh"/>
    public double CoreHigh => corners.CoreHigh;

    /// <inheritdoc cref="Trapezoid.High"/>
    public double High => corners.High;

    /// <summary>The power on the rising side.</summary>
    public double LeftExponent
    {
        get;
        init => field = CheckExponent(value, "leftExponent").Then(value);
    }

    /// <summary>The power on the falling side.</summary>
    public double RightExponent
    {
        get;
        init => field = CheckExponent(value, "rightExponent").Then(value);
    }

    /// <summary>The shape, or every error in its values.</summary>
    public static LanguageExt.Validation<InputError, PowerShape> Create(
        double low,
        double coreLow,
        double coreHigh,
        double high,
        double leftExponent,
        double rightExponent
    ) =>
        Check(new(low, coreLow, coreHigh, high), leftExponent, rightExponent)
            .Build(() => new PowerShape(low, coreLow, coreHigh, high, leftExponent, rightExponent));

    /// <summary>The same shape with the given corners moved. They are checked together.</summary>
    /// <exception cref="InvalidInputException">The corners would be out of order or not finite.</exception>
    public PowerShape With(double? low = null, double? coreLow = null, double? coreHigh = null, double? high = null) =>
        new(low ?? Low, coreLow ?? CoreLow, coreHigh ?? CoreHigh, high ?? High, LeftExponent, RightExponent);

    /// <inheritdoc/>
    protected override Interval CutAt(double alpha) =>
        corners.Cut(Math.Pow(alpha, 1 / LeftExponent), Math.Pow(alpha, 1 / RightExponent));

    /// <inheritdoc/>
    protected override double MembershipAt(double x) =>
        x < corners.CoreLow ? Math.Pow((x - corners.Low) / (corners.CoreLow - corners.Low), LeftExponent) : MembershipBeyond(x);

    /// <inheritdoc/>
    protected override double MembershipBeyond(double x) =>
        Math.Pow((corners.High - x) / (corners.High - corners.CoreHigh), RightExponent);

    /// <inheritdoc/>
    protected override double AreaBelow(double x) => (x - corners.Low) * Membership(x) / (LeftExponent + 1);

    /// <inheritdoc/>
    protected override double AreaAbove(double x) => (corners.High - x) * Membership(x) / (RightExponent + 1);

    private static Checks Check(Corners corners, double left, double right) =>
        corners.Check().Add(CheckExponent(left, "leftExponent")).Add(CheckExponent(right, "rightExponent"));

    private static Checks CheckExponent(double exponent, string name) =>
        Checks.That.Holds(exponent is >= 1e-3 and <= 1e3, name, exponent, "must be between 0.001 and 1000");
}
