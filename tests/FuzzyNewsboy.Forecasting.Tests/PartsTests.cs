using MathNet.Numerics.Distributions;
using MathNet.Numerics.LinearAlgebra;

namespace FuzzyNewsboy.Forecasting.Tests;

/// <summary>The filter and the distributions, against Math.NET's matrices and distributions.</summary>
public class PartsTests
{
    private static readonly Term[] Terms =
    [
        new(2, 0.1),
        new(0.3, 0.02, Keep: 0.9, Feeds: 0),
        new(0.5, 0.2, Keep: 0.6),
        new(1, Start: 3),
        new(0.4, 0.4, Keep: 0),
    ];

    private static readonly IDiscreteDistribution[] Counts =
    [
        new Binomial(0.3, 10),
        new Binomial(0.1, 30),
        new Poisson(2.5),
        new Poisson(0.1),
        new NegativeBinomial(1.5, 0.25),
    ];

    [Fact]
    public void The_filter_is_Kalmans()
    {
        var (filter, random) = (new Filter(Terms), new Random(1));
        var (mean, covariance) = (
            CreateVector.Dense([.. Terms.Select(term => term.Start)]),
            Diagonal(term => term.Spread * term.Spread)
        );
        var (move, drift) = (Diagonal(term => term.Keep), Diagonal(term => term.Drift * term.Drift));
        move[0, 1] = 1;
        double[] inputs = [];
        for (var step = 0; step < 30; step++)
        {
            (inputs, var seen) = ([.. Terms.Select(_ => random.NextDouble())], random.NextDouble());
            filter.Learn(inputs, (seen - filter.Mean(inputs)) / 0.2, 1 / 0.2);
            filter.Advance();

            var x = CreateVector.Dense(inputs);
            var gain = covariance * x / (x * covariance * x + 0.2);
            (mean, covariance) = (
                move * (mean + gain * (seen - x * mean)),
                move * (covariance - gain.OuterProduct(x * covariance)) * move.Transpose() + drift
            );
        }

        Near.Equal([.. mean], filter.Coefficients.ToArray(), 1e-10);

        // Three periods on, walking the loadings back must give what moving the state forward does.
        var last = CreateVector.DenseOfArray(inputs);
        var variance =
            filter.StepBack(inputs, 1) + filter.StepBack(inputs, 1) + filter.StepBack(inputs, 1) + filter.Variance(inputs);
        for (var step = 0; step < 3; step++)
            (mean, covariance) = (move * mean, move * covariance * move.Transpose() + drift);
        Near.Equal(last * covariance * last, variance, 1e-10);
        Near.Equal([.. mean], Enumerable.Range(0, Terms.Length).Select(term => filter.Coefficient(term, 3)), 1e-10);

        static Matrix<double> Diagonal(Func<Term, double> value) => CreateMatrix.DenseOfDiagonalArray([.. Terms.Select(value)]);
    }

    [Fact]
    public void Counts_are_binomial_Poisson_or_negative_binomial() =>
        Assert.All(Counts, exact =>
        {
            var (count, tail) = (new Count(exact.Mean, exact.Variance), Enumerable.Range(4, 200).ToArray());
            Near.Equal(
                [.. Enumerable.Range(0, 9).Select(k => exact.CumulativeDistribution(k))],
                Enumerable.Range(1, 9).Select(k => count.Below(k)),
                1e-7
            );
            Near.Equal(tail.Sum(k => k * exact.Probability(k)) / tail.Sum(exact.Probability), count.From(4).Mean, 1e-6);
            Near.Equal(tail.Sum(k => k * k * exact.Probability(k)), count.From(4).Square * count.From(4).Chance, 1e-6);
        });

    [Fact]
    public void A_sold_out_day_teaches_the_mean_above_its_sales()
    {
        // For a gamma of shape k, the mean above x is the mean times the tail of shape k + 1 over that of shape k.
        var expected = 100 * Tail(17) / Tail(16);
        Within(
            0.002,
            expected,
            Lesson.Of(new Trial(new Belief(0, 100, 625, Whole: false), 110, SoldOut: true), limit: 1000, soldOutShare: 0.5).Demand
        );

        static double Tail(double shape) => 1 - MathNet.Numerics.Distributions.Gamma.CDF(shape, 0.16, 110);
    }

    [Property]
    public Property A_shape_keeps_its_beliefs_mean_and_chance_of_closure() =>
        Prop.ForAll(
            Any.Of(0.05, 0.7, 3, 7.9, 8, 250, 1e7),
            Any.Of(0, 0.004, 0.02, 0.5, 0.9, 0.99),
            Any.Of(0.01, 0.1, 0.5),
            (mean, closed, spread) =>
            {
                var shape = new Quantiles(
                    Knots.Of(new Belief(closed, mean, mean + spread * mean * mean, Whole: true), Calibration.Prior(0))
                );
                Near.Equal((1 - closed) * mean, shape.ExpectedValue(), 0.015 * mean + 0.001);
                Near.AtMost(closed < 0.01 ? 0 : closed, shape.CredibilityAtMost(0), 1e-3);
            }
        );
}
