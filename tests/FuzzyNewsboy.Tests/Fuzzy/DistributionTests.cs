using MathNet.Numerics.Distributions;

namespace FuzzyNewsboy.Tests;

public class DistributionTests
{
    private static readonly Dictionary<string, IContinuousDistribution> Continuous = new()
    {
        ["gamma"] = new Gamma(3, 0.1),
        ["weibull"] = new Weibull(0.7, 40),
        ["uniform"] = new ContinuousUniform(400, 600),
        ["pareto"] = new Pareto(10, 4),
        ["beta"] = new Beta(2, 5),
    };

    private static readonly Dictionary<string, IDiscreteDistribution> Discrete = new()
    {
        ["binomial"] = new Binomial(0.3, 400),
        ["geometric"] = new Geometric(0.05),
        ["die"] = new DiscreteUniform(1, 6),
        ["poisson"] = new Poisson(3),
    };

    public static TheoryData<string> ContinuousNames => [.. Continuous.Keys];

    public static TheoryData<string> DiscreteNames => [.. Discrete.Keys];

    [Theory]
    [MemberData(nameof(ContinuousNames))]
    public void A_continuous_distribution_keeps_its_mean_and_quantiles(string name)
    {
        var (source, shape) = (Continuous[name], Errors.Valid(ContinuousShape.Create(Continuous[name])));
        Near.Equal(source.Mean, shape.ExpectedValue(), 1e-8 * source.Mean);
        Assert.All([0.01, 0.3, 0.5, 0.9], level =>
            Near.Equal(level, source.CumulativeDistribution(shape.Quantile(level)), 1e-12)
        );
        Near.Equal(source.CumulativeDistribution(source.Mean), shape.CredibilityAtMost(source.Mean), 1e-14);
    }

    [Theory]
    [MemberData(nameof(DiscreteNames))]
    public void A_discrete_distribution_keeps_its_mean_and_steps(string name)
    {
        var (source, shape) = (Discrete[name], Errors.Valid(DiscreteShape.Create(Discrete[name])));
        var middle = Math.Round(source.Mean);
        Near.Relative(source.Mean, shape.ExpectedValue(), 1e-10);
        Near.Equal(source.CumulativeDistribution(middle), shape.CredibilityAtMost(middle + 0.5), 1e-12);
        Assert.Equal(middle, shape.Quantile(source.CumulativeDistribution(middle) - 1e-9));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1e-20)]
    [InlineData(0.3)]
    [InlineData(50)]
    [InlineData(1e7 + 0.5)]
    public void A_Poisson_shape_keeps_its_mean(double mean)
    {
        var shape = Errors.Valid(PoissonShape.Create(mean));
        Near.Equal(mean, shape.ExpectedValue(), 1e-12 * mean);
        Near.Equal(Math.Exp(-mean), shape.CredibilityAtMost(0), 1e-15);
        Assert.Equal(mean, shape.Mean);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(0.2)]
    [InlineData(1.5)]
    [InlineData(4)]
    public void Cutting_a_lognormal_tail_keeps_its_mean(double sigma)
    {
        var shape = Errors.Valid(LogNormalShape.Create(3, sigma));
        Near.Relative(Math.Exp(3 + sigma * sigma / 2), shape.ExpectedValue(), 1e-11);
        Near.Relative(Math.Exp(3 + sigma * (7 + sigma)), shape.Support.High, 1e-9);
        Assert.Equal((3, sigma), (shape.Mu, shape.Sigma));
    }

    [Fact]
    public void Mass_below_zero_moves_to_zero()
    {
        var halfNormal = Errors.Valid(NormalShape.Create(0, 10));
        Near.Relative(10 / Math.Sqrt(2 * Math.PI), halfNormal.ExpectedValue(), 1e-11);
        Assert.Equal(
            (0, 0.5, 0, 10),
            (halfNormal.Support.Low, halfNormal.CredibilityAtMost(0), halfNormal.Mean, halfNormal.StandardDeviation)
        );
        Near.Equal(2 * 0.15865525393145705, Assert.Single(new NormalShape(10, 10).Kinks), 1e-15);
        Near.Equal(2 * 0.15865525393145705, Assert.Single(new NormalShape(-10, 10).Kinks), 1e-15);
        Assert.Empty(new NormalShape(100, 10).Kinks);
        Assert.Empty(new NormalShape(-100, 10).Kinks);
        Near.Relative(new NormalShape(5, 10).ExpectedValue(), new ContinuousShape(new Normal(5, 10)).ExpectedValue(), 1e-9);
        Near.Relative(1, new DiscreteShape(new DiscreteUniform(-2, 3)).ExpectedValue());
    }

    [Fact]
    public void What_cannot_be_cut_accurately_is_refused()
    {
        Errors.On(() => new ContinuousShape(new Cauchy(1e9, 1)), "distribution");
        Errors.On(() => new ContinuousShape(new Pareto(1, 0.1)), "distribution");
        Assert.EndsWith(
            "has too heavy a tail to be cut with an error below 1e-8",
            ContinuousShape.Create(new Pareto(1, 2)).FailAsEnumerable().Single().ToString(),
            StringComparison.Ordinal
        );
        Errors.Are(
            () => new DiscreteShape(new DiscreteUniform(0, 1_000_000)),
            "distribution is DiscreteUniform(Lower = 0, Upper = 1000000): must spread over at most a million values; use a continuous one"
        );
        Errors.Are(
            () => new PoissonShape(2e9),
            PoissonShape.Create(2e9),
            "mean is 2000000000: must be between 0 and 1e9; above that, use a normal distribution"
        );
        Errors.On(() => new PoissonShape(-1), "mean");
        Errors.Are(() => new NormalShape(1, -1), NormalShape.Create(1, -1), "standardDeviation is -1: must be at least 0");
        Errors.Are(
            () => new LogNormalShape(500, 80),
            LogNormalShape.Create(500, 80),
            "mu is 500: must be between -100 and 100: it is the mean of the logarithm",
            "sigma is 80: must be between 0 and 4: it is the standard deviation of the logarithm"
        );
        Errors.On(() => new LogNormalShape(-101, -1), "mu", "sigma");
        Assert.All([-100.0, 100], mu => Assert.Equal(Math.Exp(mu), new LogNormalShape(mu, 1).Core.Low));
    }
}
