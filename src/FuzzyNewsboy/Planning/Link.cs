namespace FuzzyNewsboy;

/// <summary>Says, by name, that some of one product's unmet demand spills to another. Compares by value.</summary>
public sealed record Link
{
    /// <summary>Describes a link.</summary>
    /// <param name="product">The product whose unmet demand spills.</param>
    /// <param name="substitute">The product that takes the spill.</param>
    /// <param name="tau">τ: the share of the unmet demand that accepts the substitute, from 0 to 1.</param>
    /// <param name="substitutePrice">r: what such a sale brings in. By default, the substitute's price.</param>
    /// <exception cref="InvalidInputException">A value is out of range.</exception>
    public Link(string product, string substitute, double tau, double? substitutePrice = null)
    {
        Check(product, substitute, tau, substitutePrice).OrThrow();
        (Product, Substitute, Tau, SubstitutePrice) = (product, substitute, tau, substitutePrice);
    }

    /// <summary>The name of the product whose unmet demand spills.</summary>
    public string Product
    {
        get;
        init => field = Checks.That.Named(value, "product").Then(value);
    }

    /// <summary>The name of the product that takes the spill.</summary>
    public string Substitute
    {
        get;
        init => field = Checks.That.Named(value, "substitute").Then(value);
    }

    /// <summary>τ: the share of the unmet demand that accepts the substitute.</summary>
    [JsonRequired]
    public double Tau
    {
        get;
        init => field = Checks.That.Share(value, "tau").Then(value);
    }

    /// <summary>r: what a substituted sale brings in, or null for the substitute's price.</summary>
    public double? SubstitutePrice
    {
        get;
        init => field = CheckPrice(value).Then(value);
    }

    /// <summary>The link, or every error in its values.</summary>
    public static LanguageExt.Validation<InputError, Link> Create(
        string product,
        string substitute,
        double tau,
        double? substitutePrice = null
    ) => Check(product, substitute, tau, substitutePrice).Build(() => new Link(product, substitute, tau, substitutePrice));

    private static Checks Check(string product, string substitute, double tau, double? substitutePrice) =>
        Checks.That.Named(product).Named(substitute).Share(tau).Add(CheckPrice(substitutePrice));

    private static Checks CheckPrice(double? substitutePrice) =>
        Checks.That.Finite(substitutePrice ?? 0, nameof(substitutePrice));
}
