namespace FuzzyNewsboy.Tests;

public class ShapeTests
{
    [Fact]
    public void A_triangle_is_uniform_in_credibility()
    {
        var demand = new Triangle(400, 500, 600);
        Assert.Equal((400, 500, 600), (demand.Low, demand.Likely, demand.High));
        Assert.Equal((new Interval(425, 575), new Interval(450, 550)), (demand.Cut(0.25), demand.ExpectedInterval()));
        Assert.Equal([0, 0, 0.25, 1, 0.5, 0, 0], new double[] { 399, 400, 425, 500, 550, 600, 601 }.Select(demand.Membership));
        Assert.Equal([0, 0.125, 0.5, 0.75, 1], new double[] { 400, 425, 500, 550, 600 }.Select(x => demand.CredibilityAtMost(x)));
        Assert.Equal([450, 475, 500, 550], new[] { 0, 0.25, 0.5, 1 }.Select(demand.ExpectedValue));
        Assert.Equal((400, 400, 500), (demand.Quantile(0), demand.Quantile(0, optimism: 1), demand.Quantile(1, optimism: 0)));
        Assert.Equal("Triangle { Low = 400, Likely = 500, High = 600 }", demand.ToString());
    }

    [Fact]
    public void Rounding_never_crosses_the_ends_of_the_core() =>
        Assert.Equal(new Interval(1.9264, 1.9264), new Triangle(0.1642, 1.9264, 15.0108).Cut(1));

    [Fact]
    public void A_vertical_side_has_a_value()
    {
        var demand = new Triangle(400, 400, 600);
        Assert.Equal((1, 0.5, 0), (demand.Membership(400), demand.CredibilityAtMost(400), demand.ExpectedLeftover(400)));
        Assert.Equal(
            (1, 1, 7),
            (Triangle.Crisp(7).Membership(7), Triangle.Crisp(7).CredibilityAtMost(7), Triangle.Crisp(7).Quantile(0.9))
        );

        var box = new PowerShape(1, 1, 3, 3, 2, 2);
        Assert.Equal((0.5, 0.5, 1), (box.CredibilityAtMost(1), box.CredibilityAtMost(2), box.CredibilityAtMost(3)));
        Assert.Equal(new Interval(1, 3), new LeftRightShape(1, 1, 3, 3, u => 1 - u, u => 1 - u).ExpectedInterval());
    }

    [Fact]
    public void A_tie_across_the_core_takes_the_smallest_order()
    {
        var demand = Trapezoid.Between(400, 600);
        Assert.Equal((400, 400, 600, 600), (demand.Low, demand.CoreLow, demand.CoreHigh, demand.High));
        Assert.Equal((400, 400, 600), (demand.Quantile(0.5), demand.Quantile(0.2, optimism: 0.8), demand.Quantile(0.500001)));
    }

    [Fact]
    public void Samples_give_the_empirical_distribution()
    {
        var demand = new Samples([9, 1, 2, 3, 4, 5, 6, 7, 8, 10]);
        Assert.Equal(
            Enumerable.Range(1, 10).Select(k => (double)k),
            Enumerable.Range(1, 10).Select(k => demand.Quantile(k / 10.0))
        );
        Assert.All(Enumerable.Range(0, 11), k => Near.Equal(k / 10.0, demand.CredibilityAtMost(k), 1e-15));
        Assert.Equal((1, 4, 9), (demand.Quantile(0, optimism: 1), demand.Quantile(0.3 + 1e-12), demand.Quantile(0.8 + 1e-12)));
        Near.Relative(5.5, demand.ExpectedValue());
        Near.Relative(0.6, demand.ExpectedShortage(7));
        Assert.Equal(new Samples([0, 0, 5]), new Samples([5, -3, 0]));
        Assert.Equal(new Samples([1, 5]).GetHashCode(), new Samples([5, 1]).GetHashCode());
        Assert.NotEqual(new Samples([1, 2, 5]), new Samples([1, 3, 5]));
        Assert.NotEqual(new Samples([1, 2, 2, 2, 2, 5]), new Samples([1, 2, 2, 2, 5]));
    }

    [Fact]
    [Trait("Speed", "Slow")]
    public void A_hundred_thousand_samples_are_exact()
    {
        double[] values = [.. Enumerable.Range(0, 100_000).Select(k => k * 7919L % 100_003 / 7.0)];
        var demand = new Samples(values);
        Near.Relative(values.Average(value => Math.Max(0, 9000 - value)), demand.ExpectedLeftover(9000));
        Assert.Equal(values.Order().ElementAt(69_999), demand.Quantile(0.7));
    }

    [Fact]
    public void Points_may_step_and_plateau()
    {
        var shape = new PiecewiseLinear([(-5, 0), (0, 0), (10, 0.5), (20, 0.5), (20, 1), (30, 1), (40, 0.25)]);
        Assert.Equal(
            (new Interval(0, 40), new Interval(10, 110.0 / 3), new Interval(20, 30)),
            (shape.Support, shape.Cut(0.5), shape.Core)
        );
        Assert.Equal([0.25, 0.5], shape.Kinks);
        Assert.Equal((0.5, 0.25, 1), (shape.Membership(15), shape.Membership(40), shape.CredibilityAtMost(40)));
        Assert.Equal(new Interval(12.5, 36.25), shape.ExpectedInterval());
    }

    [Fact]
    public void A_power_shape_raises_each_side()
    {
        var shape = new PowerShape(0, 10, 20, 40, leftExponent: 2, rightExponent: 0.5);
        Assert.Equal((0.25, 0.5, 2, 0.5), (shape.Membership(5), shape.Membership(35), shape.LeftExponent, shape.RightExponent));
        Assert.Equal(new Interval(10 - 10.0 / 3, 20 + 20 / 1.5), shape.ExpectedInterval());
        Assert.Equal(new Interval(5, 38.75), shape.Cut(0.25));
    }

    [Fact]
    public void A_left_right_shape_takes_its_sides_from_the_core_outwards()
    {
        var shape = new LeftRightShape(0, 10, 20, 40, left: u => Math.Max(0, 1 - 2 * u), right: u => 1 - u * u / 2);
        Assert.Equal((new Interval(5, 40), new Interval(10, 20)), (shape.Support, shape.Core));
        Assert.Equal([0.5], shape.Kinks);
        Near.Relative(7.5, shape.ExpectedInterval().Low, 1e-9);
        Near.Relative(20 + 20 * 5.0 / 6, shape.ExpectedInterval().High, 1e-9);

        var step = new LeftRightShape(
            0,
            10,
            20,
            40,
            u => 1 - u,
            u =>
                u == 0 ? 1
                : u <= 0.5 ? 0.6
                : 0.2
        );
        Assert.Equal((0.6, 0.9), (step.Membership(30), step.CredibilityAtMost(30)));
    }

    [Fact]
    public void Each_kind_of_shape_can_draw_the_same_trapezoid()
    {
        var trapezoid = new Trapezoid(2, 6, 8, 16);
        FuzzyNumber[] shapes =
        [
            trapezoid,
            new PowerShape(2, 6, 8, 16, 1, 1),
            new LeftRightShape(2, 6, 8, 16, u => 1 - u, u => 1 - u),
            new PiecewiseLinear([(2, 0), (6, 1), (8, 1), (16, 0)]),
            new CutsAlone(trapezoid),
        ];
        Assert.All(shapes, shape =>
        {
            Near.Equal([3, 14], [shape.Cut(0.25).Low, shape.Cut(0.25).High], 1e-14);
            Near.Equal([0.25, 0.75], [shape.Membership(3), shape.Membership(10)], 1e-14);
            Near.Equal([0.125, 2.25], [shape.RisingArea(3), shape.FallingArea(10)], 1e-10);
            Near.Equal([0.125, 0.5, 0.625], new double[] { 3, 7, 10 }.Select(x => shape.CredibilityAtMost(x)), 1e-14);
        });
    }

    [Fact]
    public void A_step_belongs_to_the_higher_level_and_to_the_credibility_at_it()
    {
        var drawn = new PiecewiseLinear([(0, 0.25), (2, 0.25), (2, 0.5), (3, 0.5), (3, 1), (5, 1), (5, 0.5), (7, 0.5)]);
        var sides = new LeftRightShape(0, 4, 5, 7, u => u <= 0.25 ? 1 : u <= 0.5 ? 0.5 : 0.25, u => u == 0 ? 1 : 0.5);
        Assert.All<FuzzyNumber>([drawn, sides, new CutsAlone(drawn)], shape =>
        {
            Assert.Equal(new Interval(2, 7), shape.Cut(0.5));
            Assert.Equal([0.25, 0.5, 0.5], new double[] { 0, 2, 7 }.Select(shape.Membership));
            Assert.Equal([0.125, 0.25, 0.75, 1], new double[] { 0, 2, 5, 7 }.Select(x => shape.CredibilityAtMost(x)));
        });
    }

    [Fact]
    public void A_level_within_rounding_of_a_step_is_on_it()
    {
        var demand = new Samples([1, 2, 3, 4, 5, 6, 7, 8, 9, 10]);
        Assert.Equal((3, 7), (demand.Quantile(0.3 + 1e-15), demand.Quantile(0.7 + 1e-15)));
    }

    [Fact]
    public void Kinks_from_both_sides_come_once_each_in_rising_order()
    {
        var shape = new PiecewiseLinear([(0, 0.1), (1, 0.4), (2, 0.7), (3, 1), (4, 0.8), (5, 0.4), (6, 0.2)]);
        Assert.Equal([0.1, 0.2, 0.4, 0.7, 0.8], shape.Kinks);
        Assert.Equal([0.25, 0.5], new LeftRightShape(0, 1, 2, 3, u => 1 - u / 2, u => 1 - 0.75 * u).Kinks);
        Assert.Empty(new LeftRightShape(0, 1, 2, 3, _ => 1, u => 1 - u).Kinks);
    }

    [Fact]
    public void No_end_of_an_interval_is_minus_zero() => Assert.Equal("[0, 0]", new Interval(-0.0, -0.0).ToString());

    [Fact]
    public void Constructors_and_Create_give_the_same_errors()
    {
        const string Infinite = "must be a finite number, at most 1e100 in size";
        Errors.Are(() => new Interval(2, 1), Interval.Create(2, 1), "high is 1: must be at least low, 2");
        Errors.Are(() => new Interval(double.NaN, double.NaN), "low is NaN: must be a number", "high is NaN: must be a number");
        Errors.Are(
            () => new Triangle(3, 2, 1),
            Triangle.Create(3, 2, 1),
            "likely is 2: must be at least low, 3",
            "high is 1: must be at least likely, 2"
        );
        Errors.Are(
            () => new Trapezoid(4, 3, 2, 1),
            Trapezoid.Create(4, 3, 2, 1),
            "coreLow is 3: must be at least low, 4",
            "coreHigh is 2: must be at least the core's start, 3",
            "high is 1: must be at least the core's end, 2"
        );
        Errors.Are(() => Trapezoid.Between(2, 1), "high is 1: must be at least low, 2");
        Errors.Are(() => Triangle.Crisp(double.NaN), $"value is NaN: {Infinite}");
        Errors.Are(
            () => new PowerShape(1, 2, 3, 4, 0, 1001),
            PowerShape.Create(1, 2, 3, 4, 0, 1001),
            "leftExponent is 0: must be between 0.001 and 1000",
            "rightExponent is 1001: must be between 0.001 and 1000"
        );
        Errors.On(() => new PowerShape(1, 2, 3, 4, 1001, 0), "leftExponent", "rightExponent");
        Errors.Are(() => new Samples([]), Samples.Create([]), "values is empty: must hold one value or more");
        Errors.Are(
            () => new PiecewiseLinear([(0, 0.5), (1, 0.2)]),
            PiecewiseLinear.Create([(0, 0.5), (1, 0.2)]),
            "membership is never 1: must be 1 at one point or more"
        );
        Errors.Are(
            () => new PiecewiseLinear([(0, 0.5), (1, 0.2), (0.5, 1), (3, 0.1), (3, 0.1), (double.NaN, 2)]),
            "membership is 0.2: must rise to 1 and then fall, with one peak",
            "x is 0.5: must be at least the x before it, 1",
            $"x is NaN: {Infinite}",
            "membership is 2: must be between 0 and 1",
            "membership is 2: must rise to 1 and then fall, with one peak"
        );
        Errors.Are(
            () => new LeftRightShape(1, 2, 3, 4, u => u, u => u < 0.5 ? 1 - u : 0.75),
            LeftRightShape.Create(1, 2, 3, 4, u => u, u => u < 0.5 ? 1 - u : 0.75),
            "left is 0 at 0: must be 1 at 0, and then never rise or go below 0",
            "right is 0.75 at 0.5: must be 1 at 0, and then never rise or go below 0"
        );
        Errors.On(() => new PiecewiseLinear([(0, 1), (1, 0.5), (2, 0.7)]), "membership");
        Errors.On(() => new LeftRightShape(1, 2, 3, 4, null!, u => 1 - 1.001 * u), "left", "right");
    }

    [Fact]
    public void Create_builds_what_the_constructor_does()
    {
        Func<double, double> side = u => 1 - u;
        Assert.Equal(new Interval(1, 1), Errors.Valid(Interval.Create(1, 1)));
        Assert.Equal(new Triangle(1, 2, 3), Errors.Valid(Triangle.Create(1, 2, 3)));
        Assert.Equal(new Trapezoid(1, 2, 3, 4), Errors.Valid(Trapezoid.Create(1, 2, 3, 4)));
        Assert.Equal(new PowerShape(1, 2, 3, 4, 0.001, 1000), Errors.Valid(PowerShape.Create(1, 2, 3, 4, 0.001, 1000)));
        Assert.Equal(new PowerShape(1, 2, 3, 4, 1000, 0.001), Errors.Valid(PowerShape.Create(1, 2, 3, 4, 1000, 0.001)));
        Assert.Equal(new LeftRightShape(1, 2, 3, 4, side, side), Errors.Valid(LeftRightShape.Create(1, 2, 3, 4, side, side)));
        Assert.Equal(new PiecewiseLinear([(1, 1)]), Errors.Valid(PiecewiseLinear.Create([(1, 1)])));
    }

    [Fact]
    public void Queries_reject_what_is_out_of_range()
    {
        var shape = new Triangle(1, 2, 3);
        Errors.On(() => shape.Cut(1.01), "alpha");
        Errors.On(() => shape.Membership(double.NaN), "x");
        Errors.On(() => shape.ExpectedValue(-1), "optimism");
        Errors.On(() => shape.CredibilityAtMost(double.NaN, 2), "x", "optimism");
        Errors.On(() => shape.Quantile(2, 2), "level", "optimism");
        Errors.On(() => shape.ExpectedLeftover(double.PositiveInfinity, 2), "stock", "optimism");
        Errors.On(() => shape.ExpectedShortage(double.NaN, 2), "stock", "optimism");
    }

    /// <summary>A shape with none of its closed forms.</summary>
    private sealed record CutsAlone(FuzzyNumber Shape) : FuzzyNumber
    {
        protected override Interval CutAt(double alpha) => Shape.Cut(alpha);
    }
}
