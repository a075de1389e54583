namespace FuzzyNewsboy;

/// <summary>A pair's orders and what they are expected to bring. Compares by value.</summary>
public readonly record struct PairOutcome
{
    /// <summary>Q₁.</summary>
    public double PremiumOrder { get; init; }

    /// <summary>Q₂.</summary>
    public double SubstituteOrder { get; init; }

    /// <summary>U: the units of the substitute sold to the premium product's customers.</summary>
    public double Substituted { get; init; }

    /// <summary>
    /// The profit with no substitution: of the separate orders for a plan, and of the given orders for an evaluation.
    /// </summary>
    public double BaselineProfit { get; init; }

    /// <summary>The expected profit of both products together.</summary>
    public double Profit { get; init; }

    /// <summary>The percentage increase in expected profit over the baseline; null unless the baseline is positive.</summary>
    public double? Piep => BaselineProfit > 0 ? Paper.Piep(Profit, BaselineProfit) : null;

    /// <summary>
    /// Whether no other orders do better on what was maximised. False for orders that were given, or are only the best
    /// found.
    /// </summary>
    public bool ProvenOptimal { get; init; }
}
