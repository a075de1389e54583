namespace FuzzyNewsboy.Tests;

/// <summary>Builds what the searches work on, without going through a catalogue.</summary>
internal static class Chains
{
    /// <summary>A product whose demand is exactly 100.</summary>
    public static Product Sure(double cost, double price) => new("a", cost, price, Triangle.Crisp(100));

    public static Allocation Unlimited(Network[] chains) =>
        Allocation.Of(chains, i => JointOrders.Solve(chains[i], default).Orders);

    public static Solution SearchPair(Network pair, CancellationToken token) =>
        PairSearch.Best(pair, [0, 0], [0, 0], pair.Scale(), new Tally(pair), token);

    public static Scenario Of(Catalogue shop) =>
        new([.. shop.Products], [.. shop.Links], [0], 0.5, default) { Rules = [.. shop.Rules] };

    public static Network Single(Product product, double? pack = null) =>
        ChainOf(new Scenario([product], [], [0], 0.5, default) { Rules = [new(product.Name, pack)] });

    public static Network ChainOf(Scenario s) =>
        Network.Chain(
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
            [.. s.Links.Select((_, i) => s.PairAt(i))],
            s.Options.Assumptions
        );
}
