namespace FuzzyNewsboy.Laws;

/// <summary>What every solver assumes of a shape.</summary>
public enum Law
{
    /// <summary>Every level from 0 to 1 has a cut, with finite ends in order.</summary>
    FiniteCuts,

    /// <summary>A higher level's cut lies inside a lower level's.</summary>
    NestedCuts,

    /// <summary>The kinks rise, and lie strictly between 0 and 1.</summary>
    OrderedKinks,

    /// <summary>A value's membership is the highest level whose cut holds it.</summary>
    MembershipMatchesCuts,

    /// <summary>Φ and its quantiles are those that the cuts imply, at every optimism.</summary>
    CredibilityMatchesCuts,

    /// <summary>The expected leftover and shortage are those that integrating the cuts gives.</summary>
    OverridesMatchGeneralMethod,

    /// <summary>No order earns more than the quantile at the critical ratio.</summary>
    NoOrderBeatsTheBest,
}
