namespace FuzzyNewsboy;

/// <summary>
/// An L-R number in Dubois and Prade's sense: four corners, and a function for each side. Sides compare as delegates do.
/// </summary>
public sealed record LeftRightShape : FuzzyNumber
{
    private const int Probes = 256;

    private readonly Corners corners;
    private readonly Func<double, double> left;
    private readonly Func<double, double> right;
    private readonly Interval support;
    private readonly ValueList<double> kinks;

    /// <summary>
    /// Each side function takes the distance from the core, as a share of that side's width, and gives the membership
    /// there. It must be pure, be 1 at 0, and never rise: <c>u => 1 - u</c> is a straight side.
    /// </summary>
    /// <exception cref="InvalidInputException">The corners are out of order, or a side is seen to break those rules.</exception>
    public LeftRightShape(
        double low,
        double coreLow,
        double coreHigh,
        double high,
        Func<double, double> left,
        Func<double, double> right
    )
    {
        Check(corners = new(low, coreLow, coreHigh, high), this.left = left, this.right = right).OrThrow();
        (support, kinks) = Feet();
    }

    /// <inheritdoc cref="Trapezoid.Low"/>
    public double Low => corners.Low;

    /// <inheritdoc cref="Trapezoid.CoreLow"/>
    public double CoreLow => corners.CoreLow;

    /// <inheritdoc cref="Trapezoid.CoreHigh"/>
    public double CoreHigh => corners.CoreHigh;

    /// <inheritdoc cref="Trapezoid.High"/>
    public double High => corners.High;

    /// <summary>The rising side's membership, by the distance from the core.</summary>
    [JsonIgnore]
    public Func<double, double> Left
    {
        get => left;
        init
        {
            left = CheckSide(value, nameof(left)).Then(value);
            (support, kinks) = Feet();
        }
    }

    /// <summary>The falling side's membership, by the distance from the core.</summary>
    [JsonIgnore]
    public Func<double, double> Right
    {
        get => right;
        init
        {
            right = CheckSide(value, nameof(right)).Then(value);
            (support, kinks) = Feet();
        }
    }

    /// <inheritdoc/>
    public override IReadOnlyList<double> Kinks => kinks;

    /// <summary>The shape, or every error in its values.</summary>
    public static LanguageExt.Validation<InputError, LeftRightShape> Create(
        double low,
        double coreLow,
        double coreHigh,
        double high,
        Func<double, double> left,
        Func<double, double> right
    ) =>
        Check(new(low, coreLow, coreHigh, high), left, right)
            .Build(() => new LeftRightShape(low, coreLow, coreHigh, high, left, right));

    /// <summary>The same shape with the given corners moved. They are checked together.</summary>
    /// <exception cref="InvalidInputException">The corners would be out of order or not finite.</exception>
    public LeftRightShape With(double? low = null, double? coreLow = null, double? coreHigh = null, double? high = null) =>
        new(low ?? Low, coreLow ?? CoreLow, coreHigh ?? CoreHigh, high ?? High, left, right);

    /// <inheritdoc/>
    protected override Interval CutAt(double alpha) =>
        alpha switch
        {
            0 => support,
            1 => corners.Cut(1, 1),
            _ => corners.Cut(1 - Bisection.Last(1, u => left(u) >= alpha), 1 - Bisection.Last(1, u => right(u) >= alpha)),
        };

    /// <inheritdoc/>
    protected override double MembershipAt(double x) => x < corners.CoreLow ? left(LeftDistance(x)) : right(RightDistance(x));

    /// <inheritdoc/>
    protected override double MembershipBeyond(double x) => right(Math.Min(1, Math.BitIncrement(RightDistance(x))));

    /// <inheritdoc/>
    protected override double AreaBelow(double x) =>
        (corners.CoreLow - corners.Low) * Quadrature.Integrate(left, LeftDistance(x), 1, [], 1);

    /// <inheritdoc/>
    protected override double AreaAbove(double x) =>
        (corners.High - corners.CoreHigh) * Quadrature.Integrate(right, RightDistance(x), 1, [], 1);

    private double LeftDistance(double x) => (corners.CoreLow - x) / (corners.CoreLow - corners.Low);

    private double RightDistance(double x) => (x - corners.CoreHigh) / (corners.High - corners.CoreHigh);

    /// <summary>Where the sides end, and the heights from which they drop there.</summary>
    private (Interval Support, ValueList<double> Kinks) Feet() =>
        (corners.Cut(1 - Foot(left), 1 - Foot(right)), Levels.Of([left(1), right(1)]));

    private static double Foot(Func<double, double> side) => Math.Min(1, Bisection.First(1, u => side(u) <= 0));

    private static Checks Check(Corners corners, Func<double, double> left, Func<double, double> right) =>
        corners.Check().Add(CheckSide(left, nameof(left))).Add(CheckSide(right, nameof(right)));

    private static Checks CheckSide(Func<double, double>? side, string name)
    {
        if (side is null)
            return Checks.That.Given(side, name);

        double[] heights = [.. Enumerable.Range(0, Probes + 1).Select(i => side((double)i / Probes))];
        var fault =
            heights[0] != 1
                ? 0
                : Enumerable.Range(1, Probes).FirstOrDefault(i => !(heights[i] >= 0 && heights[i] <= heights[i - 1]), -1);
        var seen = fault < 0 ? "" : $"{Checks.Show(heights[fault])} at {Checks.Show((double)fault / Probes)}";
        return Checks.That.Holds(fault < 0, name, seen, "must be 1 at 0, and then never rise or go below 0");
    }
}
