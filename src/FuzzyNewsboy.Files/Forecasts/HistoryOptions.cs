namespace FuzzyNewsboy.Files;

/// <summary>Which of a history's figures a forecast learns from.</summary>
public sealed record HistoryOptions
{
    /// <summary>Only those of the last so many dates with sales, at least 1; null for all.</summary>
    public int? Last
    {
        get;
        init => field = value < 1 ? throw new ArgumentOutOfRangeException(nameof(Last), value, "It must be at least 1.") : value;
    }

    /// <summary>Whether a day with no figure sold nothing, and is not just unknown.</summary>
    public bool MissingIsZero { get; init; }
}
