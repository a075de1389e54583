namespace FuzzyNewsboy;

/// <summary>
/// A shape with two straight sides: a <see cref="Triangle"/> or a <see cref="Trapezoid"/>. These take the batch path.
/// </summary>
public abstract record TrapezoidalShape : FuzzyNumber
{
    private protected TrapezoidalShape(Corners corners) => Corners = corners;

    internal Corners Corners { get; }

    internal sealed override bool RunsCallersCode => false;

    internal sealed override Outline Outline =>
        new(new Side([0, 1], [Corners.Low, Corners.CoreLow]), new Side([0, 1], [-Corners.High, -Corners.CoreHigh]));

    /// <inheritdoc/>
    protected sealed override Interval CutAt(double alpha) => Corners.Cut(alpha, alpha);

    /// <inheritdoc/>
    protected sealed override double MembershipAt(double x) => Corners.At().Membership(x);

    /// <inheritdoc/>
    protected sealed override double MembershipBeyond(double x) => MembershipAt(x);

    /// <inheritdoc/>
    protected sealed override double AreaBelow(double x) => Corners.At().RisingArea(x);

    /// <inheritdoc/>
    protected sealed override double AreaAbove(double x) => Corners.At().FallingArea(x);

    internal sealed override double MeanAt(double optimism) => Corners.At(optimism).Mean();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal sealed override double Phi(double x, double optimism) => Corners.At(optimism).Phi(x);

    internal sealed override double QuantileAt(double level, double optimism) =>
        level == 0 ? Corners.Low : BestOrder(level, 1 - level, optimism);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal sealed override double BestOrder(double under, double over, double optimism) =>
        Corners.At(optimism).BestOrder(under, over);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal sealed override Mismatch Meet(double stock, double optimism) => Corners.At(optimism).Meet(stock);
}
