namespace FuzzyNewsboy.Forecasting;

/// <summary>Which spillover each of a catalogue's links belongs to, so that its τ can follow that one's share.</summary>
internal sealed class Linking
{
    /// <summary>For each link, its spillover's place, or -1.</summary>
    private readonly int[] owners;

    /// <param name="catalogue">The links.</param>
    /// <param name="spillovers">Those that may name them.</param>
    /// <param name="seriesOf">A row's names in the history; by default its own name, in any shop.</param>
    public Linking(Catalogue catalogue, IReadOnlyList<Spillover> spillovers, Func<int, Series?>? seriesOf = null)
    {
        var named = spillovers
            .SelectMany((one, place) => one.Substitutes.Select(other => (Ends: (ShopOf(one), one.Product, other), Place: place)))
            .ToLookup(entry => entry.Ends, entry => entry.Place);
        owners = [.. catalogue.Links.Select((link, k) => Single(link, named[EndsOf(link, k)]))];

        string? ShopOf(Spillover spillover) => seriesOf is null ? null : spillover.Shop;

        (string?, string, string) EndsOf(Link link, int k) =>
            seriesOf is null ? (null, link.Product, link.Substitute)
            : (seriesOf(catalogue.Wiring.From(k)), seriesOf(catalogue.Wiring.To(k))) is ({ } from, { } to) && from.Shop == to.Shop
                ? (from.Shop, from.Product, to.Product)
            : default;

        static int Single(Link link, IEnumerable<int> places) =>
            Checks
                .That.Holds(places.Count() <= 1, "product", link.Product, $"must have one share for {link.Substitute}")
                .Then(places.FirstOrDefault(-1));
    }

    /// <summary>
    /// The catalogue with its links' τ from the shares. One with several substitutes is split by their mean demand.
    /// </summary>
    public Catalogue With(Catalogue catalogue, IReadOnlyList<Share> shares)
    {
        if (!Array.Exists(owners, owner => owner >= 0))
            return catalogue;

        double[] means = [.. catalogue.Products.Select(product => product.Demand.ExpectedValue())];
        var parts = new (double Mean, int Count)[shares.Count];
        for (var k = 0; k < owners.Length; k++)
        {
            if (owners[k] >= 0)
                parts[owners[k]] = (parts[owners[k]].Mean + means[catalogue.Wiring.To(k)], parts[owners[k]].Count + 1);
        }

        return catalogue.WithLinks(
            catalogue.Links.Select((link, k) =>
                owners[k] < 0 ? link
                : parts[owners[k]] is { Mean: > 0, Count: > 1 } part
                    ? link with { Tau = shares[owners[k]].Planned * (means[catalogue.Wiring.To(k)] / part.Mean) }
                : link with { Tau = shares[owners[k]].Planned / parts[owners[k]].Count }
            )
        );
    }

    /// <summary>Plans it with those links, but drops no product on a weak estimate.</summary>
    public (Catalogue Catalogue, Plan Plan) Plan(Catalogue catalogue, IReadOnlyList<Share> shares, Func<Catalogue, Plan> plan)
    {
        var linked = With(catalogue, shares);
        var least = linked
            .Links.Zip(owners)
            .Where(one => one.Second >= 0 && shares[one.Second].Least < shares[one.Second].Planned)
            .ToDictionary(one => one.First, one => one.First.Tau * shares[one.Second].Least / shares[one.Second].Planned);
        return Caution.Plan(linked, link => least.GetValueOrDefault(link, link.Tau), plan);
    }
}
