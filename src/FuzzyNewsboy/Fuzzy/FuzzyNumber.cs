using System.Text;

namespace FuzzyNewsboy;

/// <summary>
/// An imprecise quantity, defined by its α-cuts: for each level α from 0 to 1, the interval of values that are at
/// least that plausible. To add a shape, derive from this record and override <see cref="CutAt"/>; all else follows.
/// </summary>
/// <remarks>Shapes are immutable and thread-safe. Two are equal when they have the same type and parameters.</remarks>
[JsonConverter(typeof(ShapeJsonConverter))]
public abstract partial record FuzzyNumber
{
    /// <summary>Everything possible: the cut at α = 0.</summary>
    public Interval Support => CutAt(0);

    /// <summary>The most plausible values: the cut at α = 1.</summary>
    public Interval Core => CutAt(1);

    /// <summary>
    /// The levels strictly between 0 and 1, in rising order, at which an end of the cut bends or jumps.
    /// Integrals are split there. A smooth shape needs none, and a level too many does no harm.
    /// </summary>
    public virtual IReadOnlyList<double> Kinks => [];

    /// <summary>Whether its figures need quadrature or a special function, and so are slower and less sharp.</summary>
    [JsonIgnore]
    public bool IsCurved => this is not (TrapezoidalShape or PolygonalShape);

    /// <summary>
    /// The number of <see cref="Kinks"/>, or slightly more, found without building a distribution's table of steps.
    /// Planning takes memory in proportion to it, so check any limit on this first.
    /// </summary>
    [JsonIgnore]
    public int EstimatedKinkCount => CountKinks();

    /// <summary>The two sides as straight pieces, for the shapes that have them: the exact path of every solver.</summary>
    internal virtual Outline? Outline => null;

    /// <summary>Whether its cuts come from code outside this library, and so may break the rules.</summary>
    internal virtual bool RunsCallersCode => GetType().Assembly != typeof(FuzzyNumber).Assembly;

    /// <summary>The size of any larger numbers that cancel on the way to a cut, and so leave their rounding in it.</summary>
    internal virtual double HiddenMagnitude => 0;

    /// <summary>The values whose membership is at least <paramref name="alpha"/>, which runs from 0 to 1.</summary>
    public Interval Cut(double alpha) => CutAt(Checks.That.Share(alpha).Then(alpha));

    /// <summary>How plausible <paramref name="x"/> is, from 0 to 1: μ in equation (1).</summary>
    public double Membership(double x)
    {
        // Each side is judged by its own end, so that cuts which nest only to within rounding do no harm.
        var core = Core;
        return core.Contains(Checks.That.Number(x).Then(x)) ? 1
            : (x < core.Low ? x < Support.Low : x > Support.High) ? 0
            : MembershipAt(x);
    }

    /// <summary>The means over α of the cut's two ends, after Dubois and Prade.</summary>
    public Interval ExpectedInterval()
    {
        var (coreLow, coreHigh) = Core;
        return new Interval(coreLow - RisingArea(coreLow), coreHigh + FallingArea(coreHigh));
    }

    /// <summary>
    /// The expected interval's upper end weighted by the optimism, and its lower end by the rest: equation (5) at ½.
    /// </summary>
    public double ExpectedValue(double optimism = 0.5) => MeanAt(Checks.That.Share(optimism).Then(optimism));

    /// <summary>Φ(x): the credibility that the quantity is at most <paramref name="x"/>. It is right-continuous.</summary>
    public double CredibilityAtMost(double x, double optimism = 0.5) =>
        Phi(Checks.That.Number(x).Share(optimism).Then(x), optimism);

    /// <summary>The smallest x in the support with Φ(x) ≥ <paramref name="level"/>.</summary>
    public double Quantile(double level, double optimism = 0.5) =>
        QuantileAt(Checks.That.Share(level).Share(optimism).Then(level), optimism);

    /// <summary>EL: by how much <paramref name="stock"/> is expected to exceed the quantity.</summary>
    public double ExpectedLeftover(double stock, double optimism = 0.5) =>
        Meet(Checks.That.Finite(stock).Share(optimism).Then(stock), optimism).Leftover;

    /// <summary>ES: by how much the quantity is expected to exceed <paramref name="stock"/>.</summary>
    public double ExpectedShortage(double stock, double optimism = 0.5) =>
        Meet(Checks.That.Finite(stock).Share(optimism).Then(stock), optimism).Shortage;

    /// <summary>The cut at a level from 0 to 1. Cuts must be finite, and narrow as the level rises.</summary>
    protected abstract Interval CutAt(double alpha);

    /// <summary>μ(x) for x in the support but outside the core. Override it if there is a closed form.</summary>
    protected virtual double MembershipAt(double x) =>
        Bisection.Last(1, x < Core.Low ? alpha => CutAt(alpha).Low <= x : alpha => CutAt(alpha).High >= x);

    /// <summary>
    /// The limit of μ just to the right of x, for x from the top of the core to below the top of the support.
    /// It differs from μ(x) only at a vertical drop. Override it if there is a closed form.
    /// </summary>
    protected virtual double MembershipBeyond(double x) => Bisection.Last(1, alpha => CutAt(alpha).High > x);

    /// <summary>The area under μ to the left of x, for x on the rising side. Override it if there is a closed form.</summary>
    protected virtual double AreaBelow(double x) => Integrate(Membership(x), (_, cut) => x - cut.Low, Math.Abs(x));

    /// <summary>The area under μ to the right of x, for x on the falling side. Override it if there is a closed form.</summary>
    protected virtual double AreaAbove(double x) => Integrate(Membership(x), (_, cut) => cut.High - x, Math.Abs(x));

    /// <summary>Prints nothing, so that a shape's text shows only its own parameters.</summary>
    protected virtual bool PrintMembers(StringBuilder builder) => false;

    /// <summary>
    /// ∫ f(α, cut) dα from 0 to <paramref name="top"/>; see <see cref="Quadrature.Integrate"/> for the magnitude.
    /// </summary>
    internal double Integrate(double top, Func<double, Interval, double> f, double magnitude) => Integrate(0, top, f, magnitude);

    internal double Integrate(double bottom, double top, Func<double, Interval, double> f, double magnitude) =>
        Quadrature.Integrate(
            alpha => f(alpha, CutAt(alpha)),
            bottom,
            top,
            Kinks,
            magnitude + Cut(top / 2).Magnitude + HiddenMagnitude + TailBlur()
        );

    /// <summary>
    /// A tail that comes from 1 − F has its levels rounded, which blurs an area by that rounding times the tail's length.
    /// The cap keeps the blur allowed near 1e-10 of the bulk's width.
    /// </summary>
    private double TailBlur() => Math.Min(Support.Width, 1e5 * CutAt(0.01).Width);

    internal virtual int CountKinks() => Kinks.Count;

    /// <summary>The area under μ to the left of x, for any x up to the core.</summary>
    internal double RisingArea(double x) => x <= Support.Low ? 0 : Real.Plus(AreaBelow(x));

    /// <summary>The area under μ to the right of x, for any x from the core on.</summary>
    internal double FallingArea(double x) => x >= Support.High ? 0 : Real.Plus(AreaAbove(x));
}
