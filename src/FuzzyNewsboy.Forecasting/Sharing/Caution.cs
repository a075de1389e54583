namespace FuzzyNewsboy.Forecasting;

/// <summary>Keeps a weak estimate from dropping a product, whose demand and share would then never be seen again.</summary>
internal static class Caution
{
    /// <summary>A product that covers its demand less often than this shows hardly more of it than one with no stock.</summary>
    private const double LeastService = 0.05;

    /// <summary>Plans, and lowers the links of a product that this drops: halfway to their least, and then all the way.</summary>
    public static (Catalogue Catalogue, Plan Plan) Plan(
        Catalogue catalogue,
        Func<Link, double> leastTau,
        Func<Catalogue, Plan> plan
    )
    {
        var (least, result) = (catalogue.Links.Select(leastTau).ToArray(), plan(catalogue));
        foreach (var step in (double[])[0.5, 1, 1])
        {
            var doubtful = catalogue.Links.Where((link, k) => least[k] < link.Tau).Select(link => link.Product).ToHashSet();
            if (doubtful.Count > 0)
                doubtful.IntersectWith(result.Products.Where(IsDropped).Select(product => product.Product));
            if (doubtful.Count == 0)
                break;

            catalogue = catalogue.WithLinks(
                catalogue.Links.Select((link, k) =>
                    doubtful.Contains(link.Product) ? link with { Tau = Real.Lerp(link.Tau, least[k], step) } : link
                )
            );
            result = plan(catalogue);
        }

        return (catalogue, result);
    }

    private static bool IsDropped(ProductPlan product) =>
        product.Shortage > 0 && (product.Stock == 0 || product.Service < LeastService);
}
