namespace FuzzyNewsboy.Tests;

internal static partial class Generate
{
    /// <summary>
    /// Products with a link between any two, in either direction or both, about half the time. Each product's shares are
    /// twentieths that sum to at most 1, and often to exactly 1.
    /// </summary>
    public static Gen<Scenario> Network(Family family, int least = 2, int most = 4, Axis? axis = null) =>
        from chain in Chain(family, least, most, axis)
        let money = chain.Products.Max(product => product.Price) / 20
        from links in Gen.CollectToArray(chain.Products, product => LinksFrom(product, chain.Products, money))
        select chain with { Links = [.. links.SelectMany(own => own)] };

    /// <summary>A network in small whole numbers with a pack on every product, so that every allowed plan can be tried.</summary>
    public static Gen<Scenario> PackedNetwork(int most) =>
        from network in Network(Polygonal, 2, most, new Axis(0, 0.125))
        from rules in Gen.CollectToArray(network.Products, product => Rules(product.Name))
        select network with { Rules = rules };

    private static Gen<Link[]> LinksFrom(Product product, Product[] all, double money) =>
        from links in Gen.CollectToArray(all.Where(other => other != product), other => Link(product, other, money))
        from weights in Many(links.Length, _ => Gen.OneOf(Gen.Constant(0), Gen.Choose(1, 20)))
        let parts = Math.Max(20, weights.Sum())
        select links
            .Zip(weights, (link, weight) => link with { Tau = (double)weight / parts })
            .Where(link => link.Tau > 0)
            .ToArray();
}
