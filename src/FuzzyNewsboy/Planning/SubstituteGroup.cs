namespace FuzzyNewsboy;

/// <summary>Products that stand in for each other, described by one share each in place of a matrix of links.</summary>
public static class SubstituteGroup
{
    /// <summary>A group makes a link for every two of its members, in each direction.</summary>
    private const int MostMembers = 200;

    /// <summary>
    /// The links within a group. Each member's τ is split among the others in proportion to their mean demand at optimism ½,
    /// or evenly if they have none. Make the links again when a demand changes.
    /// </summary>
    /// <param name="members">At most 200 products, each with the share of its unmet demand that tries another of them.</param>
    /// <exception cref="InvalidInputException">A share is not between 0 and 1, or the group is too large.</exception>
    public static IReadOnlyList<Link> Links(IEnumerable<(Product Product, double Tau)> members)
    {
        (Product Product, double Tau)[] group = [.. Checks.That.Given(members).Then(members)];
        group
            .Select((member, row) => Checks.That.Given(member.Product, "product").Share(member.Tau, "tau").At(row))
            .Aggregate(Checks.That, (checks, own) => checks.Add(own))
            .Holds(group.Length <= MostMembers, nameof(members), $"{group.Length} products", $"must be at most {MostMembers}")
            .OrThrow();

        var means = Array.ConvertAll(group, member => member.Product.Demand.ExpectedValue());
        return ValueList.Of(group.SelectMany((member, i) => LinksFrom(i, member.Tau)));

        IEnumerable<Link> LinksFrom(int i, double tau)
        {
            // Summed in rising order, so that the order of the members changes nothing.
            int[] others = [.. Enumerable.Range(0, group.Length).Where(j => j != i)];
            var total = others.Select(j => means[j]).Order().Sum();
            return others
                .Select(j => new Link(
                    group[i].Product.Name,
                    group[j].Product.Name,
                    tau * (total > 0 ? means[j] / total : 1.0 / others.Length)
                ))
                .Where(link => link.Tau > 0);
        }
    }
}
