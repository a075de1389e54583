namespace FuzzyNewsboy;

/// <summary>
/// The fuzzy number whose Φ at optimism ½ is a continuous distribution F: its membership is 2F up to the median and
/// 2(1 − F) after it. Mass below 0 moves to 0, and the mass in each far tail moves to the point where that tail is cut.
/// </summary>
public abstract record DistributionShape : FuzzyNumber
{
    private readonly IDistribution distribution = null!;
    private readonly Interval support;
    private readonly Interval core;
    private readonly (double Foot, double End, double Rising, double Falling) areas;
    private readonly ValueList<double> kinks = null!;

    private protected DistributionShape(IDistribution distribution) => Source = distribution;

    /// <inheritdoc/>
    public sealed override IReadOnlyList<double> Kinks => kinks;

    internal sealed override bool RunsCallersCode => false;

    /// <summary>The distribution. A shape sets it anew when <c>with</c> changes a parameter.</summary>
    private protected IDistribution Source
    {
        get => distribution;
        init
        {
            distribution = value;
            (support, core) = (Central(value.Tail), Central(0.5));
            var (foot, end) = (value.Leftover(support.Low), value.Shortage(support.High));
            areas = (foot, end, 2 * (value.Leftover(core.Low) - foot), 2 * (value.Shortage(core.High) - end));
            kinks = support is { Low: 0, High: > 0 }
                ? ValueList.Wrap(Levels.Union([2 * value.Below(0)], [2 * value.Above(0)]))
                : Levels.None;
        }
    }

    /// <inheritdoc/>
    protected sealed override Interval CutAt(double alpha) =>
        alpha <= 2 * distribution.Tail ? support
        : alpha == 1 ? core
        : Central(alpha / 2).Hull(core);

    /// <inheritdoc/>
    protected sealed override double MembershipAt(double x) =>
        x < core.Low ? Math.Min(1, 2 * distribution.Below(x)) : MembershipBeyond(x);

    /// <inheritdoc/>
    protected sealed override double MembershipBeyond(double x) => Math.Min(1, 2 * distribution.Above(x));

    /// <inheritdoc/>
    protected sealed override double AreaBelow(double x) =>
        x == core.Low ? areas.Rising : 2 * (distribution.Leftover(x) - areas.Foot);

    /// <inheritdoc/>
    protected sealed override double AreaAbove(double x) =>
        x == core.High ? areas.Falling : 2 * (distribution.Shortage(x) - areas.End);

    private Interval Central(double tail)
    {
        var (low, high) = distribution.Central(tail);
        return new Interval(Real.Plus(low), Real.Plus(high));
    }
}
