using System.Runtime.CompilerServices;

namespace FuzzyNewsboy;

/// <summary>The curved result of an operation, whose cuts are worked out from its operands' when asked for.</summary>
internal sealed record DerivedShape : FuzzyNumber
{
    private readonly Func<double, Interval> cut;
    private readonly Interval support;
    private readonly Interval core;

    private DerivedShape(Func<double, Interval> cut, IReadOnlyList<double> kinks)
    {
        (this.cut, Kinks, support, core) = (cut, kinks, cut(0), cut(1));
        Checks.That.Finite(support.Magnitude, "result").OrThrow();
    }

    public override IReadOnlyList<double> Kinks { get; }

    public static DerivedShape Of(FuzzyNumber operand, Func<Interval, Interval> operation) =>
        new(alpha => operation(operand.Cut(alpha)), operand.Kinks);

    /// <summary>Where an end of the result is the greater or lesser of two values, those two are a pair of rivals.</summary>
    public static DerivedShape Of(
        FuzzyNumber left,
        FuzzyNumber right,
        Func<Interval, Interval, Interval> operation,
        params Func<Interval, Interval, (double, double)>[] rivals
    )
    {
        var kinks = Levels.Union([.. left.Kinks], [.. right.Kinks]);
        var crossings = rivals.SelectMany(pair => Crossings.Of(alpha => pair(left.Cut(alpha), right.Cut(alpha)), kinks));
        return new(alpha => operation(left.Cut(alpha), right.Cut(alpha)), Levels.Of([.. kinks, .. crossings]));
    }

    protected override Interval CutAt(double alpha)
    {
        // A very deep expression then throws, where it would have ended the process.
        RuntimeHelpers.EnsureSufficientExecutionStack();
        return alpha == 0 ? support
            : alpha == 1 ? core
            : cut(alpha);
    }
}
