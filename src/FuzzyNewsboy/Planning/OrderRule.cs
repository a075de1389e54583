namespace FuzzyNewsboy;

/// <summary>What the orders are chosen to maximise.</summary>
public enum OrderRule
{
    /// <summary>The paper's rule: the sum of the products' stand-alone profits, as if nobody substituted.</summary>
    Separate,

    /// <summary>The total profit, substitution included.</summary>
    Joint,
}
