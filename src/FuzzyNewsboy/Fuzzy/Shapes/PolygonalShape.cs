namespace FuzzyNewsboy;

/// <summary>A shape made of straight pieces and steps. Its figures are exact, and each query takes O(log n).</summary>
public abstract record PolygonalShape : FuzzyNumber
{
    private readonly ValueList<double> kinks;

    private protected PolygonalShape(Outline outline)
    {
        Outline = outline;
        kinks = ValueList.Wrap(Levels.Union(outline.Rising.Levels, outline.Mirrored.Levels));
    }

    /// <inheritdoc/>
    public sealed override IReadOnlyList<double> Kinks => kinks;

    internal sealed override Outline Outline { get; }

    /// <inheritdoc/>
    protected sealed override Interval CutAt(double alpha) => Outline.Cut(alpha);

    /// <inheritdoc/>
    protected sealed override double MembershipAt(double x) => Math.Min(Outline.Rising.LevelAt(x), Outline.Mirrored.LevelAt(-x));

    /// <inheritdoc/>
    protected sealed override double MembershipBeyond(double x) => Outline.Mirrored.LevelBefore(-x);

    /// <inheritdoc/>
    protected sealed override double AreaBelow(double x) => Outline.Rising.AreaTo(x);

    /// <inheritdoc/>
    protected sealed override double AreaAbove(double x) => Outline.Mirrored.AreaTo(-x);
}
