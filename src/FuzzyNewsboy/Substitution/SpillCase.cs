namespace FuzzyNewsboy;

/// <summary>The three cases of Proposition 2, for a known demand d₂ for the substitute.</summary>
public enum SpillCase
{
    /// <summary>(i) d₂ ≤ d₂₀: there is stock for every customer who spills over. Equation (11).</summary>
    SpillServed,

    /// <summary>(ii) d₂₀ &lt; d₂ ≤ Q₂: those customers take all that is left. Equation (12).</summary>
    SpillEmptiesStock,

    /// <summary>(iii) d₂ &gt; Q₂: the substitute's own customers take everything. Equation (10).</summary>
    NothingToSpare,
}
