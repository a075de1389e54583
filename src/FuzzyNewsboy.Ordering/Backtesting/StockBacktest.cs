namespace FuzzyNewsboy.Ordering;

/// <summary>A way to set each evening's orders for goods that are carried over.</summary>
public enum StockMethod
{
    /// <summary>That of <see cref="Buyer.Order"/>.</summary>
    Order,

    /// <summary>The same days' sales last week, less the stock that such sales would leave at the delivery.</summary>
    LastWeekLessStock,

    /// <summary>
    /// Up to a level, less all stock on hand and on order. The level is the mean of the last eight weeks' sales from tomorrow's
    /// weekday to the period's end, plus a normal safety stock.
    /// </summary>
    OrderUpTo,
}

/// <summary>What one method's orders would have brought, with sales taken as demand. Compares by value.</summary>
public sealed record StockResult
{
    /// <summary>The method.</summary>
    public required StockMethod Method { get; init; }

    /// <summary>Takings and salvage, and the last stock at its cost, less spend, holding cost and penalties.</summary>
    public double Profit { get; init; }

    /// <summary>The units delivered.</summary>
    public double Ordered { get; init; }

    /// <summary>The units sold, to other products' customers too.</summary>
    public double Sold { get; init; }

    /// <summary>The units that expired.</summary>
    public double Waste { get; init; }

    /// <summary>What they cost, less their salvage.</summary>
    public double WasteCost { get; init; }

    /// <summary>The units of its own demand that met an empty shelf, whether or not those customers took a substitute.</summary>
    public double LostSales { get; init; }

    /// <summary>The margin and the penalty on those.</summary>
    public double LostSalesCost { get; init; }

    /// <summary>The share of open days on which the stock covered the sales.</summary>
    public double Service { get; init; }
}

/// <summary>One product's part in a <see cref="StockBacktest"/>. Compares by value.</summary>
public sealed record ProductBacktest
{
    /// <summary>The product's name in the catalogue.</summary>
    public required string Product { get; init; }

    /// <summary>The shop of its series.</summary>
    public string? Shop { get; init; }

    /// <summary>A result for each method.</summary>
    public required IReadOnlyList<StockResult> Results
    {
        get;
        init => field = ValueList.Of(value);
    }
}

/// <summary>What each method would have earned on past days, from each product's first delivery on. Compares by value.</summary>
public sealed record StockBacktest
{
    /// <summary>The first day replayed.</summary>
    public required DateOnly From { get; init; }

    /// <summary>The last day replayed.</summary>
    public required DateOnly To { get; init; }

    /// <summary>Each method's result over all products.</summary>
    public required IReadOnlyList<StockResult> Results
    {
        get;
        init => field = ValueList.Of(value);
    }

    /// <summary>The products that had a figure to replay, in the catalogue's order.</summary>
    public required IReadOnlyList<ProductBacktest> Products
    {
        get;
        init => field = ValueList.Of(value);
    }

    /// <summary>How many figures were replayed, over all products.</summary>
    public int Figures { get; init; }

    /// <summary>How many of them sold out. Demand was higher on those days, so the waste is overstated.</summary>
    public int SoldOutFigures { get; init; }

    /// <summary>How many open days of those products had no figure. Nothing sells on them, under any method.</summary>
    public int MissingFigures { get; init; }

    /// <summary>How many orders were marked <see cref="OrderMarks.ServiceLevelMissed"/>.</summary>
    public int ServiceLevelsMissed { get; init; }
}
