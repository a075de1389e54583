namespace FuzzyNewsboy.Laws;

/// <summary>A shape stripped of its overrides, so that everything comes from its cuts by the general method.</summary>
internal sealed record CutsOnly(FuzzyNumber Shape) : FuzzyNumber
{
    public override IReadOnlyList<double> Kinks => Shape.Kinks;

    protected override Interval CutAt(double alpha) => Shape.Cut(alpha);
}
