namespace FuzzyNewsboy.Ordering;

/// <summary>One evening's orders. Compares by value.</summary>
public sealed record OrderList
{
    /// <summary>The day after whose closing they are placed.</summary>
    public required DateOnly Today { get; init; }

    /// <summary>One for each product, in the catalogue's order.</summary>
    public required IReadOnlyList<OrderLine> Products
    {
        get;
        init => field = ValueList.Of(value);
    }

    /// <summary>
    /// With a history, what it says of each link and each member of a group, and the share that was planned with.
    /// </summary>
    public IReadOnlyList<Share> Shares
    {
        get;
        init => field = ValueList.Of(value);
    } = ValueList.Of<Share>([]);

    /// <summary>The sum of <see cref="OrderLine.Spend"/>, due or not.</summary>
    public double Spend { get; init; }

    /// <summary>The sum of <see cref="OrderLine.Profit"/>.</summary>
    public double Profit { get; init; }
}
