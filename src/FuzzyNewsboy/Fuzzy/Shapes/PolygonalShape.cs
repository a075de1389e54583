namespace FuzzyNewsboy;

/// <summary>
/// A shape made of straight pieces and steps. Its figures are exact, and each query takes O(log n). To add one, derive
/// from <see cref="StraightSidedShape"/>.
/// </summary>
public abstract record PolygonalShape : FuzzyNumber
{
    // Drawn on first use, so that a shape costs little until it is planned. Threads that race draw the same.
    private Outline? outline;
    private ValueList<double>? kinks;
    private CredibilityCurve? latestCurve;

    private protected PolygonalShape() { }

    /// <summary>Leaves the outline behind, so that a copy made by <c>with</c> is drawn from its own values.</summary>
    protected PolygonalShape(PolygonalShape original)
        : base(original) { }

    /// <inheritdoc/>
    public sealed override IReadOnlyList<double> Kinks =>
        kinks ??= ValueList.Wrap(Levels.Union(Outline.Rising.Levels, Outline.Mirrored.Levels));

    internal sealed override Outline Outline => outline ??= Draw();

    internal sealed override bool RunsCallersCode => this is StraightSidedShape;

    /// <summary>The support. A shape whose outline is large gives it without drawing that.</summary>
    private protected virtual Interval Extent => Outline.Cut(0);

    /// <summary>Whether both are of one type, and have the same outline.</summary>
    public virtual bool Equals(PolygonalShape? other) => base.Equals(other) && Outline == other.Outline;

    /// <inheritdoc/>
    public override int GetHashCode() => Outline.GetHashCode();

    /// <inheritdoc/>
    protected sealed override Interval CutAt(double alpha) => alpha == 0 ? Extent : Outline.Cut(alpha);

    /// <inheritdoc/>
    protected sealed override double MembershipAt(double x) =>
        x < Outline.Rising.Top ? Outline.Rising.LevelAt(x) : Outline.Mirrored.LevelAt(-x);

    /// <inheritdoc/>
    protected sealed override double MembershipBeyond(double x) => Outline.Mirrored.LevelBefore(-x);

    /// <inheritdoc/>
    protected sealed override double AreaBelow(double x) => Outline.Rising.AreaTo(x);

    /// <inheritdoc/>
    protected sealed override double AreaAbove(double x) => Outline.Mirrored.AreaTo(-x);

    /// <summary>A plan asks for the same curve again and again.</summary>
    internal sealed override CredibilityCurve CurveAt(double optimism) =>
        latestCurve is { } known && known.Optimism == optimism ? known : latestCurve = base.CurveAt(optimism);

    internal sealed override Mismatch Meet(double stock, double optimism)
    {
        var (up, down) = Outline;
        return Mix(stock, optimism, (up.Top, up.Area, up.AreaTo(stock)), (-down.Top + 0, down.Area, down.AreaTo(-stock)));
    }

    internal sealed override double Phi(double x, double optimism) =>
        x < Outline.Rising.Top ? (1 - optimism) * Outline.Rising.LevelAt(x) : 1 - optimism * Outline.Mirrored.LevelBefore(-x);

    internal sealed override double DensityAt(double x, double optimism)
    {
        var curve = CurveAt(optimism);
        var (breaks, heights) = (curve.Breaks, curve.Heights!);
        var (next, step) = (Bisection.CountAtMost(breaks, x), DensityStep * (breaks[^1] - breaks[0]));
        return next > 0 && next < breaks.Length && breaks[next - 1] < x - step && x + step < breaks[next]
            ? (heights[next] - heights[next - 1]) / (breaks[next] - breaks[next - 1])
            : base.DensityAt(x, optimism);
    }

    private protected abstract Outline Draw();
}
