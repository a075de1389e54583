namespace FuzzyNewsboy;

// Zadeh's extension principle, cut by cut. Operands vary independently, so x − x is not 0.
// Whatever is linear keeps piecewise-linear operands piecewise-linear, and so exact.
public abstract partial record FuzzyNumber
{
    private const int MonotonicityProbes = 256;

    /// <summary>The sum.</summary>
    public static FuzzyNumber operator +(FuzzyNumber left, FuzzyNumber right) =>
        (left.Outline, right.Outline) is ({ } first, { } second)
            ? Combine(first, second, (x, y) => x + y, bendsAtCrossings: false)
            : SumShape.Of(left, right);

    /// <summary>The number shifted by a constant.</summary>
    public static FuzzyNumber operator +(FuzzyNumber left, double right) => left + Triangle.Crisp(right);

    /// <summary>The number shifted by a constant.</summary>
    public static FuzzyNumber operator +(double left, FuzzyNumber right) => right + left;

    /// <summary>The mirror image.</summary>
    public static FuzzyNumber operator -(FuzzyNumber value) =>
        value.Outline is { } outline
            ? FromOutline(outline.Negate())
            : DerivedShape.Of(new(Operation.Negation, value), cut => new Interval(-cut.High, -cut.Low));

    /// <summary>The difference.</summary>
    public static FuzzyNumber operator -(FuzzyNumber left, FuzzyNumber right) => left + -right;

    /// <summary>The number shifted down by a constant.</summary>
    public static FuzzyNumber operator -(FuzzyNumber left, double right) => left + -right;

    /// <summary>A constant less the number.</summary>
    public static FuzzyNumber operator -(double left, FuzzyNumber right) => -right + left;

    /// <summary>The product. Its sides are curved, unless a factor is crisp.</summary>
    public static FuzzyNumber operator *(FuzzyNumber left, FuzzyNumber right) =>
        right.Support.Width == 0 ? left * right.Core.Low
        : left.Support.Width == 0 ? right * left.Core.Low
        : DerivedShape.Product(left, right);

    /// <summary>The number scaled by a constant.</summary>
    public static FuzzyNumber operator *(FuzzyNumber left, double right) =>
        Checks.That.Finite(right, "factor").Then(right) < 0
            ? -(left * -right)
            : left.Scale(Operation.Product, right, x => x * right);

    /// <summary>The number scaled by a constant.</summary>
    public static FuzzyNumber operator *(double left, FuzzyNumber right) => right * left;

    /// <summary>The quotient.</summary>
    /// <exception cref="InvalidInputException">The divisor's support includes 0.</exception>
    public static FuzzyNumber operator /(FuzzyNumber left, FuzzyNumber right) =>
        Checks
            .That.Holds(!right.Support.Contains(0), "divisor", right.Support.ToString(), "must not include 0")
            .Then(right)
            .Support.Width == 0
            ? left / right.Core.Low
            : DerivedShape.Quotient(left, right);

    /// <summary>The number divided by a constant.</summary>
    /// <exception cref="InvalidInputException">The divisor is 0.</exception>
    public static FuzzyNumber operator /(FuzzyNumber left, double right) =>
        Checks.That.Finite(right, "divisor").Holds(right != 0, "divisor", right, "must not be 0").Then(right) < 0
            ? -(left / -right)
            : left.Scale(Operation.Quotient, right, x => x / right);

    /// <summary>A constant divided by the number.</summary>
    /// <exception cref="InvalidInputException">The divisor's support includes 0.</exception>
    public static FuzzyNumber operator /(double left, FuzzyNumber right) => Triangle.Crisp(left) / right;

    /// <summary>The greater of two numbers.</summary>
    public static FuzzyNumber Max(FuzzyNumber left, FuzzyNumber right) =>
        (left.Outline, right.Outline) is ({ } first, { } second)
            ? Combine(first, second, Math.Max, bendsAtCrossings: true)
            : DerivedShape.Greater(left, right);

    /// <summary>The lesser of two numbers.</summary>
    public static FuzzyNumber Min(FuzzyNumber left, FuzzyNumber right) => -Max(-left, -right);

    /// <summary>
    /// The sum of many numbers, or a crisp 0 for none. Added in pairs, n shapes with distinct kinks take O(n log n).
    /// </summary>
    public static FuzzyNumber Sum(IEnumerable<FuzzyNumber> terms)
    {
        FuzzyNumber[] left = [.. Checks.That.Given(terms).Then(terms)];
        while (left.Length > 1)
            left = [.. left.Chunk(2).Select(pair => pair.Length == 2 ? pair[0] + pair[1] : pair[0])];
        return left.Length == 1 ? left[0] : Triangle.Crisp(0);
    }

    /// <summary>The image under a pure, continuous function that only rises, or only falls, on the support.</summary>
    /// <exception cref="InvalidInputException">
    /// The function is seen to turn, or not to be finite, at one of 257 probes.
    /// </exception>
    public FuzzyNumber Map(Func<double, double> monotone)
    {
        Checks.That.Given(monotone).OrThrow();
        var (low, high) = Support;
        double[] images =
        [
            .. Enumerable
                .Range(0, MonotonicityProbes + 1)
                .Select(i => monotone(Real.Lerp(low, high, (double)i / MonotonicityProbes))),
        ];
        double[] steps = [.. images.Zip(images.Skip(1), (before, after) => after - before)];
        Checks
            .That.Holds(
                steps.All(double.IsFinite) && (steps.All(step => step >= 0) || steps.All(step => step <= 0)),
                nameof(monotone),
                $"not so on {Support}",
                "must be finite, and only rise or only fall"
            )
            .OrThrow();
        return DerivedShape.Of(
            new(Operation.Map, this, Function: monotone),
            cut => Interval.Spanning(monotone(cut.Low), monotone(cut.High))
        );
    }

    /// <summary>Applies a multiplication or division by a constant that is not negative.</summary>
    private FuzzyNumber Scale(Operation operation, double constant, Func<double, double> scale) =>
        Outline is { } outline
            ? FromOutline(new Outline(outline.Rising.Transform(scale), outline.Mirrored.Transform(scale)))
            : DerivedShape.Of(new(operation, this, Triangle.Crisp(constant)), cut => new(scale(cut.Low), scale(cut.High)));

    private static FuzzyNumber Combine(Outline first, Outline second, Func<double, double, double> join, bool bendsAtCrossings) =>
        FromOutline(
            new Outline(
                first.Rising.Combine(second.Rising, join, bendsAtCrossings),
                first.Mirrored.Combine(second.Mirrored, (x, y) => -join(-x, -y), bendsAtCrossings)
            )
        );

    /// <summary>The simplest shape with the outline, so that sums of triangles stay on the batch path.</summary>
    private static FuzzyNumber FromOutline(Outline outline)
    {
        Checks
            .That.Finite(Math.Max(Math.Abs(outline.Rising.Values[0]), Math.Abs(outline.Mirrored.Values[0])), "result")
            .OrThrow();
        if (outline.Rising.Values.Length > 2 || outline.Mirrored.Values.Length > 2)
            return new PiecewiseLinear(outline);

        var ((low, high), (coreLow, coreHigh)) = (outline.Cut(0), outline.Cut(1));
        return coreLow == coreHigh ? new Triangle(low, coreLow, high) : new Trapezoid(low, coreLow, coreHigh, high);
    }
}
