namespace FuzzyNewsboy;

/// <summary>What kept an order from its free optimum.</summary>
public enum OrderLimit
{
    /// <summary>Nothing did.</summary>
    None,

    /// <summary>It must be a multiple of the pack, or a whole number.</summary>
    Pack,

    /// <summary>It must be 0, or at least the minimum.</summary>
    MinOrder,

    /// <summary>It must be at most the maximum.</summary>
    MaxOrder,

    /// <summary>It must reach the service level.</summary>
    ServiceLevel,

    /// <summary>The budget ran short.</summary>
    Budget,

    /// <summary>A rule moved a linked product's order, and this one followed.</summary>
    LinkedProduct,
}
