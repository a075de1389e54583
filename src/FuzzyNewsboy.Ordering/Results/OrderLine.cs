namespace FuzzyNewsboy.Ordering;

/// <summary>
/// One product's order for the first delivery that can still be reached. Its period runs from <see cref="Delivery"/> to
/// <see cref="Until"/>. Compares by value.
/// </summary>
public sealed record OrderLine
{
    /// <summary>The product's name in the catalogue.</summary>
    public required string Product { get; init; }

    /// <summary>The shop of its series, or else of its supply.</summary>
    public string? Shop { get; init; }

    /// <summary>Who gets the order.</summary>
    public string? Supplier { get; init; }

    /// <summary>The units to buy.</summary>
    public double Order { get; init; }

    /// <summary>The same in packs; null if the product has no pack.</summary>
    public double? Cases { get; init; }

    /// <summary>The unit cost times the order, plus any order cost.</summary>
    public double Spend { get; init; }

    /// <summary>
    /// The period's expected profit. As in a plan, stock already bought is sunk. What is left of the order and sells later
    /// counts at what it saves buying.
    /// </summary>
    public double Profit { get; init; }

    /// <summary>The delivery's first day on sale.</summary>
    public DateOnly Delivery { get; init; }

    /// <summary>The day before the next delivery.</summary>
    public DateOnly Until { get; init; }

    /// <summary>The last day on which this delivery can be ordered.</summary>
    public DateOnly OrderBy { get; init; }

    /// <summary>Whether to send it tonight, because the shop does not open again by <see cref="OrderBy"/>.</summary>
    public bool IsDue { get; init; }

    /// <summary>One time in ten, the period's demand is below this.</summary>
    public double DemandLow { get; init; }

    /// <summary>The period's expected demand from its own customers, with bookings and the buyer's correction.</summary>
    public double DemandMean { get; init; }

    /// <summary>One time in ten, the period's demand is above this.</summary>
    public double DemandHigh { get; init; }

    /// <summary>What sold on the same weekdays in the seven days up to today; null if an open one has no figure.</summary>
    public double? SalesLastWeek { get; init; }

    /// <summary>The other stock that is expected to be on sale when the delivery arrives.</summary>
    public double StockAtDelivery { get; init; }

    /// <summary>How much of this order is expected to expire.</summary>
    public double Waste { get; init; }

    /// <summary>The rule or term that moved the order, as in a plan.</summary>
    public OrderLimit DecidedBy { get; init; }

    /// <summary>Whatever deserves a look.</summary>
    public OrderMarks Marks { get; init; }
}
