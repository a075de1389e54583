namespace FuzzyNewsboy;

/// <summary>A catalogue's links and rules, by row.</summary>
internal sealed class Wiring(Link?[] linkInto, int[] premiumOf, int[] substituteOf, BuyingRules?[] rulesOf)
{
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
