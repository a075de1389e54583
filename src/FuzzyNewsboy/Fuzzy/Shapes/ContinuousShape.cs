using MathNet.Numerics.Distributions;

namespace FuzzyNewsboy;

/// <summary>
/// Any continuous Math.NET distribution as a fuzzy number, cut where 1e-14 of its mass remains in each tail. Two are
/// equal when their distributions are of one of Math.NET's types and have the same parameters, or are equal objects.
/// </summary>
[JsonConverter(typeof(ShapeJsonConverter))]
public sealed record ContinuousShape : DistributionShape
{
    /// <summary>
    /// Takes a distribution whose upper tail is light enough for the cut to move no figure by 1e-8 of the spread, and
    /// whose distribution function agrees with its moments or with its density.
    /// </summary>
    /// <exception cref="InvalidInputException">The tail is too heavy, as a Cauchy's is, or the functions disagree.</exception>
    /// <exception cref="AccuracyException">The distribution function fails, or is too noisy to integrate.</exception>
    public ContinuousShape(IContinuousDistribution distribution)
        : base(Tabulate(distribution)) { }

    private ContinuousShape(ContinuousTable table)
        : base(table) { }

    /// <summary>The distribution, before any mass below 0 moves to 0.</summary>
    public IContinuousDistribution Distribution
    {
        get => ((ContinuousTable)Source).Source;
        init => Source = Tabulate(value);
    }

    /// <summary>The shape, or why the distribution cannot be one.</summary>
    public static LanguageExt.Validation<InputError, ContinuousShape> Create(IContinuousDistribution distribution) =>
        ContinuousTable.Of(distribution, out var table).Build(() => new ContinuousShape(table));

    private static ContinuousTable Tabulate(IContinuousDistribution distribution)
    {
        ContinuousTable.Of(distribution, out var table).OrThrow("distribution function");
        return table;
    }
}
