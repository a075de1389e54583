using System.Diagnostics.CodeAnalysis;
using MathNet.Numerics.Distributions;

namespace FuzzyNewsboy;

/// <summary>
/// The step shape whose Φ at optimism ½ is a discrete Math.NET distribution. Mass below 0 moves to 0, and each tail
/// of less than 1e-14 moves to the last value kept. Two are equal when their steps are.
/// </summary>
[JsonConverter(typeof(ShapeJsonConverter))]
public sealed record DiscreteShape : PolygonalShape
{
    private readonly IDiscreteDistribution? distribution;
    private readonly DiscreteTable table = null!;

    /// <summary>Tabulates the distribution, which must fit in a million values.</summary>
    /// <exception cref="InvalidInputException">It spreads over more, or its functions disagree.</exception>
    /// <exception cref="AccuracyException">Its probabilities cannot be computed.</exception>
    public DiscreteShape(IDiscreteDistribution distribution) => Distribution = distribution;

    internal DiscreteShape(DiscreteTable table, IDiscreteDistribution? distribution) =>
        (this.table, this.distribution) = (table, distribution);

    /// <summary>The distribution; null in a shape read from JSON, which holds the probabilities in its place.</summary>
    [DisallowNull]
    public IDiscreteDistribution? Distribution
    {
        get => distribution;
        init => DiscreteTable.Of(distribution = value, out table).OrThrow("probabilities");
    }

    /// <summary>The count to which the first of the <see cref="Probabilities"/> belongs.</summary>
    public double First => table.First;

    /// <summary>The probability of each count from <see cref="First"/> on.</summary>
    public IReadOnlyList<double> Probabilities => ValueList.Wrap(table.Probabilities);

    /// <summary>The shape, or why the distribution cannot be one.</summary>
    public static LanguageExt.Validation<InputError, DiscreteShape> Create(IDiscreteDistribution distribution) =>
        DiscreteTable.Of(distribution, out var table).Build(() => new DiscreteShape(table, distribution));

    /// <summary>Whether both have the same steps.</summary>
    public bool Equals(DiscreteShape? other) => base.Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => base.GetHashCode();

    private protected override Outline Draw() => Outline.OfCounts(table.First, table.Probabilities);
}
