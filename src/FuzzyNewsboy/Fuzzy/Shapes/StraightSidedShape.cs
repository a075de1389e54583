namespace FuzzyNewsboy;

/// <summary>
/// The base for your own shape with straight sides. It gives its vertices in place of its cuts, and so takes the exact
/// path of every solver.
/// </summary>
public abstract record StraightSidedShape : PolygonalShape
{
    /// <summary>
    /// The corners of the membership function, under the rules of <see cref="PiecewiseLinear"/>. They are asked for on
    /// first use, which throws <see cref="InvalidInputException"/> if they break those rules.
    /// </summary>
    protected abstract IEnumerable<(double X, double Membership)> Vertices();

    private protected sealed override Outline Draw() => new PiecewiseLinear(Vertices()).Outline;
}
