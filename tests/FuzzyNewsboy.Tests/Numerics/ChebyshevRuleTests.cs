namespace FuzzyNewsboy.Tests;

public class ChebyshevRuleTests
{
    [Fact]
    public void A_polynomial_of_its_degree_has_an_exact_mean_and_slopes()
    {
        var rule = new ChebyshevRule(8);
        var (samples, slopes) = (Array.ConvertAll(rule.Nodes, x => 1 + x + Math.Pow(x, 8)), Vectors.Of(9, _ => 7));
        rule.Differentiate(samples, slopes);
        Near.Equal([0, 0.5 - Math.Sqrt(0.125), 0.5, 1], [rule.Nodes[0], rule.Nodes[2], rule.Nodes[4], rule.Nodes[8]], 1e-15);
        Near.Equal(1.5 + 1 / 9.0, rule.Mean(samples), 1e-15);
        Near.Equal(Array.ConvertAll(rule.Nodes, x => 1 + 8 * Math.Pow(x, 7)), slopes, 1e-12);
    }

    [Theory]
    [InlineData(5, 0)]
    [InlineData(6, 1)]
    [InlineData(7, 1)]
    [InlineData(8, 1)]
    public void The_error_is_the_size_of_the_last_three_coefficients(int degree, double error) =>
        Near.Equal(error, new ChebyshevRule(8).Error(Vectors.Of(9, j => Math.Cos(Math.PI * j * degree / 8))), 1e-14);
}
