using MathNet.Numerics.Distributions;

namespace FuzzyNewsboy.Fuzzy;

/// <summary>The probabilities of the whole numbers from <paramref name="First"/> on.</summary>
internal sealed record DiscreteTable(double First, double[] Probabilities)
{
    private const double Tail = 1e-14;
    private const string TooWide = "must spread over at most a million values; use a continuous one";

    /// <summary>The table of a Math.NET distribution, which is null unless the checks pass.</summary>
    public static Checks Of(IDiscreteDistribution? distribution, out DiscreteTable table)
    {
        table = null!;
        if (distribution is null)
            return Checks.That.Given(distribution);

        var (problem, made) = Recurrence(distribution) is var (start, step) ? Walk(start, step) : Ask(distribution);
        table = made!;
        return problem is not null ? Foreign.Refuse(distribution, problem)
            : made is null ? Foreign.Refuse(distribution)
            : Checks.That;
    }

    /// <summary>The rules of a table that comes from outside.</summary>
    public Checks Check() =>
        Probabilities
            .Aggregate(Checks.That.NotNegative(First, "first"), (checks, chance) => checks.Share(chance, "probabilities"))
            .Holds(Math.Abs(Probabilities.Sum() - 1) <= 1e-7, "the sum of the probabilities", Probabilities.Sum(), "must be 1");

    /// <summary>
    /// A likely count and P(k) / P(k − 1), for the distributions whose functions in Math.NET go through factorials or
    /// long sums, and so overflow, lose digits or take hours.
    /// </summary>
    private static (double Start, Counts.Ratio Step)? Recurrence(IDiscreteDistribution distribution) =>
        distribution.GetType().Assembly != typeof(Poisson).Assembly
            ? null
            : distribution switch
            {
                Poisson d => (d.Lambda, k => (d.Lambda, k)),
                Binomial d => (d.N * d.P, k => ((d.N - k + 1) * d.P, k * (1 - d.P))),
                NegativeBinomial d => (d.R * (1 - d.P) / d.P, k => ((k - 1 + d.R) * (1 - d.P), k)),
                BetaBinomial d => (d.N * (d.A / (d.A + d.B)), k => ((d.N - k + 1) * (k - 1 + d.A), k * (d.N - k + d.B))),
                ConwayMaxwellPoisson d => (d.Lambda < 1 ? 0 : Math.Pow(d.Lambda, 1 / d.Nu), k => (d.Lambda, Math.Pow(k, d.Nu))),
                Zipf d => (1, k => k == 1 ? (1, 0) : k > d.N ? (0, 1) : (Math.Pow((k - 1) / k, d.S), 1)),
                Hypergeometric d => (
                    (d.Draws + 1.0) * (d.Success + 1.0) / (d.Population + 2.0),
                    k => ((d.Success - k + 1) * (d.Draws - k + 1), k * (k + d.Population - d.Success - d.Draws))
                ),
                _ => null,
            };

    /// <summary>Walks well past the tails, since a long run of tiny probabilities can add up to more than one.</summary>
    private static (string? Problem, DiscreteTable? Table) Walk(double start, Counts.Ratio step)
    {
        const int MostWalked = 4 * Counts.Most;
        if (double.IsNaN(start))
            return default;
        if (start > 1e15 || Counts.Around(Math.Floor(start), step, 1e-24, MostWalked) is not { Size: <= MostWalked } counts)
            return (TooWide, null);

        var weights = counts.Weights();
        var total = CompensatedSum.Of(weights.Length, i => weights[i]);
        if (!double.IsFinite(total))
            return default;

        var (first, last) = (0, weights.Length - 1);
        for (; weights[first] <= Tail * total; first++)
            weights[first + 1] += weights[first];
        for (; weights[last] <= Tail * total; last--)
            weights[last - 1] += weights[last];
        return last - first < Counts.Most
            ? (null, new(counts.First + first, Array.ConvertAll(weights[first..(last + 1)], weight => weight / total)))
            : (TooWide, null);
    }

    /// <summary>Takes the ends from the distribution function and the rest from the probabilities, which must agree.</summary>
    private static (string? Problem, DiscreteTable? Table) Ask(IDiscreteDistribution distribution)
    {
        var (least, most) = (Foreign.Ask(() => distribution.Minimum), Foreign.Ask(() => distribution.Maximum));
        var (first, last) = (FirstPast(Tail), FirstPast(1 - Tail));
        if (double.IsNaN(AtMost(first) + AtMost(last)) || last < first)
            return default;
        if (last - first >= Counts.Most || (first >= int.MaxValue && first > least))
            return (TooWide, null);

        Func<double, double> probability = k => distribution.Probability((int)k);
        var chances = new double[(int)(last - first) + 1];
        for (var i = 1; i < chances.Length - 1; i++)
            chances[i] = Foreign.Ask(probability, first + i);
        (chances[^1], chances[0]) = (Real.Plus(1 - AtMost(last - 1)), first == last ? 1 : AtMost(first));
        if (!chances.All(chance => chance is >= 0 and <= 1))
            return default;

        // The count 0 also has the mass below it, which its own probability does not show.
        var agrees =
            Math.Abs(CompensatedSum.Of(chances.Length, i => chances[i]) - 1) <= 1e-8
            && (first == 0 || Bears(first, chances[0]))
            && (last == 0 || Bears(last, chances[^1]))
            && (last >= most || Bears(last + 1, 0));
        return agrees ? (null, new(first, chances)) : ("has probabilities that do not add up to its distribution function", null);

        bool Bears(double k, double chance) => !(Math.Abs(Foreign.Ask(probability, k) - chance) > 1e-8);

        // Some of Math.NET's distribution functions are wrong outside their own range, or between whole numbers.
        double AtMost(double x) =>
            x < least ? 0
            : x >= most ? 1
            : Foreign.Ask(distribution.CumulativeDistribution, Math.Floor(x));

        // Doubling first keeps the search from far tails, where some of them are slow.
        double FirstPast(double level)
        {
            var top = 1.0;
            while (AtMost(top) <= level && top < int.MaxValue)
                top *= 2;
            return Math.Round(Bisection.First(top, x => !(AtMost(x) <= level)));
        }
    }
}
