using MathNet.Numerics.Distributions;

namespace FuzzyNewsboy.Fuzzy;

/// <summary>One of Math.NET's continuous distributions: how to take it apart, rebuild it, and mend it.</summary>
/// <param name="Type">Its exact type; a derived one may behave in any way.</param>
/// <param name="Parameters">Its parameters, in the order of its constructor.</param>
/// <param name="Build">That constructor.</param>
/// <param name="Mend">Our own distribution function, if Math.NET's will not do.</param>
internal sealed record ContinuousFamily(
    Type Type,
    Func<IContinuousDistribution, double[]> Parameters,
    Func<double[], IContinuousDistribution> Build,
    Func<IContinuousDistribution, Tails?> Mend
)
{
    private static readonly ContinuousFamily[] All =
    [
        Row<Beta>(d => [d.A, d.B], x => new(x[0], x[1])),
        Row<BetaScaled>(d => [d.A, d.B, d.Location, d.Scale], x => new(x[0], x[1], x[2], x[3])),
        Row<Burr>(d => [d.A, d.C, d.K], x => new(x[0], x[1], x[2])),
        Row<Cauchy>(d => [d.Location, d.Scale], x => new(x[0], x[1])),
        Row<Chi>(d => [d.DegreesOfFreedom], x => new(x[0]), d => Tails.Chi(d.DegreesOfFreedom)),
        Row<ChiSquared>(d => [d.DegreesOfFreedom], x => new(x[0]), d => Tails.Gamma(d.DegreesOfFreedom / 2, 0.5)),
        Row<ContinuousUniform>(d => [d.LowerBound, d.UpperBound], x => new(x[0], x[1])),
        Row<Erlang>(d => [d.Shape, d.Rate], x => new((int)x[0], x[1]), d => Tails.Gamma(d.Shape, d.Rate)),
        Row<Exponential>(d => [d.Rate], x => new(x[0])),
        Row<FisherSnedecor>(d => [d.DegreesOfFreedom1, d.DegreesOfFreedom2], x => new(x[0], x[1])),
        Row<Gamma>(d => [d.Shape, d.Rate], x => new(x[0], x[1]), d => Tails.Gamma(d.Shape, d.Rate)),
        Row<InverseGamma>(d => [d.Shape, d.Scale], x => new(x[0], x[1]), d => Tails.InverseGamma(d.Shape, d.Scale)),
        Row<InverseGaussian>(d => [d.Mu, d.Lambda], x => new(x[0], x[1])),
        Row<Laplace>(d => [d.Location, d.Scale], x => new(x[0], x[1])),
        Row<Logistic>(d => [d.Mean, d.Scale], x => new(x[0], x[1])),
        Row<LogNormal>(d => [d.Mu, d.Sigma], x => new(x[0], x[1])),
        Row<Normal>(d => [d.Mean, d.StdDev], x => new(x[0], x[1])),
        Row<Pareto>(d => [d.Scale, d.Shape], x => new(x[0], x[1])),
        Row<Rayleigh>(d => [d.Scale], x => new(x[0])),
        Row<SkewedGeneralizedError>(d => [d.Location, d.Scale, d.Skew, d.P], x => new(x[0], x[1], x[2], x[3])),
        Row<SkewedGeneralizedT>(d => [d.Location, d.Scale, d.Skew, d.P, d.Q], x => new(x[0], x[1], x[2], x[3], x[4])),
        Row<Stable>(d => [d.Alpha, d.Beta, d.Scale, d.Location], x => new(x[0], x[1], x[2], x[3])),
        Row<StudentT>(d => [d.Location, d.Scale, d.DegreesOfFreedom], x => new(x[0], x[1], x[2]), Tails.StudentT),
        Row<Triangular>(d => [d.LowerBound, d.UpperBound, d.Mode], x => new(x[0], x[1], x[2])),
        Row<TruncatedPareto>(d => [d.Scale, d.Shape, d.Truncation], x => new(x[0], x[1], x[2])),
        Row<Weibull>(d => [d.Shape, d.Scale], x => new(x[0], x[1]), d => Tails.Weibull(d.Shape, d.Scale)),
    ];

    public static ContinuousFamily? Of(IContinuousDistribution distribution) =>
        Array.Find(All, family => family.Type == distribution.GetType());

    public static ContinuousFamily? Named(string name) => Array.Find(All, family => family.Type.Name == name);

    public static bool AreSame(IContinuousDistribution one, IContinuousDistribution other) =>
        Of(one) is { } family && family.Type == other.GetType()
            ? family.Parameters(one).SequenceEqual(family.Parameters(other))
            : one.Equals(other);

    private static ContinuousFamily Row<T>(Func<T, double[]> parameters, Func<double[], T> build, Func<T, Tails?>? mend = null)
        where T : class, IContinuousDistribution =>
        new(typeof(T), d => parameters((T)d), build, d => mend?.Invoke((T)d));
}
