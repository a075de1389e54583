using FuzzyNewsboy.Laws;
using MathNet.Numerics.Distributions;

namespace FuzzyNewsboy.Tests;

/// <summary>The shapes that are given by a mean and a standard deviation.</summary>
public class MomentShapeTests
{
    public static TheoryData<double, double> Moments =>
        new()
        {
            { 0, 0 },
            { 7, 0 },
            { 50, 8 },
            { 10, 10 },
            { 0.05, 0.5 },
            { 1, 30 },
            { 1000, 31.6 },
            { 1000, 31.7 },
            { 1e9, 1 },
            { 1, 3e-8 },
            { 1, 1e-17 },
            { 1e-200, 2e-200 },
            { 1e80, 1e79 },
        };

    /// <summary>The orders are those in NewsvendorModel.jl's tests.</summary>
    [Theory]
    [InlineData(30, 300, 4, 5.5, 0, 21.161165235)]
    [InlineData(0.9, 0.49, 10, 42, 0, 1.330443086)]
    [InlineData(40, 39.2, 28, 45, 27, 52.148105638)]
    public void Scarfs_rule_gives_the_published_order(double mean, double variance, double c, double p, double s, double order)
    {
        var product = new Product("p", c, p, new MeanSdShape(mean, Math.Sqrt(variance)), s);
        Near.Equal(order, product.BestOrder(), 1e-9);
        Near.Relative((p - c) * mean - Math.Sqrt(variance * (p - c) * (c - s)), product.Evaluate(order).Profit, 1e-9);
    }

    [Fact]
    public void Scarfs_rule_orders_nothing_when_demand_may_too_well_be_zero()
    {
        var demand = new MeanSdShape(10, 20);
        Near.Equal([0.8, 0.8], [demand.CredibilityAtMost(0), demand.CredibilityAtMost(24.9)], 1e-15);
        Assert.Equal((0, 0), (new Product("p", 1, 4, demand).BestOrder(), new Product("p", 1, 5, demand).BestOrder()));
        Near.Equal(25, demand.Quantile(0.8 + 1e-12), 1e-9);
    }

    /// <summary>Far out, Scarf's bound (√(σ² + d²) − d)/2 is σ²/4d, and that difference has no digits left.</summary>
    [Fact]
    public void Scarfs_tails_keep_their_digits()
    {
        var demand = new MeanSdShape(1e9, 1);
        Near.Equal([1, 1], [4e16 * demand.Membership(1e9 + 1e8) / 2, 4e16 * demand.Membership(1e9 - 1e8) / 2], 1e-12);
        Assert.Equal(1, new MeanSdShape(7, 0).CredibilityAtMost(7));
    }

    [Property]
    public void No_demand_with_that_mean_and_deviation_has_a_greater_shortage(NonEmptyArray<byte> days, byte stock)
    {
        double[] values = [.. days.Get.Select(day => (double)day)];
        var mean = values.Average();
        var worst = new MeanSdShape(mean, Math.Sqrt(values.Average(value => (value - mean) * (value - mean))));
        Near.AtMost(values.Average(value => Math.Max(0, value - stock)), worst.ExpectedShortage(stock), 1e-8 * mean);
    }

    [Theory]
    [MemberData(nameof(Moments))]
    [InlineData(1, 1000)]
    public void Scarfs_shape_keeps_its_mean_and_the_laws(double mean, double deviation)
    {
        var shape = Errors.Valid(MeanSdShape.Create(mean, deviation));
        Near.Equal(mean, shape.ExpectedValue(), 1e-9 * Math.Min(mean, deviation) + 1e-15 * mean);
        Assert.Empty(ShapeLaws.Check(shape));
    }

    [Theory]
    [MemberData(nameof(Moments))]
    public void A_gamma_keeps_its_mean_and_the_laws(double mean, double deviation)
    {
        var shape = Errors.Valid(GammaShape.Create(mean, deviation));
        Near.Equal(mean, shape.ExpectedValue(), 1e-10 * Math.Min(mean, deviation) + 1e-15 * mean);
        Assert.Empty(ShapeLaws.Check(shape));
    }

    [Theory]
    [InlineData(50, 8)]
    [InlineData(1, 30)]
    [InlineData(1e6, 100)]
    public void A_gamma_keeps_its_deviation(double mean, double deviation) =>
        Near.Relative(deviation, new GammaShape(mean, deviation).DistanceTo(Triangle.Crisp(mean)) / Math.Sqrt(2), 1e-9);

    [Fact]
    public void A_gamma_whose_deviation_is_its_mean_is_exponential()
    {
        var product = new Product("p", 1, 4, new GammaShape(10, 10));
        Near.Relative(10 * Math.Log(4), product.BestOrder());
        Near.Relative(30 - 10 * Math.Log(4), product.Evaluate(product.BestOrder()).Profit);
    }

    [Fact]
    public void A_negative_binomial_gives_the_known_order()
    {
        var demand = new NegativeBinomialShape(9, Math.Sqrt(22.5));
        Assert.Equal(12, new Product("p", 1, 4, demand).BestOrder());
        Assert.All(Enumerable.Range(0, 40), k => Near.Equal(NegativeBinomial.CDF(6, 0.4, k), demand.CredibilityAtMost(k), 1e-13));
    }

    [Theory]
    [InlineData(0, 0)]
    [InlineData(4, 2)]
    [InlineData(9, 4.7)]
    [InlineData(0.05, 1)]
    [InlineData(1e-12, 1e-5)]
    [InlineData(3, 10)]
    [InlineData(400, 60)]
    public void A_negative_binomial_keeps_its_moments_and_the_laws(double mean, double deviation)
    {
        var shape = Errors.Valid(NegativeBinomialShape.Create(mean, deviation));
        Near.Equal(mean, shape.ExpectedValue(), 1e-11 * mean);
        Near.Equal(deviation, shape.DistanceTo(Triangle.Crisp(mean)) / Math.Sqrt(2), 1e-9 * deviation);
        Assert.InRange(shape.EstimatedKinkCount - shape.Kinks.Count, 0, 2 + shape.Kinks.Count / 100);
        Assert.Empty(ShapeLaws.Check(shape));
    }

    [Fact]
    public void A_negative_binomial_with_the_least_deviation_is_Poisson() =>
        Near.Equal(0, new NegativeBinomialShape(5, Math.Sqrt(5)).DistanceTo(new PoissonShape(5)), 1e-7);

    [Fact]
    public void The_two_values_change_together()
    {
        Assert.Equal((new(2, 3), new(9, 3)), (new GammaShape(9, 3).With(mean: 2), new GammaShape(9, 1).With(null, 3)));
        Assert.Equal(new(0, 0), new MeanSdShape(9, 5).With(mean: 0, standardDeviation: 0));
        Assert.Equal(new(100, 12), new NegativeBinomialShape(9, 5).With(mean: 100, standardDeviation: 12));
        Assert.NotEqual(new(9, 6), new NegativeBinomialShape(9, 5));
        Errors.On(() => new NegativeBinomialShape(9, 5).With(mean: 100), "standardDeviation");
    }

    [Fact]
    public void Values_out_of_range_are_refused()
    {
        const string Deviation = "standardDeviation";
        Errors.Are(
            () => new MeanSdShape(0, 1),
            MeanSdShape.Create(0, 1),
            $"{Deviation} is 1: must be at most 1,000 times the mean, 0"
        );
        Errors.Are(
            () => new GammaShape(1, 31),
            GammaShape.Create(1, 31),
            $"{Deviation} is 31: must be at most 30 times the mean, 30"
        );
        Errors.Are(
            () => new NegativeBinomialShape(9, 2),
            NegativeBinomialShape.Create(9, 2),
            $"{Deviation} is 2: must be at least the square root of the mean, 3"
        );
        Errors.On(() => new MeanSdShape(-1, 1), "mean");
        Errors.On(() => new GammaShape(double.NaN, -1), "mean", Deviation);
        Errors.On(() => new NegativeBinomialShape(-1, double.NaN), "mean", Deviation);
        Errors.On(() => new GammaShape(-1, 1), "mean");
        Errors.Are(() => new NegativeBinomialShape(0, 1), $"{Deviation} is 1: must be at most the mean when that is 0, 0");
        Errors.Are(
            () => new NegativeBinomialShape(2e9, 1e5),
            "mean is 2000000000: must be between 0 and 1e9; above that, use a gamma"
        );
        Errors.Are(
            () => new NegativeBinomialShape(1e9, 1e6),
            $"{Deviation} is 1000000: must be small enough for the counts to fit in a million values; use a gamma"
        );
        Errors.On(() => new NegativeBinomialShape(1e6, 1e6), Deviation);
        Errors.On(() => new NegativeBinomialShape(0.5, 1e100), Deviation);
    }
}
