namespace FuzzyNewsboy;

/// <summary>What one product's order is expected to bring with no substitution. Compares by value.</summary>
public readonly record struct Outcome
{
    /// <summary>Q: the units bought.</summary>
    public double Order { get; init; }

    /// <summary>Π(Q): the expected profit.</summary>
    public double Profit { get; init; }

    /// <summary>The units sold.</summary>
    public double Sales { get; init; }

    /// <summary>ES: the demand not met.</summary>
    public double Shortage { get; init; }

    /// <summary>EL: the units left unsold.</summary>
    public double Leftover { get; init; }

    /// <summary>Φ(Q): the credibility that all demand is met.</summary>
    public double Service { get; init; }
}
