namespace FuzzyNewsboy;

/// <summary>
/// Observed demands, as the step shape whose Φ at optimism ½ is their empirical distribution. Two are equal when their
/// distributions are.
/// </summary>
[JsonConverter(typeof(ShapeJsonConverter))]
public sealed record Samples : PolygonalShape
{
    private readonly double[] values;

    /// <summary>Takes one value or more, in any order. A value below 0 counts as 0. Builds in O(n log n).</summary>
    /// <exception cref="InvalidInputException">There is no value, or one is not finite.</exception>
    public Samples(IEnumerable<double> values) => Check(values, out this.values).OrThrow();

    /// <summary>The observations, as they were given.</summary>
    public IReadOnlyList<double> Values
    {
        get => ValueList.Wrap(values);
        init => Check(value, out values).OrThrow();
    }

    /// <summary>The shape, or every error in its values.</summary>
    public static LanguageExt.Validation<InputError, Samples> Create(IEnumerable<double> values) =>
        Check(values, out var read).Build(() => new Samples(read));

    /// <summary>Whether both have the same distribution.</summary>
    public bool Equals(Samples? other) => base.Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => base.GetHashCode();

    private protected override Outline Draw()
    {
        var tallies = values.GroupBy(Real.Plus).OrderBy(same => same.Key).ToArray();
        return Outline.OfWeights([.. tallies.Select(same => same.Key)], [.. tallies.Select(same => (double)same.Count())]);
    }

    private static Checks Check(IEnumerable<double>? values, out double[] read)
    {
        read = [.. values ?? []];
        return values is null
            ? Checks.That.Given(values)
            : read.Aggregate(
                Checks.That.Holds(read.Length > 0, nameof(values), "empty", "must hold one value or more"),
                (checks, value) => checks.Finite(value, nameof(values))
            );
    }
}
