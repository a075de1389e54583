namespace FuzzyNewsboy.Tests;

public class ArithmeticTests
{
    private static readonly Triangle Small = new(1, 4, 7);
    private static readonly PowerShape Curved = new(1, 2, 3, 5, 2, 0.5);

    [Fact]
    public void A_product_of_triangles_is_curved_and_has_no_holes()
    {
        var product = Small * new Triangle(3, 6, 9);
        Assert.Equal(
            (new Interval(3, 63), new Interval(11.25, 41.25), new Interval(24, 24)),
            (product.Support, product.Cut(0.5), product.Core)
        );
        Assert.All(BruteForce.Steps(3.001, 62.999, 500), x => Assert.True(product.Membership(x) > 0));
        Near.Relative(12, product.ExpectedInterval().Low);
    }

    [Property]
    public Property Every_operator_gives_the_range_of_its_crisp_form() =>
        Prop.ForAll(Signed.Zip(Signed), Any.Of(1, 0, 2.5, -3), Any.Whole(0, 16), (operands, k, sixteenths) =>
        {
            var ((first, down), (second, further)) = operands;
            var (x, y, alpha) = (first - down, second - further, sixteenths / 16.0);
            Check(x + y, (a, b) => a + b);
            Check(x - y, (a, b) => a - b);
            Check(x * y, (a, b) => a * b);
            Check(FuzzyNumber.Min(x, y), Math.Min);
            Check(FuzzyNumber.Max(x, y), Math.Max);
            Check(k + x + k, (a, _) => a + 2 * k);
            Check(k - (x - k), (a, _) => 2 * k - a);
            Check(k * x, (a, _) => k * a);
            Check(x.Map(a => -a * a * a), (a, _) => -a * a * a);
            if (k != 0)
                Check(x / k, (a, _) => a / k);
            if (y.Support.Contains(0))
                return;
            Check(x / y, (a, b) => a / b);
            Check(k / y, (_, b) => k / b);

            void Check(FuzzyNumber result, Func<double, double, double> crisp)
            {
                double[] corners = [.. from a in Ends(x) from b in Ends(y) select crisp(a, b)];
                var tolerance = 1e-12 * (corners.Max(Math.Abs) + x.Support.Width + y.Support.Width);
                Near.Equal(corners.Min(), result.Cut(alpha).Low, tolerance);
                Near.Equal(corners.Max(), result.Cut(alpha).High, tolerance);
            }

            double[] Ends(FuzzyNumber number) => [number.Cut(alpha).Low, number.Cut(alpha).High];
        });

    [Fact]
    public void Linear_operations_keep_the_simplest_exact_shape()
    {
        Assert.Equal(new Triangle(2, 8, 14), Small + Small);
        Assert.Equal(new Triangle(-6, 0, 6), Small - Small);
        Assert.Equal(new Trapezoid(2, 5, 6, 9), Small + Trapezoid.Between(1, 2));
        Assert.All([Small * Triangle.Crisp(2), Triangle.Crisp(2) * Small, Small / Triangle.Crisp(0.5)], result =>
            Assert.Equal(new Triangle(2, 8, 14), result)
        );
        Assert.Equal(new PiecewiseLinear([(2.5, 0), (2.5, 0.5), (4, 1), (7, 0)]), FuzzyNumber.Max(Small, Triangle.Crisp(2.5)));
        Assert.Equal(new PiecewiseLinear([(1, 0), (4, 1), (5.5, 0.5), (5.5, 0)]), FuzzyNumber.Min(Small, Triangle.Crisp(5.5)));
        Assert.Equal(Triangle.Crisp(0), FuzzyNumber.Sum([]));
        Assert.Equal(new Triangle(3, 12, 21), FuzzyNumber.Sum([Small, Small, Small]));
    }

    [Fact]
    [Trait("Speed", "Slow")]
    public void Ten_thousand_terms_neither_overflow_nor_pile_up()
    {
        FuzzyNumber[] terms =
        [
            .. Enumerable.Range(0, 10_000).Select(i => new PiecewiseLinear([(0, 0), (1, (i % 9 + 1) / 10.0), (3, 1), (4, 0)])),
        ];
        var sum = Assert.IsType<PiecewiseLinear>(terms.Aggregate((total, term) => total + term));
        Assert.Equal(9, sum.Kinks.Count);
        Near.Relative(terms.Sum(term => term.ExpectedValue()), sum.ExpectedValue(), 1e-11);

        var curved = Enumerable.Repeat<FuzzyNumber>(Curved, 10_000).Aggregate((total, term) => total + term);
        Near.Relative(10_000 * Curved.Cut(0.3).High, curved.Cut(0.3).High);
    }

    [Fact]
    public void An_expression_too_deep_for_the_stack_throws()
    {
        var deep = Enumerable.Range(0, 200_000).Aggregate<int, FuzzyNumber>(Curved, (number, _) => -number);
        Assert.Equal(Curved.Support, deep.Support);
        Assert.Throws<InsufficientExecutionStackException>(() => deep.Cut(0.5));
    }

    [Fact]
    public void A_curved_result_keeps_its_operands_kinks()
    {
        var steps = new Samples([1, 2, 3, 4]);
        Assert.All([steps + Curved, Curved + steps, steps * Curved, Curved * steps, steps.Map(Math.Sqrt)], result =>
            Assert.Equal([0.5], result.Kinks)
        );
    }

    /// <summary>In each case a line cuts a parabola at the levels 0.51 and 0.59, between two samples of a quadrature.</summary>
    [Fact]
    public void A_sliver_between_two_curves_is_kept()
    {
        const double Sliver = 4.0 / 3 * 0.04 * 0.04 * 0.04;
        FuzzyNumber parabola = new PowerShape(0, 10, 10, 10, 0.5, 1),
            line = new Triangle(-3.009, 7.991, 10);
        Near.Relative(10 * (1.0 / 3 + Sliver), FuzzyNumber.Max(parabola, line).ExpectedInterval().Low);
        Near.Relative(-10 * (1.0 / 3 + Sliver), FuzzyNumber.Min(-line, -parabola).ExpectedInterval().High);
        Assert.Equal([0.51, 0.59], FuzzyNumber.Max(-parabola, -line).Kinks.Select(level => Math.Round(level, 12)));

        Trapezoid x = new(-2, -1, 1, 1),
            y = new(-3.6991, -0.7991, 1, 2);
        Near.Relative(-7.0 / 3 - Sliver, (x * y).ExpectedInterval().Low);
        Near.Relative(7.0 / 3 + Sliver, (-x * y).ExpectedInterval().High);
        Assert.All([(x + 2) * y, (x - 1) * y, y * (x + 2)], oneSigned => Assert.Empty(oneSigned.Kinks));
    }

    [Fact]
    public void Rounding_and_jumps_are_no_crossings()
    {
        Assert.Empty(FuzzyNumber.Max(Curved + 1e9, (Curved + 1e9) / 3 * 3).Kinks);
        Assert.Empty(FuzzyNumber.Max(Curved - 2, Curved / 3 * 3 - 2).Kinks);
        Assert.Equal([0.5], FuzzyNumber.Max(Curved, new Samples([0, 2.5, 2.6, 9])).Kinks);
    }

    [Fact]
    public void Rounding_left_by_large_numbers_does_not_stop_a_later_mean()
    {
        // The upper end of the cut is 1 − √α, in steps of 1e-7.
        var narrow = new PowerShape(1e9, 1e9, 1e9, 1e9 + 1, 1, 2);
        var (small, ramp) = (narrow - 1e9, new Triangle(1, 1, 2));
        Near.Equal(1.0 / 3, small.ExpectedInterval().High, 1e-6);
        Near.Equal(1.0 / 3, narrow.Map(x => x - 1e9).ExpectedInterval().High, 1e-6);
        Near.Equal(-1.0 / 3, (-small).ExpectedInterval().Low, 1e-6);
        Near.Equal(1000.0 / 3, (small * 1000).ExpectedInterval().High, 1e-3);
        Assert.All([FuzzyNumber.Max(ramp - 1.5, small), FuzzyNumber.Max(small, ramp - 1.5)], greater =>
            Near.Equal(1.0 / 3, greater.ExpectedInterval().High, 1e-6)
        );
        Near.Equal(0.5 + 1.0 / 24, FuzzyNumber.Max(small, Triangle.Crisp(0.5)).ExpectedInterval().High, 1e-6);
        Near.Equal(1.0 / 3, (small / ramp).ExpectedInterval().High, 1e-6);
        Assert.All([small * ramp, ramp * small], product => Near.Equal(17.0 / 30, product.ExpectedInterval().High, 1e-6));
        Assert.All([small + ramp, ramp + small], sum => Near.Equal(11.0 / 6, sum.ExpectedInterval().High, 1e-6));
    }

    /// <summary>E(Z − 4)⁺ is 7.1452584e-6 for a standard normal Z.</summary>
    [Fact]
    public void Rounding_is_allowed_for_where_only_a_far_tail_is_left() =>
        Near.Equal(-4 - 7.1452584e-6, FuzzyNumber.Min(new NormalShape(1e9, 1) - 1e9, Triangle.Crisp(-4)).ExpectedValue(), 1e-6);

    [Theory]
    [InlineData(80)]
    [InlineData(-80)]
    public void A_narrow_lognormal_can_be_shifted(double mu)
    {
        var median = Math.Exp(mu);
        Near.Equal(0, (new LogNormalShape(mu, 1e-9) - median).ExpectedValue(), 1e-13 * median);
    }

    [Property(MaxTest = 100)]
    public Property Means_keep_the_laws_of_the_cuts_at_every_scale() =>
        Prop.ForAll(OnOneAxis, Any.Gap(60), Any.Gap(60), (drawn, xDown, yDown) =>
        {
            // max + min and x + y have the same cuts, and (−x)·y is the mirror image of x·y.
            var (shapes, axis) = drawn;
            var (x, y) = (shapes[0] - (axis.Origin + axis.Unit * xDown), shapes[1] - (axis.Origin + axis.Unit * yDown));
            var size = x.Cut(0.01).Hull(y.Cut(0.01)).Magnitude;
            var tolerance = 1e-8 * size + 1e-13 * axis.Origin;
            Near.Equal(
                x.ExpectedValue(0.3) + y.ExpectedValue(0.3),
                FuzzyNumber.Max(x, y).ExpectedValue(0.3) + FuzzyNumber.Min(x, y).ExpectedValue(0.3),
                tolerance
            );
            Near.Equal((x * y).ExpectedValue(0.3), -(-x * y).ExpectedValue(0.7), tolerance * size);
        });

    [Fact]
    public void Rounding_in_an_operand_that_is_outweighed_costs_no_accuracy()
    {
        var small = new PowerShape(1e12, 1e12, 1e12, 1e12 + 1, 1, 2) - 1e12;
        Near.Relative(2 + 1.0 / 3, FuzzyNumber.Max(small, new PowerShape(2, 2, 2, 3, 1, 2)).ExpectedInterval().High, 1e-10);
        Near.Equal(1e-9 / 3, (new PowerShape(0, 0, 0, 1, 1, 2) * 1e-9).ExpectedInterval().High, 1e-19);
    }

    [Fact]
    public void A_result_can_be_a_demand() =>
        Near.Relative(
            (1 + 3 * 2.0 / 3) * (3 + 3 * 2.0 / 3),
            new Catalogue([new Product("visitors × rate", 10, 15, Small * new Triangle(3, 6, 9))]).Plan().Products[0].Order
        );

    [Fact]
    public void What_has_no_fuzzy_result_is_an_error()
    {
        Errors.Are(() => Small / new Triangle(-1, 1, 2), "divisor is [-1, 2]: must not include 0");
        Errors.On(() => 1 / new Triangle(0, 1, 2), "divisor");
        Errors.Are(() => Small / 0, "divisor is 0: must not be 0");
        Errors.On(() => Small / double.NaN, "divisor");
        Errors.On(() => Small * double.NaN, "factor");
        Assert.All([Small, -Small, Curved, Trapezoid.Between(0, 2), Trapezoid.Between(-2, 0)], number =>
            Errors.On(() => number * 1e100, "result")
        );
        Errors.On(() => Curved * 1.5e99 + Curved * 1.5e99, "result");
        Errors.Are(
            () => Small.Map(x => (x - 3) * (x - 3)),
            "monotone is not so on [1, 7]: must be finite, and only rise or only fall"
        );
        Errors.On(() => Small.Map(x => Math.Log(x - 1)), "monotone");
        Errors.On(() => Small.Map(x => Math.Log(7 - x)), "monotone");
        Errors.On(() => Small.Map(null!), "monotone");
        Assert.Equal(new Interval(2, 7), Small.Map(x => Math.Max(x, 2)).Support);
        Assert.Equal(new Interval(-7, -2), Small.Map(x => -Math.Max(x, 2)).Support);
    }

    /// <summary>A demand, and how far to move it down, so that it may hold 0 or lie below it.</summary>
    private static Arbitrary<(FuzzyNumber Shape, int Down)> Signed =>
        Any.From(Generate.AnyShape(Axis.Whole), Shrink.Shape).Zip(Any.Of(0, 20, 200));

    /// <summary>A curved shape and any other on one axis, with the axis.</summary>
    private static Arbitrary<(FuzzyNumber[] Shapes, Axis Axis)> OnOneAxis =>
        Any.From(
            from axis in Generate.AnyAxis
            from curved in Generate.Curved(axis)
            from other in Generate.AnyShape(axis)
            select (Shapes: new[] { curved, other }, Axis: axis),
            drawn => Shrink.Each(drawn.Shapes, Shrink.Shape).Select(shapes => (shapes, drawn.Axis))
        );
}
