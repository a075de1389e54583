using System.Collections.Immutable;

namespace FuzzyNewsboy.Fuzzy;

/// <summary>A sum with a curved term. Its terms are kept in a flat list, so a long sum needs no deep recursion.</summary>
internal sealed record SumShape : FuzzyNumber
{
    private readonly ImmutableList<FuzzyNumber> terms;
    private readonly Interval support;
    private readonly Interval core;

    private SumShape(FuzzyNumber left, FuzzyNumber right)
    {
        terms = TermsOf(left).AddRange(TermsOf(right));
        (support, core) = (Add(left.Support, right.Support), Add(left.Core, right.Core));
        Checks.That.Finite(support.Magnitude, "result").OrThrow();
        HiddenMagnitude = left.HiddenMagnitude + right.HiddenMagnitude + Math.Min(left.Core.Magnitude, right.Core.Magnitude);
        RunsCallersCode = left.RunsCallersCode || right.RunsCallersCode;
        Kinks = ValueList.Wrap(Levels.Union([.. left.Kinks], [.. right.Kinks]));
    }

    public IReadOnlyList<FuzzyNumber> Terms => terms;

    public override IReadOnlyList<double> Kinks { get; }

    internal override bool RunsCallersCode { get; }

    internal override double HiddenMagnitude { get; }

    public static SumShape Of(FuzzyNumber left, FuzzyNumber right) => new(left, right);

    public bool Equals(SumShape? other) => other is not null && terms.SequenceEqual(other.terms);

    public override int GetHashCode() => HashCode.Combine(terms.Count, terms[0]);

    public override string ToString() => $"Sum {{ Support = {support}, Core = {core} }}";

    protected override Interval CutAt(double alpha)
    {
        if (alpha is 0 or 1)
            return alpha == 0 ? support : core;

        CompensatedSum low = default,
            high = default;
        foreach (var term in terms)
        {
            var cut = term.Cut(alpha);
            (low, high) = (low + cut.Low, high + cut.High);
        }

        // Rounding in a term may leave the core a hair outside the support.
        return Interval.Spanning(support.Clamp(low.Value), support.Clamp(high.Value)).Hull(core);
    }

    private static ImmutableList<FuzzyNumber> TermsOf(FuzzyNumber number) => number is SumShape sum ? sum.terms : [number];

    private static Interval Add(Interval x, Interval y) => new(x.Low + y.Low, x.High + y.High);
}
