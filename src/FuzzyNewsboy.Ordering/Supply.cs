namespace FuzzyNewsboy.Ordering;

/// <summary>
/// How one product is delivered, how long it keeps, and what the buyer knows of its stock and its coming days. A value out of
/// range throws <see cref="InvalidInputException"/> when it is set. Compares by value.
/// </summary>
public sealed record Supply
{
    /// <summary>The longest <see cref="LeadTime"/>, in days.</summary>
    public const int LongestLeadTime = 90;

    /// <summary>The longest <see cref="ShelfLife"/>, in days.</summary>
    public const int LongestShelfLife = 36_525;

    /// <summary>The defaults: delivered tomorrow and on every open day, and not kept past the next delivery.</summary>
    /// <param name="product">The product's name in the catalogue.</param>
    /// <exception cref="InvalidInputException">The name is blank.</exception>
    public Supply(string product) => Product = product;

    /// <summary>The product's name in the catalogue.</summary>
    public string Product
    {
        get;
        init => field = Checks.That.Named(value, "product").Then(value);
    }

    /// <summary>The history's shop whose open days apply, for a product that has no series of its own.</summary>
    public string? Shop { get; init; }

    /// <summary>Who gets the order.</summary>
    public string? Supplier { get; init; }

    /// <summary>The days from ordering to the first day on sale, closed days included: from 1, for tomorrow, to 90.</summary>
    public int LeadTime
    {
        get;
        init =>
            field = Checks
                .That.Holds(value is >= 1 and <= LongestLeadTime, "leadTime", value, "must be from 1 to 90 days")
                .Then(value);
    } = 1;

    /// <summary>The weekdays on which it is delivered, if the shop is open; empty for all.</summary>
    public IReadOnlyList<DayOfWeek> DeliveryDays
    {
        get;
        init => field = Weekdays.Checked(value, "deliveryDays");
    } = Weekdays.None;

    /// <summary>
    /// The days on sale, counting the day of delivery. The oldest sells first, and what expires brings its salvage. With null,
    /// everything lasts until the delivery after this one, and no longer.
    /// </summary>
    public int? ShelfLife
    {
        get;
        init =>
            field = Checks
                .That.Holds(
                    value is null or (>= 1 and <= LongestShelfLife),
                    "shelfLife",
                    value ?? 1,
                    "must be from 1 day to 100 years"
                )
                .Then(value);
    }

    /// <summary>
    /// The count at closing. With null it is <see cref="Terms.OnHand"/> if that is above 0; or else, with a shelf life, what the
    /// history's last day left; and in any case no less than <see cref="Expiring"/>.
    /// </summary>
    public double? OnHand
    {
        get;
        init => field = Checks.That.NotNegative(value ?? 0, "onHand").Then(value);
    }

    /// <summary>Stock on hand, by its last day on sale. The rest of the count came with the latest delivery.</summary>
    public IReadOnlyList<DatedQuantity> Expiring
    {
        get;
        init => field = Checked(value, "expiring");
    } = NoDates;

    /// <summary>
    /// Orders already placed, by their first day on sale. The rest of <see cref="Terms.OnOrder"/> comes tomorrow.
    /// </summary>
    public IReadOnlyList<DatedQuantity> Arriving
    {
        get;
        init => field = Checked(value, "arriving");
    } = NoDates;

    /// <summary>What it costs to keep a unit overnight; null for 0.05 % of its cost.</summary>
    public double? HoldingCost
    {
        get;
        init => field = Checks.That.NotNegative(value ?? 0, "holdingCost").Then(value);
    }

    /// <summary>Customers' firm orders, on top of the demand.</summary>
    public IReadOnlyList<DatedQuantity> Booked
    {
        get;
        init => field = Checked(value, "booked");
    } = NoDates;

    /// <summary>The buyer's own correction of every day's demand, at least −1: 0.2 is 20 % more.</summary>
    public double Adjust
    {
        get;
        init =>
            field = Checks
                .That.Finite(value, "adjust")
                .Holds(!(value < -1), "adjust", value, "must be at least -1, which takes off all the demand")
                .Then(value);
    }

    /// <summary>The group of substitutes that it belongs to; null for none.</summary>
    public GroupMembership? Group { get; init; }

    /// <summary>Whether a share of 0, in its links or its group, stands for one that the history is to teach.</summary>
    public bool LearnsShares { get; init; }

    private static ValueList<DatedQuantity> NoDates { get; } = ValueList.Of<DatedQuantity>([]);

    private static ValueList<DatedQuantity> Checked(IReadOnlyList<DatedQuantity> dated, string name) =>
        Checks
            .That.Given(dated, name)
            .Then(dated)
            .Aggregate(Checks.That, (checks, one) => checks.NotNegative(one.Quantity, name))
            .Then(ValueList.Of(dated));
}
