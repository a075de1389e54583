namespace FuzzyNewsboy;

/// <summary>Observed demands, as the step shape whose Φ at optimism ½ is their empirical distribution.</summary>
public sealed record Samples : PolygonalShape
{
    /// <summary>Takes one value or more, in any order. A value below 0 counts as 0. Builds in O(n log n).</summary>
    /// <exception cref="InvalidInputException">There is no value, or one is not finite.</exception>
    public Samples(IEnumerable<double> values)
        : base(Tally([.. Checks.That.Given(values).Then(values)])) { }

    /// <summary>The shape, or every error in its values.</summary>
    public static LanguageExt.Validation<InputError, Samples> Create(IEnumerable<double> values) =>
        Validated.Attempt(() => new Samples(values));

    private static Outline Tally(double[] values)
    {
        values
            .Aggregate(
                Checks.That.Holds(values.Length > 0, nameof(values), "empty", "must hold one value or more"),
                (checks, value) => checks.Finite(value, nameof(values))
            )
            .OrThrow();

        var tallies = values.GroupBy(Real.Plus).OrderBy(same => same.Key).ToArray();
        return Outline.OfWeights([.. tallies.Select(same => same.Key)], [.. tallies.Select(same => (double)same.Count())]);
    }
}
