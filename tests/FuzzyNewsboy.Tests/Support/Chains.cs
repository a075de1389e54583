namespace FuzzyNewsboy.Tests;

/// <summary>Builds what the searches work on, without going through a catalogue.</summary>
internal static class Chains
{
    /// <summary>A product whose demand is exactly 100.</summary>
    public static Product Sure(double cost, double price) => new("a", cost, price, Triangle.Crisp(100));

    public static Allocation Unlimited(Chain[] chains) => Allocation.Of(chains, i => JointOrders.Solve(chains[i], default).Orders);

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
