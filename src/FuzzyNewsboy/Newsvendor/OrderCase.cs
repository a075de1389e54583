namespace FuzzyNewsboy;

/// <summary>The cases of Proposition 1: where the best order lies.</summary>
public enum OrderCase
{
    /// <summary>No sale pays for its unit, so the order is 0.</summary>
    Nothing,

    /// <summary>The paper's 2c ≥ p: at or below the most plausible demand, where equation (6) gives the profit.</summary>
    RisingSide,

    /// <summary>The paper's 2c &lt; p: above the most plausible demand, where equation (7) gives the profit.</summary>
    FallingSide,
}
