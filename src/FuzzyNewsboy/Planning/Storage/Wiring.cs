namespace FuzzyNewsboy;

/// <summary>A catalogue's links and rules, by row.</summary>
internal sealed class Wiring(Link?[] linkInto, int[] premiumOf, int[] substituteOf, BuyingRules?[] rulesOf)
{
    /// <summary>Whether some product has an order that is not allowed.</summary>
    public bool HasLimits { get; } = rulesOf.Any(rules => rules is { Restricts: true });

    public bool HasTerms { get; } = rulesOf.Any(rules => rules?.Terms is not null);

    /// <summary>Whether some product has a price break or an order cost.</summary>
    public bool HasTiers { get; } = rulesOf.Any(rules => rules?.Terms is { IsLinear: false });

    public Link? LinkInto(int row) => linkInto[row];

    public int? PremiumOf(int row) => premiumOf[row] is var previous and not RowIndex.None ? previous : null;

    public BuyingRules? RulesOf(int row) => rulesOf.Length == 0 ? null : rulesOf[row];

    /// <summary>This row, its substitute, that one's substitute, and so on.</summary>
    public IEnumerable<int> ChainFrom(int row)
    {
        for (; row != RowIndex.None; row = substituteOf[row])
            yield return row;
    }
}
