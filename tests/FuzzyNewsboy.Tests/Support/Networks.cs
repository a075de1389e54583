namespace FuzzyNewsboy.Tests;

/// <summary>Small networks for trying the search's parts.</summary>
internal static class Networks
{
    public static Product[] Even => [new("a", 1, 2, new Triangle(0, 50, 100)), new("b", 1, 3, new Triangle(100, 200, 300))];

    public static Link[] Loop => [new("a", "b", 0.5), new("b", "a", 0.25)];

    public static Link[] Close => [new("a", "b", 0.9), new("b", "a", 0.9)];

    public static Product[] Rivals => [new("a", 1.52, 2, new Triangle(0, 50, 100)), new("b", 1.5, 2, new Triangle(0, 50, 100))];

    /// <summary>As a <see cref="Group"/>, these have a peak on each side of the third one's core.</summary>
    public static Product[] FlatCores =>
        [
            new("a", 6.63, 8.27, new Trapezoid(285, 387, 401, 515), salvage: 1.99),
            new("b", 7.95, 22.15, new Trapezoid(238, 238, 421, 421)),
            new("c", 7.84, 17.53, new Trapezoid(80, 244, 437, 459)),
        ];

    public static Link[] Group => [.. SubstituteGroup.Links(FlatCores.Zip([0.4, 0.6, 0.5]))];

    public static Network NetworkOf(
        Product[] products,
        Link[] links,
        BuyingRules[]? rules = null,
        SubstitutionModel model = SubstitutionModel.Independent
    )
    {
        var problem = new Problem(new(products, links, rules), new() { OrderRule = OrderRule.Joint, Model = model });
        return problem.NetworkOf(problem.Networks().Rows[0]).Capped();
    }
}
