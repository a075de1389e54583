namespace FuzzyNewsboy.Files.Output;

/// <summary>Says when a price break or an order cost decided an order.</summary>
internal static class TermsDecided
{
    public static bool Did(ProductPlan result) => result.DecidedBy is OrderLimit.PriceBreak or OrderLimit.OrderCost;

    /// <summary>Null if neither did.</summary>
    public static string? Why(ProductPlan result, Product product, Terms? terms) =>
        !Did(result) ? null
        : result.DecidedBy == OrderLimit.OrderCost ? $"no order earns back its {Show.Amount(terms?.OrderCost ?? 0)}"
        : $"a unit then costs {Show.Short(result.DiscountedCost ?? product.Cost)}, not {Show.Short(product.Cost)}";

    public static Listing Of(Catalogue catalogue, Plan plan, Func<double, string> order)
    {
        var termsOf = catalogue
            .Rules.Where(rules => rules.Terms is { OrderCost: > 0 } or { PriceBreaks.Count: > 0 })
            .ToDictionary(rules => rules.Product, rules => rules.Terms);
        int[] rows =
            termsOf.Count == 0 ? [] : [.. Enumerable.Range(0, plan.Products.Count).Where(row => Did(plan.Products[row]))];
        return new Listing(
            "Terms of purchase decided these orders",
            [new("Product", IsText: true), new("Decided by", 1, IsText: true), new("Order"), new("Because", IsText: true)],
            rows.Length,
            index =>
                plan.Products[rows[index]] is var result
                    ?
                    [
                        result.Product,
                        Show.Name(result.DecidedBy) ?? "",
                        order(result.Order),
                        Why(result, catalogue.Products[rows[index]], termsOf[result.Product]) ?? "",
                    ]
                    : []
        );
    }
}
