using MathNet.Numerics.Distributions;

namespace FuzzyNewsboy.Tests;

public class MeasureTests
{
    [Fact]
    public void The_measures_match_the_FuzzyNumbers_tutorial()
    {
        var number = new Tutorial();
        Near.Equal(-4.058824, number.ExpectedInterval().Low, 5e-7);
        Near.Equal(8.8, number.ExpectedInterval().High, 1e-9);
        Near.Equal(2.370588, number.ExpectedValue(), 5e-7);
        Near.Equal(-0.8441176, number.ExpectedValue(0.25), 5e-8);
        Near.Equal(1.736177, number.Value(), 5e-7);
        Near.Equal(5.197157, number.Ambiguity(), 5e-7);
    }

    [Fact]
    public void Exceedance_matches_the_FuzzyNumbers_tutorial()
    {
        Triangle first = new(0.2, 1, 2.8),
            second = new(0, 1.8, 2.2);
        Near.Equal(0.7777778, first.PossibilityOfExceeding(second), 5e-8);
        Near.Equal(0.3846154, first.NecessityOfExceeding(second), 5e-8);
        Near.Relative(2.0 / 9, second.NecessityOfStrictlyExceeding(first));
        Near.Relative(7.0 / 18, first.CredibilityOfExceeding(second));
        Near.Relative(11.0 / 18, second.CredibilityOfExceeding(first));
        Assert.Equal(
            (0, 0, 1),
            (
                first.PossibilityOfExceeding(second + 5),
                first.NecessityOfExceeding(second + 5),
                (first + 5).NecessityOfExceeding(second)
            )
        );
        Assert.Equal(
            (1, 1),
            (
                Triangle.Crisp(1).PossibilityOfExceeding(Triangle.Crisp(1)),
                Triangle.Crisp(1).NecessityOfExceeding(Triangle.Crisp(1))
            )
        );
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1e9)]
    public void A_trapezoid_has_the_textbook_measures(double shift)
    {
        var (number, tolerance) = (new Trapezoid(1, 3, 4, 10) + shift, 1e-12 + 1e-15 * shift);
        Near.Equal(shift + 3.5 + 4.0 / 6, number.Value(), tolerance);
        Near.Equal(0.5 + 8.0 / 6, number.Ambiguity(), tolerance);
        Near.Equal(5, number.Width(), tolerance);
        Near.Equal(shift + (1 * 7.0 / 3 + 1 * 3.5 + 3 * 6) / 5, number.Centroid(), tolerance);
        Near.Equal(Math.Sqrt(4.0 / 3 + 19), number.DistanceTo(Triangle.Crisp(shift + 3)), 10 * tolerance);
        Assert.Equal((shift, 0), (Triangle.Crisp(shift).Centroid(), number.DistanceTo(number)));
    }

    [Fact]
    public void A_distance_to_many_steps_is_exact_from_either_side()
    {
        // Each sample is one end of the cut over 1/1000 of the levels.
        var (steps, zero) = (new Samples(Enumerable.Range(1, 2000).Select(k => (double)k)), Triangle.Crisp(0));
        Assert.All([steps.DistanceTo(zero), zero.DistanceTo(steps)], distance =>
            Near.Relative(Math.Sqrt(2000.0 * 2001 * 4001 / 6 / 1000), distance)
        );
    }

    [Theory]
    [InlineData(double.NegativeInfinity, 450, 0.5, 0)]
    [InlineData(double.NegativeInfinity, 575, 1, 0.75)]
    [InlineData(575, double.PositiveInfinity, 0.25, 0)]
    [InlineData(450, 575, 1, 0.5)]
    [InlineData(400, 600, 1, 1)]
    [InlineData(700, 800, 0, 0)]
    public void An_event_has_a_possibility_necessity_and_credibility(
        double low,
        double high,
        double possibility,
        double necessity
    )
    {
        var (number, range) = (new Triangle(400, 500, 600), new Interval(low, high));
        Near.Equal(possibility, number.PossibilityOf(range), 1e-14);
        Near.Equal(necessity, number.NecessityOf(range), 1e-14);
        Near.Equal((possibility + necessity) / 2, number.CredibilityOf(range), 1e-14);
    }

    [Fact]
    public void An_event_includes_its_ends() => Assert.Equal(1, Trapezoid.Between(1, 2).NecessityOf(new Interval(1, 2)));

    private sealed record Tutorial : FuzzyNumber
    {
        protected override Interval CutAt(double alpha) =>
            new(
                -5 + 8 * (alpha is 0 or 1 ? alpha : Bisection.Last(1, x => Beta.CDF(0.4, 3, x) <= alpha)),
                6 + 14 * Math.Pow(1 - alpha, 4)
            );
    }
}
