using MathNet.Numerics.Distributions;

namespace FuzzyNewsboy;

/// <summary>
/// The step shape whose Φ at optimism ½ is a discrete Math.NET distribution. Mass below 0 moves to 0, and each tail
/// of less than 1e-14 moves to the last value kept.
/// </summary>
public sealed record DiscreteShape : PolygonalShape
{
    private const double Tail = 1e-14;
    private const int MostValues = 1_000_000;

    private readonly Outline table;

    /// <summary>Tabulates the distribution, which must fit in a million values.</summary>
    /// <exception cref="InvalidInputException">It spreads over more.</exception>
    public DiscreteShape(IDiscreteDistribution distribution) =>
        table = Tabulate(Checks.That.Given(distribution).Then(distribution));

    /// <summary>The shape, or why the distribution cannot be one.</summary>
    public static LanguageExt.Validation<InputError, DiscreteShape> Create(IDiscreteDistribution distribution) =>
        Validated.Attempt(() => new DiscreteShape(distribution));

    private protected override Outline Draw() => table;

    private static Outline Tabulate(IDiscreteDistribution distribution)
    {
        double first = FirstPast(Tail),
            last = FirstPast(1 - Tail);
        Checks
            .That.Holds(
                last - first < MostValues,
                nameof(distribution),
                distribution.ToString() ?? "",
                "must spread over at most a million values; use a continuous one"
            )
            .OrThrow();

        double[] values = [.. Enumerable.Range(0, (int)(last - first) + 1).Select(i => first + i)];
        double[] weights =
        [
            .. values.Select(k =>
                k == first ? AtMost(k)
                : k == last ? 1 - AtMost(k - 1)
                : distribution.Probability((int)k)
            ),
        ];
        if (!weights.All(double.IsFinite))
            throw new AccuracyException($"The probabilities of {distribution} cannot be computed.");
        return Outline.OfWeights(values, weights);

        // Some of Math.NET's distribution functions are wrong outside their own range, or between whole numbers.
        double AtMost(double x) =>
            x < distribution.Minimum ? 0
            : x >= distribution.Maximum ? 1
            : distribution.CumulativeDistribution(Math.Floor(x));

        // Doubling first keeps the search from far tails, where some of them are slow.
        double FirstPast(double level)
        {
            var top = 1.0;
            while (AtMost(top) <= level && top < int.MaxValue)
                top *= 2;
            return Math.Round(Bisection.First(top, x => AtMost(x) > level));
        }
    }
}
