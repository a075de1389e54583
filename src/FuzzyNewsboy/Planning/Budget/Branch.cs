namespace FuzzyNewsboy.Planning;

/// <summary>Where a search splits one product's allowed orders: into those up to a value, and those beyond it.</summary>
internal sealed record Branch(int Network, int Position, double At)
{
    /// <summary>
    /// The split that parts a network's two sets of orders: at a tier's edge if one lies between them, and otherwise at the
    /// share of the way that the budget covers. An order that cannot move smoothly comes first, and then the dearest move.
    /// </summary>
    public static Branch Between(int network, Stock[] stocks, double[] from, double[] to, double share)
    {
        var position = Enumerable
            .Range(0, stocks.Length)
            .Where(k => from[k] != to[k])
            .MaxBy(k =>
                (
                    BelowEdge(k) is not null || !stocks[k].Allowed.Contains(Straddled(k)),
                    Math.Abs(stocks[k].Spend(to[k]) - stocks[k].Spend(from[k]))
                )
            );
        return new Branch(network, position, BelowEdge(position) ?? Straddled(position));

        double? BelowEdge(int k) =>
            stocks[k].Tariff.EdgesIn(Interval.Spanning(from[k], to[k]))
                .Max(edge => from[k] < edge || to[k] < edge ? Math.BitDecrement(edge) : (double?)null);

        double Straddled(int k) =>
            Math.Min(Real.Lerp(from[k], to[k], Math.Clamp(share, 1e-3, 1 - 1e-3)), Math.BitDecrement(Math.Max(from[k], to[k])));
    }
}
