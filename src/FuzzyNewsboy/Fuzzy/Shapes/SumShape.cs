using System.Collections.Immutable;

namespace FuzzyNewsboy;

/// <summary>A sum with a curved term. Its terms are kept in a flat list, so a long sum needs no deep recursion.</summary>
internal sealed record SumShape : FuzzyNumber
{
    private readonly ImmutableList<FuzzyNumber> terms;
    private readonly Interval support;
    private readonly Interval core;

    private SumShape(FuzzyNumber left, FuzzyNumber right)
    {
        terms = TermsOf(left).AddRange(TermsOf(right));
        core = Add(left.Core, right.Core);

        // A term's cuts may nest only to within rounding.
        support = Add(left.Support, right.Support).Hull(core);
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

        return new Interval(Math.Clamp(low.Value, support.Low, core.Low), Math.Clamp(high.Value, core.High, support.High));
    }

    private static ImmutableList<FuzzyNumber> TermsOf(FuzzyNumber number) => number is SumShape sum ? sum.terms : [number];

    private static Interval Add(Interval x, Interval y) => new(x.Low + y.Low, x.High + y.High);
}
