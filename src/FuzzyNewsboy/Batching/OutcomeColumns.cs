namespace FuzzyNewsboy;

/// <summary>
/// Where <see cref="Batch.Evaluate"/> writes the fields of <see cref="Outcome"/>. A column left empty is skipped.
/// </summary>
public readonly ref struct OutcomeColumns
{
    internal const int Count = 5;

    /// <summary>The expected profits.</summary>
    public Span<double> Profit { get; init; }

    /// <summary>The units sold.</summary>
    public Span<double> Sales { get; init; }

    /// <summary>The demand not met.</summary>
    public Span<double> Shortage { get; init; }

    /// <summary>The units left unsold.</summary>
    public Span<double> Leftover { get; init; }

    /// <summary>The credibility that all demand is met.</summary>
    public Span<double> Service { get; init; }

    internal Span<double> this[int index] =>
        index switch
        {
            0 => Profit,
            1 => Sales,
            2 => Shortage,
            3 => Leftover,
            _ => Service,
        };
}
