namespace FuzzyNewsboy.Laws;

/// <summary>
/// A shape stripped of its overrides, so that everything comes from its cuts by the general method. The laws ask for the
/// same cuts and areas many times, so it keeps them; it lives for one check, on one thread.
/// </summary>
internal sealed record CutsOnly(FuzzyNumber Shape) : FuzzyNumber
{
    private const int MostKept = 100_000;

    private readonly Dictionary<double, Interval> cuts = [];
    private readonly Dictionary<double, double> areasBelow = [];
    private readonly Dictionary<double, double> areasAbove = [];

    public override IReadOnlyList<double> Kinks { get; } = Shape.Kinks;

    protected override Interval CutAt(double alpha) => Kept(cuts, alpha, Shape.Cut);

    protected override double AreaBelow(double x) => Kept(areasBelow, x, base.AreaBelow);

    protected override double AreaAbove(double x) => Kept(areasAbove, x, base.AreaAbove);

    private static T Kept<T>(Dictionary<double, T> kept, double key, Func<double, T> compute) =>
        kept.TryGetValue(key, out var known) ? known
        : kept.Count < MostKept ? kept[key] = compute(key)
        : compute(key);
}
