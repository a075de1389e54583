namespace FuzzyNewsboy.Tests;

/// <summary>What a shape of straight pieces answers from its outline alone.</summary>
public class OutlineTests
{
    /// <summary>Steps, plateaus at any level, and ends above 0 are all common.</summary>
    private static Arbitrary<(double X, double Membership)[]> Points =>
        Arb.From(
            from rising in Gen.Elements(0, 0.25, 0.5, 0.75, 1).ArrayOf().Resize(4)
            from falling in Gen.Elements(0, 0.25, 0.4, 0.75, 1).ArrayOf().Resize(4)
            from gaps in Gen.Choose(0, 3).ArrayOf(rising.Length + 1 + falling.Length)
            let levels = rising.Order().Append(1).Concat(falling.OrderDescending())
            select levels.Select((level, i) => (gaps.Take(i + 1).Sum() - 2.0, level)).ToArray()
        );

    [Property]
    public Property Points_come_back_as_they_were_given_however_the_shape_is_made() =>
        Prop.ForAll(Points, points =>
        {
            var shape = new PiecewiseLinear(points);
            PiecewiseLinear[] others = [PiecewiseLinear.Through(points), new PiecewiseLinear([(9, 1)]) with { Points = points }];
            Assert.All(others, other => Assert.Equal(shape, other));
            Assert.All(others.Append(shape), each => Assert.Equal(points, each.Points));
        });

    [Fact]
    public void Points_are_kept_where_the_outline_has_as_many_but_others()
    {
        (double, double)[] points = [(0, 0.5), (1, 1), (2, 1), (3, 1), (4, 0)];
        var shape = PiecewiseLinear.Through(points);
        points[2] = (2.5, 1);

        Assert.Equal([(0, 0), (0, 0.5), (1, 1), (3, 1), (4, 0)], shape.Outline.Points);
        Assert.Equal([(0, 0.5), (1, 1), (2, 1), (3, 1), (4, 0)], shape.Points);
    }

    [Fact]
    public void Points_in_a_span_are_checked()
    {
        Errors.On(() => PiecewiseLinear.Through([]), "membership");
        Errors.On(() => PiecewiseLinear.Through([(2, 1), (1, 0)]), "x");
    }

    [Fact]
    public void Missing_points_and_values_are_errors()
    {
        Errors.Are(() => new PiecewiseLinear(points: null!), PiecewiseLinear.Create(null!), "points is null: must be given");
        Errors.Are(() => new Samples(null!), Samples.Create(null!), "values is null: must be given");
    }

    [Property]
    public Property The_kinks_are_counted_exactly() =>
        Prop.ForAll(Points, points =>
        {
            var kinks = points.Select(point => point.Membership).Except([0, 1]).Order().ToArray();
            Assert.Equal(kinks.Length, new PiecewiseLinear(points).EstimatedKinkCount);
            Assert.Equal(kinks, new PiecewiseLinear(points).Kinks);
        });

    /// <summary>The points lie on whole numbers, so Φ is straight between each and the next.</summary>
    [Property]
    public Property The_density_is_the_lesser_slope_of_the_credibility() =>
        Prop.ForAll(Points, Any.Whole(-6, 30), Any.Of(0.5, 0, 0.25, 1), (points, halves, optimism) =>
        {
            var (shape, x) = (new PiecewiseLinear(points), halves / 2.0);
            double below = 4 * (Phi(x - 0.125) - Phi(x - 0.375)),
                above = 4 * (Phi(x + 0.375) - Phi(x + 0.125));
            var isJump = Phi(x) - Phi(x - 1e-12) > 1e-9;
            Near.Equal(isJump ? above : Math.Min(below, above), shape.DensityAt(x, optimism), 1e-7);

            double Phi(double at) => shape.CredibilityAtMost(at, optimism);
        });

    /// <summary>Differences of Φ would be good to nine digits at best, and here to two.</summary>
    [Theory]
    [InlineData(1, 0.75 * 0.5 / 2)]
    [InlineData(2.5, 0.75 * 0.5)]
    [InlineData(5, 0.25 / 4)]
    public void Inside_a_piece_the_density_is_exact_even_far_from_zero(double offset, double density)
    {
        var shape = new PiecewiseLinear([(1e9, 0), (1e9 + 2, 0.5), (1e9 + 3, 1), (1e9 + 7, 0)]);
        Assert.Equal(density, shape.DensityAt(1e9 + offset, optimism: 0.25));
    }

    [Fact]
    public void A_level_within_rounding_of_a_step_on_one_side_only_counts_as_on_it()
    {
        var rising = new PiecewiseLinear([(10, 0.3), (20, 0.3), (20, 1)]);
        var falling = new PiecewiseLinear([(10, 1), (10, 0.3), (20, 0.3)]);
        Assert.Equal((10, 10), (rising.Quantile(0.1 + 0.2, optimism: 0), falling.Quantile(0.7 + 1e-15, optimism: 1)));
    }

    [Fact]
    public void At_a_step_down_the_membership_is_the_higher_one_and_the_credibility_takes_the_step_in()
    {
        var shape = new PiecewiseLinear([(0, 0), (2, 1), (4, 0.75), (4, 0.25), (8, 0)]);
        Assert.Equal((0.75, 0.875), (shape.Membership(4), shape.CredibilityAtMost(4)));
    }

    [Theory]
    [InlineData(5)]
    [InlineData(500)]
    public void A_curve_follows_the_optimism_whether_or_not_it_is_kept(int count)
    {
        var shape = new Samples(Enumerable.Range(1, count).Select(k => (double)k * k));
        foreach (var optimism in new[] { 0.5, 0.25, 0.25, 0.5 })
        {
            var curve = shape.CurveAt(optimism);
            Near.Equal(shape.CredibilityAtMost(4, optimism), curve.Heights![Array.LastIndexOf(curve.Breaks, 4.0)], 1e-15);
            Assert.Equal(count > 5, ReferenceEquals(curve, shape.CurveAt(optimism)));
        }
    }
}
