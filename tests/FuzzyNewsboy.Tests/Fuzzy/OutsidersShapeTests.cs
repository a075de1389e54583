using FuzzyNewsboy.Laws;

namespace FuzzyNewsboy.Tests;

public class OutsidersShapeTests
{
    [Fact]
    public void Declared_straight_sides_give_the_very_plan_of_the_built_in_shape()
    {
        var (own, builtIn) = (new Tent(500), new PiecewiseLinear([(400, 0), (480, 0.3), (500, 1), (600, 0)]));
        Assert.False(own.IsCurved);
        Assert.Equal(PlanOf(builtIn), PlanOf(own));
        Assert.Equal(builtIn + builtIn, own + own);
        Assert.Empty(ShapeLaws.Check(own));

        static PairOutcome PlanOf(FuzzyNumber demand) =>
            new Pair(new("a", 10, 15, demand), new("b", 6, 10, demand), 1).Plan(SubstitutionModel.Opposed, OrderRule.Joint);
    }

    [Fact]
    public void A_copy_is_drawn_from_its_own_values()
    {
        var tent = new Tent(500);
        Assert.Equal(500, tent.Core.Low);
        Assert.Equal((550, new Tent(550)), ((tent with { Peak = 550 }).Core.Low, tent with { Peak = 550 }));
    }

    [Fact]
    public void Cuts_that_widen_are_refused()
    {
        var widening = new Drawn(alpha => new(10 - alpha, 10 + alpha));
        Errors.Are(
            () => new Product("p", 1, 2, widening),
            Product.Create("p", 1, 2, widening),
            "demand is [10, 10] at level 0, but [9.999999, 10.000001] at level 1E-06: "
                + "must have cuts that narrow as the level rises"
        );

        var bulging = new Drawn(alpha => new(alpha, alpha is > 0.6 and < 0.62 ? 1.5 : 2 - alpha));
        var normal = new NormalShape(1, 1e-3);
        Assert.All([bulging, 2 * bulging, bulging + normal, normal * bulging, widening + normal], shape =>
            Errors.On(() => new Product("p", 1, 2, normal) with { Demand = shape }, "demand")
        );
    }

    [Fact]
    public void So_are_cuts_that_bulge_only_at_a_declared_kink()
    {
        var spiked = new Drawn(alpha => new(alpha, alpha == 0.5 + 1e-5 ? 1.9 : 2 - alpha));
        Assert.True(Product.Create("p", 1, 2, spiked).IsSuccess);
        Errors.On(() => new Product("p", 1, 2, spiked with { Bends = [0.5 + 1e-5] }), "demand");
    }

    [Fact]
    public void Cuts_that_nest_to_within_a_solvers_tolerance_are_accepted() =>
        Near.Relative(1, new Product("p", 1, 2, new Drawn(alpha => new(1 + 1e-9 * Math.Sin(999 * alpha), 3))).BestOrder(), 1e-8);

    [Theory]
    [InlineData(0)]
    [InlineData(0.5)]
    [InlineData(1)]
    public void A_cut_that_is_NaN_is_one_error_among_the_rest(double level)
    {
        var broken = new Drawn(alpha => new(alpha == level ? double.NaN : alpha, 2));
        Errors.Are(
            () => new Product("p", -1, 2, broken),
            Product.Create("p", -1, 2, broken),
            "cost is -1: must be at least 0",
            $"demand is without a cut at level {Checks.Show(level)} (low is NaN: must be a number): "
                + "must have an interval at every level from 0 to 1"
        );
    }

    [Fact]
    public void Vertices_that_draw_no_peak_are_refused() =>
        Assert.Contains("x is 450", Assert.Single(Product.Create("p", 1, 2, new Tent(450)).FailAsEnumerable()).Value);

    private sealed record Tent(double Peak) : StraightSidedShape
    {
        protected override IEnumerable<(double X, double Membership)> Vertices() => [(400, 0), (480, 0.3), (Peak, 1), (600, 0)];
    }

    private sealed record Drawn(Func<double, Interval> Cuts) : FuzzyNumber
    {
        public double[] Bends { get; init; } = [];

        public override IReadOnlyList<double> Kinks => Bends;

        protected override Interval CutAt(double alpha) => Cuts(alpha);
    }
}
