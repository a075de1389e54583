using System.Diagnostics.CodeAnalysis;

namespace FuzzyNewsboy;

// The three lists refer to each other by name, so each change is checked as a whole new catalogue.
[SuppressMessage("ApiDesign", "RS0027", Justification = "The two constructors do the same, so either may take a call.")]
public sealed partial record Catalogue
{
    /// <summary>The same as the other constructor, in the form that System.Text.Json needs.</summary>
    /// <exception cref="InvalidInputException">The lists do not make a catalogue.</exception>
    [JsonConstructor]
    public Catalogue(IReadOnlyList<Product> products, IReadOnlyList<Link>? links, IReadOnlyList<BuyingRules>? rules)
        : this(products.AsEnumerable(), links, rules) { }

    /// <summary>The same catalogue with one product changed: <c>WithProduct("rye", p => p with { Price = 4 })</c>.</summary>
    /// <exception cref="InvalidInputException">No product has the name, or the result is not a valid catalogue.</exception>
    public Catalogue WithProduct(string name, Func<Product, Product> change)
    {
        Checks
            .That.Holds(Products.Any(product => product.Name == name), nameof(name), name ?? "null", "must name a product")
            .Given(change)
            .OrThrow();
        return WithProducts(Products.Select(product => product.Name == name ? change(product) : product));
    }

    /// <summary>The same catalogue with other products.</summary>
    /// <exception cref="InvalidInputException">The result is not a valid catalogue.</exception>
    public Catalogue WithProducts(IEnumerable<Product> products) => new(products, Links, Rules);

    /// <summary>The same catalogue with other links.</summary>
    /// <exception cref="InvalidInputException">The result is not a valid catalogue.</exception>
    public Catalogue WithLinks(IEnumerable<Link> links) => new(Products, Checks.That.Given(links).Then(links), Rules);

    /// <summary>The same catalogue with other buying rules.</summary>
    /// <exception cref="InvalidInputException">The result is not a valid catalogue.</exception>
    public Catalogue WithRules(IEnumerable<BuyingRules> rules) => new(Products, Links, Checks.That.Given(rules).Then(rules));
}
