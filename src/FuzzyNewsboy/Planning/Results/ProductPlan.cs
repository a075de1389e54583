namespace FuzzyNewsboy;

/// <summary>One product's part in a plan. Quantities and profits are expected values. Compares by value.</summary>
public sealed record ProductPlan
{
    /// <summary>The product's name.</summary>
    public required string Product { get; init; }

    /// <summary>The units to buy.</summary>
    public double Order { get; init; }

    /// <summary>The units on hand and on order, before this order.</summary>
    public double AlreadyBought { get; init; }

    /// <summary>The order plus the stock already bought: what the demand meets.</summary>
    public double Stock => Tariff.StockOf(AlreadyBought, Order);

    /// <summary>The unit cost times the order, plus any order cost.</summary>
    public double Spend { get; init; }

    /// <summary>The unit cost that a price break gives this order; null if it earns none.</summary>
    public double? DiscountedCost { get; init; }

    /// <summary>The profit of this order with no substitution.</summary>
    public double ProfitAlone { get; init; }

    /// <summary>The profit with its sales to other products' customers.</summary>
    public double Profit { get; init; }

    /// <summary>The units sold to its own customers.</summary>
    public double Sales { get; init; }

    /// <summary>Its own demand that it does not meet.</summary>
    public double Shortage { get; init; }

    /// <summary>The units sold to other products' customers.</summary>
    public double Substituted { get; init; }

    /// <summary>The units left after both kinds of sale.</summary>
    public double Leftover { get; init; }

    /// <summary>Sales over mean demand; null if there is no demand.</summary>
    public double? FillRate { get; init; }

    /// <summary>Φ(stock): the credibility that all of its own demand is met.</summary>
    public double Service { get; init; }

    /// <summary>What kept the order from <see cref="FreeOrder"/>, or the price break or order cost that moved it.</summary>
    public OrderLimit DecidedBy { get; init; }

    /// <summary>The best order on its terms, with no other buying rules and no budget; null if the order was given.</summary>
    public double? FreeOrder { get; init; }

    /// <summary>
    /// What the rules and budget cost it: the fall in <see cref="ProfitAlone"/> for separate orders, and in <see cref="Profit"/>
    /// for joint ones, where one product may gain from another's loss.
    /// </summary>
    public double RuleCost { get; init; }
}
