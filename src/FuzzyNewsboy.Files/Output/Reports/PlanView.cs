namespace FuzzyNewsboy.Files.Output;

/// <summary>A plan beside its catalogue, looked up by name.</summary>
internal sealed class PlanView(Catalogue catalogue, Plan plan)
{
    private readonly Dictionary<string, int> rowOf = catalogue
        .Products.Index()
        .ToDictionary(row => row.Item.Name, row => row.Index);
    private readonly Dictionary<string, BuyingRules> rulesOf = catalogue.Rules.ToDictionary(rules => rules.Product);

    /// <summary>The links into each substitute.</summary>
    public ILookup<string, Link> Into { get; } = catalogue.Links.ToLookup(link => link.Substitute);

    /// <summary>The links from each product.</summary>
    public ILookup<string, Link> OutOf { get; } = catalogue.Links.ToLookup(link => link.Product);

    public Product Product(string name) => catalogue.Products[rowOf[name]];

    public ProductPlan Result(string name) => plan.Products[rowOf[name]];

    public Terms? Terms(string name) => rulesOf.GetValueOrDefault(name)?.Terms;

    public Pair Pair(Link link) => new(Product(link.Product), Product(link.Substitute), link.Tau, link.SubstitutePrice);

    /// <summary>
    /// Some links with their products and terms, and one more product, so that a chart need not value the rest.
    /// </summary>
    public Catalogue Part(IReadOnlyList<Link> links, string product)
    {
        string[] names = [.. links.SelectMany(link => new[] { link.Product, link.Substitute }).Prepend(product).Distinct()];
        return new Catalogue(names.Select(Product), links, names.Where(rulesOf.ContainsKey).Select(name => rulesOf[name]));
    }

    /// <summary>Values a <see cref="Part"/> at the plan's orders, or with another for its first product.</summary>
    public Plan Value(Catalogue part, SubstitutionModel model, double? firstOrder = null) =>
        part.Evaluate(
            part.Products.Select((product, row) => row == 0 && firstOrder is { } order ? order : Result(product.Name).Order),
            new PlanOptions
            {
                Model = model,
                Optimism = plan.Optimism,
                Correlation = plan.Correlation,
                MaxThreads = 1,
            }
        );
}
