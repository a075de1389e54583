namespace FuzzyNewsboy.Tests;

public class DemandEstimateTests
{
    [Theory]
    [InlineData(7, 7, 7, 7.0)]
    [InlineData(5, 25, 45, 40.0, 10.0, 30.0, 20.0)]
    [InlineData(5, 35, 65, 10.0, 20.0, 30.0, 40.0, 50.0, 9000.0)]
    [InlineData(0, 50, 150, 0.0, 100.0)]
    public void The_triangle_passes_through_the_quartiles(double low, double likely, double high, params double[] history) =>
        Assert.Equal(new Triangle(low, likely, high), DemandEstimate.FromHistory(history));

    [Fact]
    public void History_must_exist_and_not_be_negative()
    {
        Errors.Are(() => DemandEstimate.FromHistory([]), "observations is empty: must hold one value or more");
        Errors.On(() => DemandEstimate.FromHistory([1, -1, double.NaN]), "observations", "observations");
    }
}
