namespace FuzzyNewsboy;

/// <summary>
/// A shape made of straight pieces and steps. Its figures are exact, and each query takes O(log n). To add one, derive
/// from <see cref="StraightSidedShape"/>.
/// </summary>
public abstract record PolygonalShape : FuzzyNumber
{
    /// <summary>Up to this size, a curve is quicker to lay out again than for the garbage collector to keep.</summary>
    private const int FewPoints = 64;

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

    internal sealed override CredibilityCurve CurveAt(double optimism) =>
        Outline.PointCount <= FewPoints ? base.CurveAt(optimism)
        : latestCurve is { } known && known.Optimism == optimism ? known
        : latestCurve = base.CurveAt(optimism);

    internal sealed override Mismatch Meet(double stock, double optimism)
    {
        var (up, down) = Outline;
        return Mix(stock, optimism, (up.Top, up.Area, up.AreaTo(stock)), (-down.Top + 0, down.Area, down.AreaTo(-stock)));
    }

    internal sealed override double Phi(double x, double optimism) =>
        x < Outline.Rising.Top ? (1 - optimism) * Outline.Rising.LevelAt(x) : 1 - optimism * Outline.Mirrored.LevelBefore(-x);

    internal sealed override double DensityAt(double x, double optimism)
    {
        var (up, down) = Outline;
        var step = DensityStep * Support.Width;
        return (x < up.Top ? (1 - optimism) * up.SlopeAround(x, step) : optimism * down.SlopeAround(-x, step))
            ?? base.DensityAt(x, optimism);
    }

    internal override int CountKinks() => Levels.Merge(Outline.Rising.Levels, Outline.Mirrored.Levels, room: []);

    /// <summary>Most levels are near no kink, and the sides can say so without the list of kinks being made and kept.</summary>
    private protected sealed override double? KinkNear(double alpha, bool lowest) =>
        Outline.Rising.HasLevelNear(alpha, 2 * Real.LevelRounding) || Outline.Mirrored.HasLevelNear(alpha, 2 * Real.LevelRounding)
            ? base.KinkNear(alpha, lowest)
            : null;

    private protected abstract Outline Draw();
}
