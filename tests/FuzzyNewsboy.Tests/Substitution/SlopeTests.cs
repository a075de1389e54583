using static FuzzyNewsboy.SubstitutionModel;

namespace FuzzyNewsboy.Tests;

/// <summary>The derivatives behind the quick pair search, against U itself and the search that needs none.</summary>
public class SlopeTests
{
    private static readonly FuzzyNumber[] Smooth =
    [
        new Triangle(400, 500, 600),
        new NormalShape(500, 60),
        new NormalShape(500, 300),
        new Quantiles([(0.1, 0), (0.2, 0), (0.3, 440), (0.5, 500), (0.6, 520), (0.7, 520), (0.9, 650), (1, 650)]),
        new GammaShape(500, 80),
    ];

    public static IEnumerable<object[]> Cases =>
        from premium in Enumerable.Range(0, Smooth.Length)
        from substitute in Enumerable.Range(0, Smooth.Length)
        from model in new[] { Independent, Correlated }
        select new object[] { premium, substitute, model };

    [Theory]
    [MemberData(nameof(Cases))]
    public void Slopes_and_curvatures_are_those_of_the_units(int premium, int substitute, SubstitutionModel model)
    {
        const double Q1 = 461.3,
            Q2 = 512.9,
            Step = 0.02;
        var pair = new Pair(new("a", 1, 3, Smooth[premium]), new("b", 1, 2, Smooth[substitute]), 0.7);
        var spill = new Spill(pair, new(model, Optimism: 0.4, Correlation: 0.3));
        var near = spill.UnitsNear(Q1, Q2)!.Value;
        Near.Relative(Units(0, 0), near.Value, 1e-10);
        Near.Equal((Units(1, 0) - Units(-1, 0)) / (2 * Step), near.X, 1e-7);
        Near.Equal((Units(0, 1) - Units(0, -1)) / (2 * Step), near.Y, 1e-7);
        Near.Equal((Units(1, 0) - 2 * Units(0, 0) + Units(-1, 0)) / (Step * Step), near.XX, 1e-6);
        Near.Equal((Units(0, 1) - 2 * Units(0, 0) + Units(0, -1)) / (Step * Step), near.YY, 1e-6);
        Near.Equal((Units(1, 1) - Units(1, -1) - Units(-1, 1) + Units(-1, -1)) / (4 * Step * Step), near.XY, 1e-6);

        double Units(int first, int second) => spill.Units(Q1 + first * Step, Q2 + second * Step);
    }

    [Property(MaxTest = 300, Arbitrary = [typeof(Pairs)])]
    public void The_tangent_plane_lies_above_the_concave_part_even_at_a_kink(Scenario s)
    {
        var (pair, spill) = (s.Pair, new Spill(s.Pair, s.Options.Assumptions));
        double[] firsts = [s.Orders[0], .. Landmarks(pair.Premium.Demand)],
            seconds = [s.Orders[1], .. Landmarks(pair.Substitute.Demand)];
        (double Q1, double Q2, double Value)[] points =
        [
            .. from q1 in firsts.Distinct()
            from q2 in seconds.Distinct()
            select (q1, q2, spill.Units(q1, q2) - pair.Tau * Shortage(pair.Premium, q1) - Shortage(pair.Substitute, q2)),
        ];
        foreach (var (q1, q2, value) in points.Where(_ => pair.Tau > 0))
        {
            if (spill.UnitsNear(q1, q2) is not { } near)
                continue;

            double x = near.X + pair.Tau * (1 - pair.Premium.Demand.CredibilityAtMost(q1, s.Optimism)),
                y = near.Y + 1 - pair.Substitute.Demand.CredibilityAtMost(q2, s.Optimism);
            Assert.All(points, to => Near.AtMost(to.Value, value + x * (to.Q1 - q1) + y * (to.Q2 - q2), 1e-9 * s.Quantity));
        }

        double Shortage(Product product, double order) => product.Demand.ExpectedShortage(order, s.Optimism);
        static double[] Landmarks(FuzzyNumber demand) => [demand.Support.Low, demand.Core.Low, demand.Cut(0.25).High];
    }

    [Property(MaxTest = 150, Arbitrary = [typeof(Pairs)])]
    public void Where_Newton_finds_a_peak_the_nested_search_finds_the_same_height(Scenario s)
    {
        var pair = Chains.ChainOf(s).Capped();
        var (relaxation, tolerance) = (new PairRelaxation(pair), 5e-11 * pair.Scale());
        if (s.Pair.Tau > 0 && ByNewton(pair, tolerance) is { } peak)
            Near.Equal(relaxation.ByNesting(tolerance).Bound, peak.Bound, 2 * tolerance + 1e-14 * s.Scale);
    }

    [Theory]
    [InlineData(0, Independent)]
    [InlineData(1, Independent)]
    [InlineData(1, Correlated)]
    [InlineData(4, Together)]
    public void Smooth_demands_need_no_nested_search(int shape, SubstitutionModel model)
    {
        Product[] products = [new("a", 10, 15, Smooth[shape]), new("b", 6, 10, Smooth[shape])];
        var pair = Chains.ChainOf(new Scenario(products, [new("a", "b", 0.7)], [0], 0.5, model)).Capped();
        var tolerance = 5e-11 * pair.Scale();
        Near.Equal(pair.Profit(new PairRelaxation(pair).ByNesting(tolerance).Peak), ByNewton(pair, tolerance)!.Bound, tolerance);
    }

    [Theory]
    [InlineData(1000, 3, 0.5)]
    [InlineData(10, 7, 0.2)]
    [InlineData(-2, 5, 0.9)]
    [InlineData(4, 0, 0.3)]
    public void A_normal_is_sampled_to_thirteen_digits(double mean, double deviation, double optimism)
    {
        var curve = new CredibilityCurve(new NormalShape(mean, deviation), optimism);
        var points = Vectors.Of(4000, k => mean + (k - 2000) * 0.0041 * deviation);
        var exact = Array.ConvertAll(points, curve.At);
        curve.Sample(points);
        Assert.All(exact, (phi, k) => Near.Equal(phi, points[k], 1e-13 * phi));
    }

    [Theory]
    [InlineData(700, 512.9)]
    [InlineData(461.3, 300)]
    [InlineData(581.3, 432.9)]
    public void Where_demands_that_move_together_never_overlap_all_is_flat(double premiumOrder, double substituteOrder)
    {
        var spill = new Spill(new Pair(new("a", 1, 3, Smooth[0]), new("b", 1, 2, Smooth[0]), 0.7), new(Together, 0.5));
        Assert.Equal(default, spill.UnitsNear(premiumOrder, substituteOrder)!.Value);
    }

    [Fact]
    public void Slopes_are_refused_where_a_side_is_too_steep_to_follow_or_demands_are_opposed()
    {
        var steep = new Product("b", 1, 2, new PowerShape(400, 500, 500, 600, 0.1, 0.1));
        Assert.Null(new Spill(new Pair(new("a", 1, 3, Smooth[1]), steep, 1), new(Independent, 0.5)).UnitsNear(450, 520));

        var opposed = new Spill(new Pair(Example.Premium, Example.Standard, 1), new(Opposed, 0.5));
        Assert.Equal((null, false), (opposed.UnitsNear(450, 700), opposed.SpillsItsMean));
    }

    [Theory]
    [InlineData(0.1)]
    [InlineData(60)]
    public void Units_keep_their_digits_on_a_side_too_steep_for_one_stretch(double exponent)
    {
        // The spill is sure to be 80, so U is the mean of min(80, leftover): the difference of two leftovers.
        var steep = new PowerShape(400, 500, 500, 600, exponent, exponent);
        var spill = new Spill(new Pair(new("a", 1, 3, Triangle.Crisp(80)), new("b", 1, 2, steep), 1), new(Independent, 0.5));
        Near.Relative(steep.ExpectedLeftover(530) - steep.ExpectedLeftover(450), spill.Units(0, 530), 1e-9);
    }

    [Theory]
    [InlineData(450, 0.5, 0.2 / 60)]
    [InlineData(450, 0.25, 0.3 / 60)]
    [InlineData(500, 0.5, 0.2 / 60)]
    [InlineData(520, 0.5, 0.2 / 130)]
    [InlineData(700, 0.5, 0)]
    public void A_density_is_the_lesser_of_its_two_sides_at_each_optimism(double x, double optimism, double density) =>
        Near.Equal(density, Smooth[3].DensityAt(x, optimism), 1e-9);

    [Fact]
    public void A_normal_that_is_cut_at_zero_has_a_break_there() =>
        Assert.Equal(3, new CredibilityCurve(new NormalShape(1, 2), 0.5).Breaks.Count(x => x < 1e-12));

    private static NewtonSearch.Peak? ByNewton(Network pair, double tolerance) =>
        new PairRelaxation(pair).ByNewton(pair.SeparateOrders(), tolerance, double.NegativeInfinity, new Tally(pair));
}
