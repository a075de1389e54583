using FuzzyNewsboy.Laws;
using MathNet.Numerics.Distributions;

namespace FuzzyNewsboy.Tests;

public class ShapeLawsTests
{
    private static readonly Dictionary<string, Func<FuzzyNumber>> BuiltIn = new()
    {
        ["triangle"] = () => new Triangle(400, 500, 600),
        ["trapezoid"] = () => new Trapezoid(-4, 0, 5, 5),
        ["interval"] = () => Trapezoid.Between(400, 600),
        ["crisp"] = () => Triangle.Crisp(0),
        ["power"] = () => new PowerShape(1, 2, 3, 9, 0.1, 10),
        ["piecewise"] = () => new PiecewiseLinear([(0, 0.2), (1, 0.5), (2, 0.5), (2, 1), (3, 0.7), (3, 0.4), (5, 0.1)]),
        ["samples"] = () => new Samples([12, 15, 9, 15, 30]),
        ["left-right"] = () => new LeftRightShape(1, 3, 4, 9, u => 1 - u * u, u => Math.Exp(-2 * u)),
        ["normal"] = () => new NormalShape(20, 15),
        ["lognormal"] = () => new LogNormalShape(3, 2),
        ["poisson"] = () => new PoissonShape(6),
        ["discrete"] = () => new DiscreteShape(new Binomial(0.4, 20)),
        ["continuous"] = () => new ContinuousShape(new Weibull(2, 30)),
        ["continuous, with a heavy tail"] = () => new ContinuousShape(new Pareto(10, 3)),
        ["continuous, with two poles"] = () => new ContinuousShape(new Beta(0.5, 0.5)),
        ["sum"] = () => new Samples([1, 2, 4]) + new PowerShape(1, 2, 3, 4, 2, 2),
        ["quotient"] = () => new Triangle(-1, 2, 3) / new Triangle(1, 2, 4),
        ["profit"] = () => Example.Pair.FuzzyProfit(450, 720),
    };

    public static TheoryData<string> Names => [.. BuiltIn.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void Every_built_in_shape_passes(string name) => Assert.Empty(ShapeLaws.Check(BuiltIn[name]()));

    [Property(MaxTest = 40)]
    public void Generated_shapes_pass(FuzzyNumber shape) => Assert.Empty(ShapeLaws.Check(shape));

    [Theory]
    [InlineData(Fault.None)]
    [InlineData(Fault.Infinite, Law.FiniteCuts)]
    [InlineData(Fault.Crossed, Law.FiniteCuts)]
    [InlineData(Fault.Bulging, Law.NestedCuts)]
    [InlineData(Fault.Kinks, Law.OrderedKinks)]
    [InlineData(Fault.Membership, Law.MembershipMatchesCuts, Law.CredibilityMatchesCuts)]
    [InlineData(Fault.Beyond, Law.CredibilityMatchesCuts)]
    [InlineData(Fault.SlightArea, Law.OverridesMatchGeneralMethod)]
    [InlineData(Fault.GrossArea, Law.OverridesMatchGeneralMethod, Law.NoOrderBeatsTheBest)]
    public void A_broken_shape_fails_the_laws_that_it_breaks(Fault fault, params Law[] laws) =>
        Assert.Equal(laws, ShapeLaws.Check(new Faulty(fault)).Select(broken => broken.Law));

    [Fact]
    public void A_report_holds_the_counterexample() =>
        Assert.Equal(
            "FiniteCuts: the cut at 0 is [0, Infinity]",
            Assert.Single(ShapeLaws.Check(new Faulty(Fault.Infinite))).ToString()
        );

    public enum Fault
    {
        None,
        Infinite,
        Crossed,
        Bulging,
        Kinks,
        Membership,
        Beyond,
        SlightArea,
        GrossArea,
    }

    /// <summary>The triangle (0, 1, 2), with one thing wrong.</summary>
    private sealed record Faulty(Fault Fault) : FuzzyNumber
    {
        public override IReadOnlyList<double> Kinks => Fault == Fault.Kinks ? [0.6, 0.4] : [];

        protected override Interval CutAt(double alpha) =>
            Fault switch
            {
                Fault.Infinite => new(alpha, 1 / alpha),
                Fault.Crossed => new(1.1 * alpha, 2 - alpha),
                Fault.Bulging => new(alpha, 2 - alpha + Math.Sin(Math.PI * alpha)),
                _ => new(alpha, 2 - alpha),
            };

        protected override double MembershipAt(double x) => Fault == Fault.Membership && x < 1 ? x * x : 1 - Math.Abs(x - 1);

        protected override double MembershipBeyond(double x) => Fault == Fault.Beyond ? 0.99 * (2 - x) : 2 - x;

        protected override double AreaBelow(double x) =>
            x
            * x
            / 2
            * Fault switch
            {
                Fault.SlightArea => 1 + 1e-6,
                Fault.GrossArea => 3,
                _ => 1,
            };
    }
}
