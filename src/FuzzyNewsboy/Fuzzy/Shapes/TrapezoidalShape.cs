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
    protected sealed override double MembershipAt(double x) =>
        x < Corners.CoreLow ? (x - Corners.Low) / (Corners.CoreLow - Corners.Low) : MembershipBeyond(x);

    /// <inheritdoc/>
    protected sealed override double MembershipBeyond(double x) => (Corners.High - x) / (Corners.High - Corners.CoreHigh);

    /// <inheritdoc/>
    protected sealed override double AreaBelow(double x) => (x - Corners.Low) * Membership(x) / 2;

    /// <inheritdoc/>
    protected sealed override double AreaAbove(double x) => (Corners.High - x) * Membership(x) / 2;

    internal sealed override double MeanAt(double optimism) => Corners.MeanAt(optimism);

    internal sealed override double Phi(double x, double optimism) => Corners.Phi(x, optimism);

    internal sealed override double QuantileAt(double level, double optimism) =>
        level == 0 ? Corners.Low : Corners.Quantile(level, 1 - level, optimism);

    internal sealed override double QuantileAtOdds(double below, double above, double optimism) =>
        Corners.Quantile(below, above, optimism);

    internal sealed override Mismatch Meet(double stock, double optimism) => Corners.Meet(stock, optimism);
}
