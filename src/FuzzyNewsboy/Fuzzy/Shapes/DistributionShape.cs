namespace FuzzyNewsboy;

/// <summary>
/// The fuzzy number whose Φ at optimism ½ is a continuous distribution F: its membership is 2F up to the median and
/// 2(1 − F) after it. Mass below 0 moves to 0, and the mass in each far tail moves to the point where that tail is cut.
/// </summary>
public abstract record DistributionShape : FuzzyNumber
{
    private readonly IDistribution distribution;
    private readonly Interval support;
    private readonly Interval core;

    private protected DistributionShape(IDistribution distribution)
    {
        this.distribution = distribution;
        (support, core) = (Central(distribution.Tail), Central(0.5));
        Kinks = Levels.Of(support is { Low: 0, High: > 0 } ? [2 * distribution.Below(0), 2 * distribution.Above(0)] : []);
    }

    /// <summary>
    /// What a shape needs from a distribution. Both tails have their own functions, as 1 − F loses the digits that matter.
    /// </summary>
    private protected interface IDistribution
    {
        /// <summary>The probability cut from each tail.</summary>
        double Tail { get; }

        double Below(double x);

        double Above(double x);

        /// <summary>The interval that leaves the given probability, at most ½, in each tail.</summary>
        Interval Central(double tail);

        double IntegralOfBelow(double from, double to);

        double IntegralOfAbove(double from, double to);
    }

    /// <inheritdoc/>
    public sealed override IReadOnlyList<double> Kinks { get; }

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
    protected sealed override double AreaBelow(double x) => 2 * distribution.IntegralOfBelow(support.Low, x);

    /// <inheritdoc/>
    protected sealed override double AreaAbove(double x) => 2 * distribution.IntegralOfAbove(x, support.High);

    private Interval Central(double tail)
    {
        var (low, high) = distribution.Central(tail);
        return new Interval(Real.Plus(low), Real.Plus(high));
    }
}
