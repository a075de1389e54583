using MathNet.Numerics.Distributions;

namespace FuzzyNewsboy.Tests;

/// <summary>A distribution that is not Math.NET's own is believed only as far as its functions agree with each other.</summary>
public class ForeignDistributionTests
{
    private const string Unsupported = "neither its moments nor its density";

    public static TheoryData<double> Units => [1e-9, 1, 1e9];

    [Theory]
    [MemberData(nameof(Units))]
    public void Its_moments_alone_or_its_density_alone_bear_it_out_at_any_scale(double unit) =>
        Assert.All([new Humps(unit) { DensityTimes = double.NaN }, new Humps(unit) { MeanPlus = double.NaN }], humps =>
            Near.Equal([1.5, 5.5], Ends(new ContinuousShape(humps).ExpectedInterval()).Select(end => end / unit), 1e-9)
        );

    [Theory]
    [MemberData(nameof(Units))]
    public void An_error_in_the_seventh_digit_is_noticed_at_any_scale(double unit) =>
        Assert.All(
            [
                new Humps(unit) { DensityTimes = double.NaN, MeanPlus = 1e-6 },
                new Humps(unit) { DensityTimes = double.NaN, DeviationPlus = 1e-6 },
                new Humps(unit) { DensityTimes = 1 + 1e-6, MeanPlus = double.NaN },
            ],
            humps => IsRefused(ContinuousShape.Create(humps), Unsupported)
        );

    [Theory]
    [InlineData(0.2, 0.9)]
    [InlineData(7.5, 9)]
    public void So_is_a_density_where_the_distribution_function_has_none(double from, double to) =>
        IsRefused(ContinuousShape.Create(new Humps(1) { MeanPlus = double.NaN, Stray = new(from, to) }), Unsupported);

    [Fact]
    public void A_probability_that_fails_only_later_is_an_error_and_not_a_number()
    {
        var humps = new Humps(1);
        var shape = new ContinuousShape(humps);
        humps.IsBroken = true;

        var failure = Assert.Throws<AccuracyException>(() => shape.CredibilityAtMost(1.5));
        Assert.Equal("The distribution function of humps cannot be computed.", failure.Message);
    }

    [Fact]
    public void A_table_integrates_from_anywhere_in_a_tail()
    {
        Assert.True(ContinuousTable.Of(new ContinuousUniform(0, 10), out var table).Passed);
        Near.Equal([0.6, 0.4], [table.Leftover(4) - table.Leftover(2), table.Shortage(7) - table.Shortage(9)], 1e-12);
    }

    [Fact]
    public void A_type_derived_from_one_of_Math_NETs_is_asked_and_not_presumed() =>
        Assert.Equal([0.25, 0.75], new DiscreteShape(new NoPoisson()).Probabilities);

    [Theory]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(5)]
    [InlineData(6)]
    public void A_probability_that_the_distribution_function_does_not_have_is_refused_wherever_it_is(int count) =>
        IsRefused(DiscreteShape.Create(new LoadedDie(count, extra: 0.01)), "do not add up");

    [Theory]
    [InlineData(-0.5)]
    [InlineData(1)]
    public void So_is_one_that_is_no_probability(double extra) =>
        IsRefused(DiscreteShape.Create(new LoadedDie(3, extra)), "cannot be computed");

    [Fact]
    public void A_tail_below_1e_14_moves_to_the_last_count_kept()
    {
        var source = new Poisson(1000);
        var shape = new DiscreteShape(source);
        var (first, last) = ((int)shape.First, (int)shape.First + shape.Probabilities.Count - 1);
        double Sum(int from, int to) => Enumerable.Range(from, to - from + 1).Sum(source.Probability);

        Near.Equal([1, 1], [shape.Probabilities[0] / Sum(0, first), shape.Probabilities[^1] / Sum(last, 2000)], 1e-8);
        Assert.All([Sum(0, first - 1), Sum(last + 1, 2000)], beyond => Assert.InRange(beyond, 0, 1e-14));
        Assert.All([shape.Probabilities[0], shape.Probabilities[^1]], kept => Assert.InRange(kept, 1e-14, 2e-14));
    }

    [Fact]
    public void The_limit_of_a_million_values_is_on_those_that_are_kept()
    {
        // A Poisson's tails of 1e-14 lie 7.65 deviations out.
        Assert.InRange(new DiscreteShape(new Poisson(4e9)).Probabilities.Count, 960_000, 975_000);
        IsRefused(DiscreteShape.Create(new Poisson(5e9)), "at most a million values");
    }

    [Fact]
    public void A_table_from_outside_names_each_fault() =>
        Assert.Equal(
            [
                "first is -1: must be at least 0",
                "probabilities is 1.5: must be between 0 and 1",
                "the sum of the probabilities is 2: must be 1",
            ],
            new DiscreteTable(-1, [0.5, 1.5]).Check().Errors.Select(error => error.ToString())
        );

    [Fact]
    public void A_Weibull_keeps_its_digits_in_the_lower_tail() =>
        Near.Equal(1, Tails.Weibull(2, 1)!.Below(1e-10) / 1e-20, 1e-14);

    private static double[] Ends(Interval interval) => [interval.Low, interval.High];

    private static void IsRefused<T>(LanguageExt.Validation<InputError, T> created, string reason) =>
        Assert.Contains(reason, Assert.Single(created.FailAsEnumerable()).Problem);

    /// <summary>Half is spread evenly from 1 to 2 units, and half from 4 to 7. It can be told to misstate its figures.</summary>
    private sealed class Humps(double unit) : Normal, IContinuousDistribution
    {
        public double MeanPlus { get; init; }

        public double DeviationPlus { get; init; }

        public double DensityTimes { get; init; } = 1;

        public Interval? Stray { get; init; }

        public bool IsBroken { get; set; }

        double IUnivariateDistribution.Mean => unit * (3.5 + MeanPlus);

        double IUnivariateDistribution.StdDev => unit * (Math.Sqrt(4 + (1 + 9) / 24.0) + DeviationPlus);

        double IUnivariateDistribution.CumulativeDistribution(double x) =>
            IsBroken ? double.NaN : Math.Clamp(x / unit - 1, 0, 1) / 2 + Math.Clamp(x / unit - 4, 0, 3) / 6;

        double IContinuousDistribution.Density(double x) =>
            (x / unit) switch
            {
                > 1 and < 2 => DensityTimes / (2 * unit),
                > 4 and < 7 => DensityTimes / (6 * unit),
                _ => Stray?.Contains(x) == true ? 0.01 : 0,
            };

        public override string ToString() => "humps";
    }

    /// <summary>Even on 2 to 5, but for something extra in one count's own probability. It claims to reach 9.</summary>
    private sealed class LoadedDie(int count, double extra) : DiscreteUniform(2, 5), IDiscreteDistribution
    {
        int IDiscreteDistribution.Maximum => 9;

        double IDiscreteDistribution.Probability(int k) => Probability(k) + (k == count ? extra : 0);
    }

    private sealed class NoPoisson() : Poisson(3), IDiscreteDistribution
    {
        private readonly Bernoulli coin = new(0.75);

        double IUnivariateDistribution.CumulativeDistribution(double x) => coin.CumulativeDistribution(x);

        double IDiscreteDistribution.Probability(int k) => coin.Probability(k);
    }
}
