namespace FuzzyNewsboy.Files.Output;

/// <summary>A plan's links, each with its two products and their results.</summary>
internal sealed class PlanView(Catalogue catalogue, Plan plan)
{
    private readonly Dictionary<string, int> rowOf = catalogue
        .Products.Index()
        .ToDictionary(row => row.Item.Name, row => row.Index);

    public IEnumerable<PlannedLink> Links =>
        from link in catalogue.Links
        let premium = rowOf[link.Product]
        let substitute = rowOf[link.Substitute]
        select new PlannedLink(
            new Pair(catalogue.Products[premium], catalogue.Products[substitute], link.Tau, link.SubstitutePrice),
            plan.Products[premium],
            plan.Products[substitute]
        );

    internal sealed record PlannedLink(Pair Pair, ProductPlan Premium, ProductPlan Substitute);
}
