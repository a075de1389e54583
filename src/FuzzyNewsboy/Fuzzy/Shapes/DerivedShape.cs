namespace FuzzyNewsboy.Fuzzy;

/// <summary>The curved result of an operation, whose cuts are worked out from its operands' when asked for.</summary>
/// <remarks>Two are equal when they come from the same operation on equal operands.</remarks>
internal sealed record DerivedShape : FuzzyNumber
{
    /// <summary>The level of a cut that holds nearly all of a number, but no far tail.</summary>
    private const double BulkLevel = 0.01;

    private readonly Func<double, Interval> cut;

    // The cuts that a further operation asks for are kept, so that a long expression builds in linear time.
    private readonly Interval support;
    private readonly Interval bulk;
    private readonly Interval core;

    private DerivedShape(Expression origin, Func<double, Interval> cut, IReadOnlyList<double> kinks, double hiddenMagnitude)
    {
        (Origin, this.cut, Kinks, HiddenMagnitude) = (origin, cut, kinks, hiddenMagnitude);
        RunsCallersCode = origin.Function is not null || origin.Left.RunsCallersCode || origin.Right is { RunsCallersCode: true };
        (support, bulk, core) = (cut(0), cut(BulkLevel), cut(1));
        Checks.That.Finite(support.Magnitude, "result").OrThrow();
    }

    /// <summary>From the operands' cuts, two values of which an end of the result is the greater or the lesser.</summary>
    private delegate (double, double) Rivals(Interval left, Interval right);

    public Expression Origin { get; }

    public override IReadOnlyList<double> Kinks { get; }

    internal override bool RunsCallersCode { get; }

    internal override double HiddenMagnitude { get; }

    public static DerivedShape Of(Expression origin, Func<Interval, Interval> operation) =>
        new(origin, alpha => operation(origin.Left.Cut(alpha)), origin.Left.Kinks, HiddenIn(origin.Left, operation));

    public static DerivedShape Product(FuzzyNumber left, FuzzyNumber right) =>
        AtCorners(
            Operation.Product,
            left,
            right,
            (x, y) => x * y,
            HasBothSigns(left) && HasBothSigns(right)
                ? [(x, y) => (x.Low * y.High, x.High * y.Low), (x, y) => (x.Low * y.Low, x.High * y.High)]
                : []
        );

    /// <summary>The divisor must not include 0.</summary>
    public static DerivedShape Quotient(FuzzyNumber left, FuzzyNumber right) =>
        AtCorners(Operation.Quotient, left, right, (x, y) => x / y, []);

    public static DerivedShape Greater(FuzzyNumber left, FuzzyNumber right)
    {
        return new(
            new(Operation.Max, left, right),
            alpha => Max(left.Cut(alpha), right.Cut(alpha)),
            KinksOf(left, right, [(x, y) => (x.Low, y.Low), (x, y) => (x.High, y.High)]),
            HiddenUnlessOutweighed(left, right) + HiddenUnlessOutweighed(right, left)
        );

        static Interval Max(Interval x, Interval y) => new(Math.Max(x.Low, y.Low), Math.Max(x.High, y.High));

        static double HiddenUnlessOutweighed(FuzzyNumber number, FuzzyNumber other) =>
            number.Support.High > other.Support.Low ? number.HiddenMagnitude : 0;
    }

    public bool Equals(DerivedShape? other)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        return ReferenceEquals(this, other) || Origin == other?.Origin;
    }

    public override int GetHashCode() => Origin.Operation.GetHashCode();

    public override string ToString() => $"{Origin.Operation} {{ Support = {support}, Core = {core} }}";

    protected override Interval CutAt(double alpha)
    {
        // A very deep expression then throws, where it would have ended the process.
        RuntimeHelpers.EnsureSufficientExecutionStack();
        return alpha switch
        {
            0 => support,
            BulkLevel => bulk,
            1 => core,
            _ => cut(alpha),
        };
    }

    /// <summary>An operation enlarges an operand's rounding by as much as it stretches the operand.</summary>
    private static double HiddenIn(FuzzyNumber operand, Func<Interval, Interval> operation)
    {
        var bulk = operand.Cut(BulkLevel);
        var span = bulk.Width > 0 ? bulk : operand.Support;
        return span.Width == 0 ? 0 : operation(span).Width / span.Width * (operand.HiddenMagnitude + bulk.Magnitude);
    }

    /// <summary>For an operation whose extremes over two cuts lie at their ends.</summary>
    private static DerivedShape AtCorners(
        Operation operation,
        FuzzyNumber left,
        FuzzyNumber right,
        Func<double, double, double> join,
        Rivals[] rivals
    )
    {
        var (first, second) = (left.Cut(BulkLevel), right.Cut(BulkLevel));
        return new(
            new(operation, left, right),
            alpha => Both(left.Cut(alpha), right.Cut(alpha)),
            KinksOf(left, right, rivals),
            new[] { second.Low, second.High }.Max(y => HiddenIn(left, x => Interval.Spanning(join(x.Low, y), join(x.High, y))))
                + new[] { first.Low, first.High }.Max(x => HiddenIn(right, y => Across(x, y)))
        );

        Interval Across(double x, Interval y) => Interval.Spanning(join(x, y.Low), join(x, y.High));
        Interval Both(Interval x, Interval y) => Across(x.Low, y).Hull(Across(x.High, y));
    }

    private static ValueList<double> KinksOf(FuzzyNumber left, FuzzyNumber right, Rivals[] rivals) =>
        Crossings.AddedTo(
            [.. left.Kinks, .. right.Kinks],
            rivals.Select(pair => new Crossings.Curves(alpha => pair(left.Cut(alpha), right.Cut(alpha))))
        );

    private static bool HasBothSigns(FuzzyNumber number) => number.Support is { Low: < 0, High: > 0 };
}
