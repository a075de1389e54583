namespace FuzzyNewsboy.Tests;

/// <summary>The paper's Table I.</summary>
internal static class Example
{
    public static Product Premium => new("P-I", 10, 15, new Triangle(400, 500, 600));

    public static Product Standard => new("P-II", 6, 10, new Triangle(600, 700, 800));

    public static Pair Pair => new(Premium, Standard, 1);

    public static Catalogue Catalogue => With();

    public static Catalogue With(params BuyingRules[] rules) => new([Premium, Standard], [new Link("P-I", "P-II", 1)], rules);
}
