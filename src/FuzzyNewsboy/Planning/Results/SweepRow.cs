namespace FuzzyNewsboy;

/// <summary>The plan at one τ: a row of the paper's Table III. Compares by value.</summary>
public sealed record SweepRow
{
    /// <summary>τ: the total share of each product's links.</summary>
    public double Tau { get; init; }

    /// <summary>d₂₀ at the plan's orders; null unless the catalogue has exactly one link.</summary>
    public double? Threshold { get; init; }

    /// <summary>The substitute's profit; null unless the catalogue has exactly one link.</summary>
    public double? SubstituteProfit { get; init; }

    /// <summary>The total profit.</summary>
    public double Profit { get; init; }

    /// <summary>The percentage increase over the baseline; null unless the baseline is positive.</summary>
    public double? Piep { get; init; }

    /// <summary>Whether the plan is proven optimal, and not only the best found.</summary>
    public bool ProvenOptimal { get; init; }
}
