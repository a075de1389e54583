namespace FuzzyNewsboy.Files;

/// <summary>A product's demand, as its past sales show it. Compares by value.</summary>
/// <param name="Product">Its name.</param>
/// <param name="Demand">Its low, likely and high.</param>
public sealed record Estimate(string Product, Triangle Demand);

/// <summary>Which days of a history an <see cref="Estimate"/> rests on.</summary>
public sealed record EstimateOptions
{
    /// <summary>Only each product's last so many, of those chosen; null for all.</summary>
    public int? Last { get; init; }

    /// <summary>Only these days of the week; empty for all.</summary>
    public IReadOnlyList<DayOfWeek> Weekdays { get; init; } = [];

    /// <summary>Whether a day with no figure sold nothing, and is not just unknown.</summary>
    public bool MissingIsZero { get; init; }
}
