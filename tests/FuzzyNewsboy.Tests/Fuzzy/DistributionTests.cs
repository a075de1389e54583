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
    public void Membership_is_twice_the_nearer_tail() =>
        Near.Equal(
            [2 * 0.15865525393145705, 1, 2 * 0.02275013194817921],
            new double[] { 90, 100, 120 }.Select(new NormalShape(100, 10).Membership),
            1e-15
        );

    [Fact]
    public void No_mass_lies_beyond_a_cut() =>
        Assert.All<FuzzyNumber>([new NormalShape(100, 10), new LogNormalShape(4, 0.1)], shape =>
        {
            var (low, high) = shape.Support;
            Near.Equal(1, shape.ExpectedLeftover(low + 0.01) / (0.01 * shape.CredibilityAtMost(low + 0.005)), 1e-4);
            Near.Equal(1, shape.ExpectedShortage(high - 0.01) / (0.01 * shape.Membership(high - 0.005) / 2), 1e-4);
        });

    [Fact]
    public void A_discrete_tail_moves_to_the_last_value()
    {
        var shape = new DiscreteShape(new Geometric(0.05));
        var last = shape.Support.High;
        Near.Equal(1, shape.Membership(last) / 2 / Math.Pow(0.95, last - 1), 0.05);
    }

    [Fact]
    public void A_narrow_distribution_may_lie_far_from_zero()
    {
        Near.Equal(1e9, new ContinuousShape(new Normal(1e9, 1)).ExpectedValue(), 1e-5);
        Near.Relative(2e6 + 2.5, new DiscreteShape(new DiscreteUniform(2_000_000, 2_000_005)).ExpectedValue());
        Near.Relative(1e9, new PoissonShape(1e9).ExpectedValue());
    }

    [Fact]
    public void A_distribution_is_asked_nothing_outside_its_range_or_far_in_its_tail()
    {
        Near.Relative(6, new ContinuousShape(new Patchy(4, 8, x => x is > 4 and < 8)).ExpectedValue(), 1e-9);
        Near.Relative(6, new ContinuousShape(new Patchy(4, double.PositiveInfinity, x => x < 100)).ExpectedValue(), 1e-9);
        Near.Relative(5.5, new DiscreteShape(new PatchyDie(3, 8, x => x is >= 3 and < 8)).ExpectedValue());
        Near.Relative(5.5, new DiscreteShape(new PatchyDie(3, int.MaxValue, x => x < 100)).ExpectedValue());
    }

    [Fact]
    public void A_distribution_that_cannot_be_computed_says_so()
    {
        Assert.Equal(
            "The distribution function of patchy cannot be computed.",
            Assert.Throws<AccuracyException>(() => new ContinuousShape(new Patchy(4, 8, x => x < 7))).Message
        );
        Assert.Equal(
            "The probabilities of patchy cannot be computed.",
            Assert.Throws<AccuracyException>(() => new DiscreteShape(new PatchyDie(3, 8, _ => true, faceless: 5))).Message
        );
    }

    [Fact]
    public void What_cannot_be_cut_accurately_is_refused()
    {
        Errors.On(() => new ContinuousShape(new Cauchy(1e9, 1)), "distribution");
        Errors.On(() => new ContinuousShape(new Pareto(1, 0.1)), "distribution");
        Errors.Are(
            () => new ContinuousShape(new Pareto(1, 2)),
            ContinuousShape.Create(new Pareto(1, 2)),
            "distribution is Pareto(xm = 1, α = 2): has too heavy a tail to be cut with an error below 1e-8"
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

    /// <summary>Uniform from 4 to 8. It claims the given range, and gives NaN wherever it is not sound.</summary>
    private sealed class Patchy(double least, double most, Func<double, bool> isSound)
        : ContinuousUniform(4, 8),
            IContinuousDistribution
    {
        double IContinuousDistribution.Minimum => least;

        double IContinuousDistribution.Maximum => most;

        double IUnivariateDistribution.CumulativeDistribution(double x) => isSound(x) ? CumulativeDistribution(x) : double.NaN;

        public override string ToString() => "patchy";
    }

    /// <summary>Uniform on 3 to 8. It claims the given range, throws wherever it is not sound, and may lack a face.</summary>
    private sealed class PatchyDie(int least, int most, Func<double, bool> isSound, int? faceless = null)
        : DiscreteUniform(3, 8),
            IDiscreteDistribution
    {
        int IDiscreteDistribution.Minimum => least;

        int IDiscreteDistribution.Maximum => most;

        double IUnivariateDistribution.CumulativeDistribution(double x) =>
            isSound(x) ? CumulativeDistribution(x) : throw new ArgumentOutOfRangeException(nameof(x));

        double IDiscreteDistribution.Probability(int k) => k == faceless || !isSound(k) ? double.NaN : Probability(k);

        public override string ToString() => "patchy";
    }
}
