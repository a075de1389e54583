namespace FuzzyNewsboy;

/// <summary>What kept an order from its free optimum or, if nothing did, the term of purchase that moved it.</summary>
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

    /// <summary>It was raised to earn a lower unit cost.</summary>
    PriceBreak,

    /// <summary>No order would earn back the order cost.</summary>
    OrderCost,
}
