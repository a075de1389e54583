using System.Text.Json;
using MathNet.Numerics.Distributions;

namespace FuzzyNewsboy.Tests;

/// <summary>Each of Math.NET's distributions, at ordinary and extreme parameters, is right or is refused with a reason.</summary>
public class MathNetTests
{
    private const double Infinity = double.PositiveInfinity;
    private const string Heavy = "too heavy a tail";
    private const string Wide = "at most a million values";
    private const string Incomputable = "cannot be computed";

    /// <summary>With the mean and the standard deviation from the textbook formulas, not from Math.NET.</summary>
    private static readonly (IUnivariateDistribution Source, double Mean, double Deviation)[] Right =
    [
        (new Beta(2, 5), 0.2857142857142857, 0.1597191412),
        (new Beta(0.5, 0.5), 0.5, 0.3535533906),
        (new Beta(0.01, 0.01), 0.5, 0.4950737715),
        (new Beta(1e6, 1e6), 0.5, 0.0003535533022),
        (new Beta(1, 1e6), 9.999990000010001e-7, 9.99998e-7),
        (new Beta(Infinity, 1), 1, 0),
        (new BetaScaled(2, 5, 100, 50), 114.2857142857143, 7.985957062),
        (new BetaScaled(0.3, 0.4, 1e6, 10), 1000004.285714286, 3.795492367),
        (new Burr(100, 5, 2), 85.51674656924762, 24.79363737),
        (new Burr(1e6, 80, 3), 981580.3922707281, 17406.84505),
        (new Chi(3), 1.595769121605731, 0.6734396116),
        (new Chi(0.01), 0.01244707678578085, 0.09922232753),
        (new Chi(400), 19.98750391844893, 0.7068854999),
        (new Chi(1e12), 999999.9999997501, 0.7071067812),
        (new ChiSquared(4), 4, 2.828427125),
        (new ChiSquared(0.01), 0.01, 0.1414213562),
        (new ChiSquared(1e9), 1000000000, 44721.35955),
        (new ContinuousUniform(400, 600), 500, 57.73502692),
        (new ContinuousUniform(5, 5), 5, 0),
        (new ContinuousUniform(0, 1e-80), 5e-81, 2.886751346e-81),
        (new Erlang(3, 0.1), 30, 17.32050808),
        (new Erlang(1_000_000, 2), 500000, 500),
        (new Gamma(0.01, 1), 0.01, 0.1),
        (new Gamma(999, 1), 999, 31.60696126),
        (new Gamma(1e6, 1), 1000000, 1000),
        (new Gamma(1e18, 1e9), 1000000000, 1),
        (new Gamma(5, Infinity), 5, 0),
        (new Exponential(0.1), 10, 10),
        (new Exponential(1e40), 9.999999999999999e-41, 1e-40),
        (new Exponential(1e-40), 1e40, 1e40),
        (new FisherSnedecor(5, 20), 1.111111111111111, 0.842541716),
        (new FisherSnedecor(1e6, 1e6), 1.000002000004, 0.002000007),
        (new FisherSnedecor(0.1, 50), 1.041666666666667, 4.76362304),
        (new InverseGamma(8, 100), 14.28571428571429, 5.832118435),
        (new InverseGamma(1e6, 1e8), 100.0001000001, 0.1000002),
        (new InverseGaussian(100, 400), 100, 50),
        (new InverseGaussian(100, 3e4), 100, 5.773502692),
        (new InverseGaussian(100, 1), 100, 1000),
        (new Laplace(500, 10), 500, 14.14213562),
        (new Logistic(500, 10), 500, 18.13799364),
        (new Normal(500, 10), 500, 10),
        (new Laplace(1e9, 1), 1000000000, 1.414213562),
        (new Logistic(1e9, 1), 1000000000, 1.813799364),
        (new Normal(1e9, 1), 1000000000, 1),
        (new LogNormal(3, 0.5), 22.75989509352673, 12.12966646),
        (new LogNormal(200, 1e-4), 7.225973804255618e86, 7.225973822e82),
        (new Pareto(10, 6), 12, 2.449489743),
        (new Pareto(1e6, 1e3), 1001001.001001001, 1002.003506),
        (new Rayleigh(20), 25.06628274631001, 13.10272755),
        (new Rayleigh(1e90), 1.2533141373155e90, 6.551363776e89),
        (new SkewedGeneralizedError(500, 10, 0.3, 2), 500, 10),
        (new SkewedGeneralizedError(500, 10, -0.5, 1), 500, 10),
        (new SkewedGeneralizedT(500, 10, 0.3, 2, 8), 500, 10),
        (new SkewedGeneralizedT(500, 10, 0, 2, Infinity), 500, 10),
        (new StudentT(500, 10, Infinity), 500, 10),
        (new Stable(2, 0, 10, 500), 500, 14.14213562),
        (new StudentT(5000, 10, 8), 5000, 11.54700538),
        (new StudentT(5000, 10, 1e4), 5000, 10.00100015),
        (new StudentT(5000, 10, 1e12), 5000, 10),
        (new Triangular(400, 600, 450), 483.3333333333333, 42.49182928),
        (new Triangular(0, 1, 0), 0.3333333333333333, 0.2357022604),
        (new Triangular(3, 3, 3), 3, 0),
        (new TruncatedPareto(10, 2.5, 100), 16.19082025917734, 8.990440749),
        (new TruncatedPareto(1, 0.01, 1e9), 43866174.52704105, 141062502.1),
        (new Weibull(2, 30), 26.58680776358274, 13.89754126),
        (new Weibull(0.7, 40), 50.63294024229133, 74.04685602),
        (new Weibull(52, 1e6), 989259.1516694587, 24067.94484),
        (new Weibull(120, 500), 497.6290167185256, 5.286700069),
        (new Weibull(1e6, 1e-9), 9.999994227853241e-10, 1.282548153e-15),
        (new Bernoulli(0.3), 0.3, 0.4582575695),
        (new Bernoulli(0), 0, 0),
        (new Bernoulli(1), 1, 0),
        (new BetaBinomial(20, 2, 3), 8, 4.472135955),
        (new BetaBinomial(5000, 200, 300), 2000, 114.7765337),
        (new BetaBinomial(100, 0.01, 0.02), 33.33333333333334, 46.45583443),
        (new Binomial(0.3, 400), 120, 9.16515139),
        (new Binomial(0, 10), 0, 0),
        (new Binomial(1, 10), 10, 0),
        (new Binomial(0.5, 2_000_000_000), 1000000000, 22360.67977),
        (new Binomial(1e-9, 2_000_000_000), 2, 1.414213562),
        (new Categorical([1, 2, 0, 3]), 1.833333333333333, 1.213351648),
        (new Categorical([1e300, 1e300]), 0.5, 0.5),
        (new ConwayMaxwellPoisson(8, 1.5), 3.825978460122154, 1.635021842),
        (new ConwayMaxwellPoisson(1000, 1), 1000, 31.6227766),
        (new ConwayMaxwellPoisson(0.5, 0), 1, 1.414213562),
        (new DiscreteUniform(1, 6), 3.5, 1.707825128),
        (new DiscreteUniform(int.MaxValue - 3, int.MaxValue), 2147483645.5, 1.118033989),
        (new Geometric(0.05), 20, 19.49358869),
        (new Geometric(1), 1, 0),
        (new Geometric(1e-3), 1000, 999.4998749),
        (new Hypergeometric(100, 30, 20), 6, 1.842264746),
        (new Hypergeometric(100, 90, 95), 85.5, 0.6571287407),
        (new Hypergeometric(5000, 2000, 1500), 600, 15.87609556),
        (new Hypergeometric(20_000_000, 10_000_000, 10_000_000), 5000000, 1118.034017),
        (new NegativeBinomial(6, 0.4), 9, 4.74341649),
        (new NegativeBinomial(0.01, 0.01), 0.99, 9.949874371),
        (new NegativeBinomial(1e6, 0.5), 1000000, 1414.213562),
        (new NegativeBinomial(3, 1), 0, 0),
        (new Poisson(3), 3, 1.732050808),
        (new Poisson(1e-6), 1e-6, 0.001),
        (new Poisson(1e8), 100000000, 10000),
        (new Zipf(1.2, 100), 13.66306127964811, 20.80059147),
        (new Zipf(0.1, 20000), 9474.613206672346, 5863.864983),
    ];

    private static readonly (IUnivariateDistribution Source, string Reason)[] Refused =
    [
        (new Beta(1e10, 1e10), Incomputable),
        (new Burr(1, 1, 1), Heavy),
        (new Burr(10, 2, 1e6), Incomputable),
        (new Cauchy(100, 1), Heavy),
        (new ContinuousUniform(0, 1e200), Heavy),
        (new Exponential(0), Heavy),
        (new FisherSnedecor(1, 2), Heavy),
        (new Gamma(2, 0), Heavy),
        (new InverseGamma(1, 1), Heavy),
        (new InverseGaussian(100, 1e5), Incomputable),
        (new LogNormal(3, 5), Heavy),
        (new Normal(5, 0), Incomputable),
        (new Rayleigh(1e-170), Incomputable),
        (new SkewedGeneralizedError(500, 10, 0, 200), "neither its moments nor its density"),
        (new Stable(1.5, 0, 1, 100), Incomputable),
        (new Stable(0.5, 1, 1, 0), Heavy),
        (new StudentT(500, 10, 1), Heavy),
        (new TruncatedPareto(1e6, 80, 2e6), Incomputable),
        (new Weibull(0.2, 1), Heavy),
        (new Inherited(52, 1e6), "neither its moments nor its density"),
        (new BetaBinomial(2_000_000_000, 2, 3), Wide),
        (new BetaBinomial(10, Infinity, 1), Incomputable),
        (new ConwayMaxwellPoisson(1, 0), Wide),
        (new ConwayMaxwellPoisson(50, 0.1), Wide),
        (new DiscreteUniform(int.MinValue, int.MaxValue), "do not add up"),
        (new Geometric(1e-9), Wide),
        (new Geometric(1e-20), Wide),
        (new NegativeBinomial(3, 0), Wide),
        (new Poisson(1e13), Wide),
        (new Zipf(1, 2_000_000_000), Wide),
    ];

    public static TheoryData<int, string> RightRows => Rows(Right.Select(row => row.Source));

    public static TheoryData<int, string> RefusedRows => Rows(Refused.Select(row => row.Source));

    [Fact]
    public void Every_distribution_is_tried() =>
        Assert.Empty(
            typeof(Normal)
                .Assembly.GetExportedTypes()
                .Where(type => type.IsClass && type.IsAssignableTo(typeof(IUnivariateDistribution)))
                .Except(Right.Select(row => row.Source.GetType()))
                .Except(Refused.Select(row => row.Source.GetType()))
        );

    [Theory]
    [MemberData(nameof(RightRows))]
    public void An_accepted_distribution_has_its_mean_and_deviation(int row, string name)
    {
        var (source, mean, deviation) = Right[row];
        var shape = Errors.Valid(Create(source));
        Near.Equal(mean, shape.ExpectedValue(), 1e-9 * deviation + 1e-14 * mean, name);

        // Each end of the cut is half of the distribution. A cut tail takes more from the deviation than from the mean.
        Near.Equal(deviation, shape.DistanceTo(Triangle.Crisp(mean)) / Math.Sqrt(2), 1e-6 * deviation + 1e-14 * mean, name);
        Assert.Equal(shape, JsonSerializer.Deserialize<FuzzyNumber>(JsonSerializer.Serialize(shape)));
    }

    [Theory]
    [MemberData(nameof(RefusedRows))]
    public void A_refusal_is_returned_with_its_reason(int row, string name)
    {
        var error = Assert.Single(Create(Refused[row].Source).FailAsEnumerable());
        Assert.Equal(("distribution", name), (error.Field, error.Value));
        Assert.Contains(Refused[row].Reason, error.Problem);
    }

    [Fact]
    public void A_missing_distribution_is_an_error()
    {
        Errors.Are(() => new ContinuousShape(null!), ContinuousShape.Create(null!), "distribution is null: must be given");
        Errors.Are(() => new DiscreteShape(null!), DiscreteShape.Create(null!), "distribution is null: must be given");
    }

    [Fact]
    public void A_shape_takes_another_distribution()
    {
        var (continuous, discrete) = (new ContinuousShape(new Weibull(2, 30)), new DiscreteShape(new Bernoulli(0.5)));
        Near.Relative(8, (continuous with { Distribution = new Exponential(0.125) }).ExpectedValue(), 1e-10);
        Near.Relative(8, (discrete with { Distribution = new Poisson(8) }).ExpectedValue(), 1e-10);
        Assert.NotEqual(continuous, continuous with { Distribution = new Weibull(2, 31) });
        Errors.On(() => continuous with { Distribution = new Cauchy() }, "distribution");
    }

    /// <summary>The references are the finite series for even degrees of freedom, summed to 70 digits.</summary>
    [Theory]
    [InlineData(8, 1e-9, 0.500000000386699)]
    [InlineData(8, -2.5, 0.018471018856812054)]
    [InlineData(30000, 0.9, 0.8159362625738247)]
    [InlineData(30000, 1.5, 0.933187537113707)]
    [InlineData(30002, 1.5, 0.9331875374644558)]
    [InlineData(1000000, -0.01, 0.49601064468277384)]
    [InlineData(1000000, 3, 0.9986500687292891)]
    public void Students_t_keeps_its_digits(double freedom, double t, double below) =>
        Near.Equal(below, new ContinuousShape(new StudentT(100, 1, freedom)).CredibilityAtMost(100 + t), 1e-10);

    private static LanguageExt.Validation<InputError, FuzzyNumber> Create(IUnivariateDistribution source) =>
        source is IContinuousDistribution continuous
            ? ContinuousShape.Create(continuous).Map(FuzzyNumber (shape) => shape)
            : DiscreteShape.Create((IDiscreteDistribution)source).Map(FuzzyNumber (shape) => shape);

    private static TheoryData<int, string> Rows(IEnumerable<IUnivariateDistribution> sources)
    {
        TheoryData<int, string> rows = [];
        foreach (var source in sources)
            rows.Add(rows.Count, $"{source}");
        return rows;
    }

    /// <summary>Has Math.NET's overflow, but is not of a type that we mend.</summary>
    private sealed class Inherited(double shape, double scale) : Weibull(shape, scale);
}
