namespace FuzzyNewsboy.Tests;

public class IncompleteGammaTests
{
    /// <summary>The references are power series summed to 70 digits.</summary>
    [Theory]
    [InlineData(0.01, 1e-40, 0.4003789804684684, 0.5996210195315316)]
    [InlineData(0.01, 5, 0.9999882464805873, 1.1753519412750848e-05)]
    [InlineData(39.0625, 50, 0.951670905065774, 0.048329094934225963)]
    [InlineData(1000, 800, 5.5014197761792284e-12, 0.9999999999944986)]
    [InlineData(1001, 800, 4.380028308896119e-12, 0.99999999999562)]
    [InlineData(1001, 1010, 0.6156755845505992, 0.3843244154494007)]
    [InlineData(1001, 1250, 0.9999999999998652, 1.347702735317072e-13)]
    [InlineData(1e6, 999000, 0.15865521357430365, 0.8413447864256963)]
    [InlineData(1e6, 1006000, 0.9999999989402603, 1.0597397352843812e-09)]
    public void Both_tails_of_a_gamma_keep_their_digits(double shape, double x, double below, double above)
    {
        var gamma = new IncompleteGamma(shape, Mean: shape);
        Near.Equal([1, 1], [gamma.Below(x) / below, gamma.Above(x) / above], 1e-10);
    }

    [Theory]
    [InlineData(0, 0)]
    [InlineData(10, 0)]
    [InlineData(1e4, 1)]
    [InlineData(double.PositiveInfinity, 1)]
    public void Far_out_all_the_mass_is_on_one_side(double x, double below)
    {
        var gamma = new IncompleteGamma(1001, Mean: 1001);
        Assert.Equal((below, 1 - below), (gamma.Below(x), gamma.Above(x)));
    }

    /// <summary>The references are mpmath's, at 60 digits.</summary>
    [Theory]
    [InlineData(1001, 1001, 12.620918129049699)]
    [InlineData(1001, 1100, 0.12749804562723574)]
    [InlineData(30, 25, 1.3623835539035666)]
    public void The_slope_keeps_its_digits(double shape, double x, double slope) =>
        Near.Equal(1, new IncompleteGamma(shape, Mean: shape).LogSlope(x) / slope, 1e-13);
}
