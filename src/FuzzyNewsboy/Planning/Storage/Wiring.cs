namespace FuzzyNewsboy.Planning;

/// <summary>A catalogue's links and rules, by row. A link is known by its place in the catalogue's list.</summary>
/// <param name="links">The links, in the order given.</param>
/// <param name="into">The links into each row, in the order in which it serves them.</param>
/// <param name="outOf">The links out of each row.</param>
/// <param name="rulesOf">Each row's rules; empty if no row has any.</param>
internal sealed class Wiring(List<LinkRow> links, Buckets into, Buckets outOf, BuyingRules?[] rulesOf)
{
    /// <summary>Whether some product has an order that is not allowed.</summary>
    public bool HasLimits { get; } = rulesOf.Any(rules => rules is { Restricts: true });

    public bool HasTerms { get; } = rulesOf.Any(rules => rules?.Terms is not null);

    /// <summary>Whether some product has a price break or an order cost.</summary>
    public bool HasTiers { get; } = rulesOf.Any(rules => rules?.Terms is { IsLinear: false });

    public int LinkCount => links.Count;

    public LinkRow this[int link] => links[link];

    public int From(int link) => links[link].From;

    public int To(int link) => links[link].To;

    public ArraySegment<int> Into(int row) => into[row];

    public ArraySegment<int> OutOf(int row) => outOf[row];

    public BuyingRules? RulesOf(int row) => rulesOf.Length == 0 ? null : rulesOf[row];
}
