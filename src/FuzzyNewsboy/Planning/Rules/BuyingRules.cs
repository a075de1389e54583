namespace FuzzyNewsboy;

/// <summary>Which orders a buyer can place for one product. A rule that is null does not apply. Compares by value.</summary>
public sealed record BuyingRules
{
    /// <summary>Describes the rules.</summary>
    /// <param name="product">The name of the product.</param>
    /// <param name="pack">The order is a multiple of this, which is more than 0.</param>
    /// <param name="minOrder">The order is 0, or at least this.</param>
    /// <param name="maxOrder">The order is at most this.</param>
    /// <param name="serviceLevel">Φ(order) is at least this, from 0 to 1.</param>
    /// <exception cref="InvalidInputException">A value is out of range.</exception>
    public BuyingRules(
        string product,
        double? pack = null,
        double? minOrder = null,
        double? maxOrder = null,
        double? serviceLevel = null
    )
    {
        Check(product, pack, minOrder, maxOrder, serviceLevel).OrThrow();
        (Product, Pack, MinOrder, MaxOrder, ServiceLevel) = (product, pack, minOrder, maxOrder, serviceLevel);
    }

    /// <summary>The name of the product.</summary>
    public string Product
    {
        get;
        init => field = Check(product: value).Then(value);
    }

    /// <summary>The order is a multiple of this.</summary>
    public double? Pack
    {
        get;
        init => field = Check(Product, pack: value).Then(value);
    }

    /// <summary>The order is 0, or at least this.</summary>
    public double? MinOrder
    {
        get;
        init => field = Check(Product, minOrder: value).Then(value);
    }

    /// <summary>The order is at most this.</summary>
    public double? MaxOrder
    {
        get;
        init => field = Check(Product, maxOrder: value).Then(value);
    }

    /// <summary>Φ(order) is at least this.</summary>
    public double? ServiceLevel
    {
        get;
        init => field = Check(Product, serviceLevel: value).Then(value);
    }

    /// <summary>The stock already bought, the order cost and the price breaks; null for none.</summary>
    public Terms? Terms { get; init; }

    /// <summary>Whether some order is not allowed.</summary>
    internal bool Restricts => (Pack, MinOrder, MaxOrder, ServiceLevel) is not (null, null, null, null);

    /// <summary>The rules, or every error in their values.</summary>
    public static LanguageExt.Validation<InputError, BuyingRules> Create(
        string product,
        double? pack = null,
        double? minOrder = null,
        double? maxOrder = null,
        double? serviceLevel = null
    ) =>
        Check(product, pack, minOrder, maxOrder, serviceLevel)
            .Build(() => new BuyingRules(product, pack, minOrder, maxOrder, serviceLevel));

    /// <summary>The first of these rules that an order breaks, or <see cref="OrderLimit.None"/>.</summary>
    /// <param name="order">The order.</param>
    /// <param name="service">Φ(order), as <see cref="ProductPlan.Service"/> gives it.</param>
    public OrderLimit BrokenBy(double order, double service) =>
        Checks.That.NotNegative(order).Share(service).Then(service) < ServiceLevel - AllowedOrders.ServiceRounding
            ? OrderLimit.ServiceLevel
        : order > MaxOrder ? OrderLimit.MaxOrder
        : order > 0 && order < MinOrder ? OrderLimit.MinOrder
        : Lattice.Of(Pack).Floor(order) != order ? OrderLimit.Pack
        : OrderLimit.None;

    private static Checks Check(
        string product,
        double? pack = null,
        double? minOrder = null,
        double? maxOrder = null,
        double? serviceLevel = null
    ) =>
        Checks
            .That.Named(product)
            .Positive(pack ?? 1, nameof(pack))
            .NotNegative(minOrder ?? 0, nameof(minOrder))
            .NotNegative(maxOrder ?? 0, nameof(maxOrder))
            .Share(serviceLevel ?? 0, nameof(serviceLevel));
}
