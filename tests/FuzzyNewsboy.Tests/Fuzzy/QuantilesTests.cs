using FuzzyNewsboy.Laws;

namespace FuzzyNewsboy.Tests;

public class QuantilesTests
{
    [Fact]
    public void The_outer_segments_carry_on_to_the_ends()
    {
        var demand = new Quantiles([(0.5, 1000), (0.1, 850), (0.9, 1150)]);
        Assert.Equal([(0.1, 850), (0.5, 1000), (0.9, 1150)], demand.Points);
        Near.Equal(0, demand.DistanceTo(new Triangle(812.5, 1000, 1187.5)), 1e-12);
        Assert.Equal((850, 1000, 1150), (demand.Quantile(0.1), demand.Quantile(0.5), demand.Quantile(0.9)));
        Assert.Equal([0.2], demand.Kinks);
        Assert.False(demand.IsCurved);
    }

    [Theory]
    [InlineData(0.1, 0.2)]
    [InlineData(0.7, 0.95)]
    [InlineData(0, 1)]
    public void Two_points_on_either_side_of_the_median_give_a_uniform_demand(double first, double second) =>
        Near.Equal(
            0,
            new Quantiles([(first, 10 + 100 * first), (second, 10 + 100 * second)]).DistanceTo(new Triangle(10, 60, 110)),
            1e-12
        );

    [Theory]
    [InlineData(-20, 0.2, 32)]
    [InlineData(-80, 0.8, 2)]
    [InlineData(-200, 1, 0)]
    public void Mass_below_zero_moves_to_zero(double start, double atZero, double mean)
    {
        var demand = new Quantiles([(0.25, start + 25), (0.9, start + 90)]);
        Near.Equal([0, atZero, mean], [demand.Support.Low, demand.CredibilityAtMost(0), demand.ExpectedValue()], 1e-13);
        Assert.Empty(ShapeLaws.Check(demand));
    }

    [Fact]
    public void A_repeated_value_has_all_the_mass_between_its_levels()
    {
        var demand = new Quantiles([(0.1, 0), (0.6, 0), (0.6001, 1), (0.9, 1), (0.95, 2)]);
        Assert.Equal([0, 0, 1, 1], new[] { 0.3, 0.6, 0.7, 0.9 }.Select(level => demand.Quantile(level)));
        Near.Equal([0.6, 0.9], [demand.CredibilityAtMost(0), demand.CredibilityAtMost(1)], 1e-15);
        Near.Relative(0.0001 / 2 + 0.2999 + 0.1 * 2, demand.ExpectedValue());
        Assert.Empty(ShapeLaws.Check(demand));
        Assert.Equal(default, new Quantiles([(0.1, 0), (0.9, 0)]).Support);
    }

    [Fact]
    public void Points_that_are_no_distribution_are_refused()
    {
        Errors.Are(() => new Quantiles([(0.5, 1)]), Quantiles.Create([(0.5, 1)]), "points is 1: must be two or more in number");
        Errors.Are(() => new Quantiles(null!), Quantiles.Create(null!), "points is null: must be given");
        Errors.Are(
            () => new Quantiles([(0.1, 5), (0.5, 4), (0.5, 4), (90, 7)]),
            "value is 4: must be at least the value at the level below, 5",
            "level is 0.5: must be given only once",
            "level is 90: must be between 0 and 1"
        );
        Errors.On(() => new Quantiles([(0.1, double.NaN), (double.NaN, 1)]), "level", "value");
        Errors.On(() => new Quantiles([(0, 0), (1e-200, 1)]), "the value at level 1");
    }

    [Fact]
    public void Two_are_equal_when_their_points_are()
    {
        var demand = new Quantiles([(0.1, 5), (0.9, 7)]);
        Assert.Equal(demand, new Quantiles([(0.9, 7), (0.1, 5)]));
        Assert.NotEqual(demand, new Quantiles([(0.1, 5), (0.9, 8)]));
        Assert.False(demand.Equals(null));
    }

    [Fact]
    public void A_given_point_comes_back_to_the_bit()
    {
        Assert.Equal(new Interval(0.1, 0.3), new Quantiles([(0, 0.1), (0.3, 0.2), (1, 0.3)]).Support);
        Assert.Equal(0.1, new Quantiles([(0, 0.1), (0.3, 1e9)]).Support.Low);
        Assert.Equal(0.9, new Quantiles([(0.2, 0.2), (1, 0.9)]).Support.High);
    }

    [Fact]
    public void A_level_next_to_1_keeps_its_digits() =>
        Assert.Equal([Math.Pow(2, -51)], new Quantiles([(0, 0), (0.5, 1), (1 - Math.Pow(2, -52), 2), (1, 3)]).Kinks);
}
