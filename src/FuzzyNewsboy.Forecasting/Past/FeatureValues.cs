namespace FuzzyNewsboy.Forecasting;

/// <summary>
/// Something known in advance, such as a promotion or the weather: one value for each of a series' sales, in their order.
/// Series share what is learnt about features of the same name. Compares by value.
/// </summary>
public sealed record FeatureValues
{
    /// <summary>Shares the values, which nobody will change.</summary>
    internal FeatureValues(string name, ReadOnlyMemory<double> numbers, string?[]? labels) =>
        (Name, Numbers, Labels) = (
            Checks.That.Holds(!string.IsNullOrWhiteSpace(name), nameof(name), "empty", "must name the feature").Then(name),
            numbers,
            labels
        );

    /// <summary>What explanations and warnings call it.</summary>
    public string Name { get; }

    /// <summary>NaN where there is no value; empty for labels.</summary>
    internal ReadOnlyMemory<double> Numbers { get; }

    internal string?[]? Labels { get; }

    internal int Count => Labels?.Length ?? Numbers.Length;

    /// <summary>A feature of finite numbers, with null for not known. Give yes and no as 1 and 0.</summary>
    /// <exception cref="InvalidInputException">The name is blank, or a value is not finite.</exception>
    public static FeatureValues OfNumbers(string name, IEnumerable<double?> values) =>
        new(name, Checks.That.Given(values).Then(values).Select(Stored).ToArray(), null);

    /// <summary>A feature of labels, which match exactly. Null is not known, and empty text is none of them.</summary>
    /// <exception cref="InvalidInputException">The name is blank.</exception>
    public static FeatureValues OfLabels(string name, IEnumerable<string?> values) =>
        new(name, default, [.. Checks.That.Given(values).Then(values)]);

    /// <summary>Whether both have the same name and values.</summary>
    public bool Equals(FeatureValues? other) =>
        Name == other?.Name && Numbers.Span.SequenceEqual(other.Numbers.Span) && (Labels ?? []).SequenceEqual(other.Labels ?? []);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Name, Count);

    private static double Stored(double? value) =>
        value is { } known ? Checks.That.Finite(known, nameof(value)).Then(known) : double.NaN;
}
