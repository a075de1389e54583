namespace FuzzyNewsboy.Tests;

/// <summary>Builds what the searches work on, without going through a catalogue.</summary>
internal static class Chains
{
    public static Scenario Of(Catalogue shop) =>
        new([.. shop.Products], [.. shop.Links], [0], 0.5, default) { Rules = [.. shop.Rules] };

    public static Chain Single(Product product, double? pack = null) =>
        ChainOf(new Scenario([product], [], [0], 0.5, default) { Rules = [new(product.Name, pack)] });

    public static Chain ChainOf(Scenario s) =>
        new(
            [
                .. s.Products.Select(
                    (product, i) =>
                        new Stock(
                            product,
                            s.Optimism,
                            AllowedOrders.Of(s.Rules.ElementAtOrDefault(i), false, product.Demand, s.Optimism)
                        )
                ),
            ],
            [.. s.Links.Select((_, i) => new Spill(s.PairAt(i), s.Model, s.Optimism))]
        );
}
