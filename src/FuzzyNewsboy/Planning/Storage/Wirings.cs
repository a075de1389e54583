namespace FuzzyNewsboy.Planning;

/// <summary>Resolves links and rules from names to rows, and checks them.</summary>
internal static class Wirings
{
    private const int None = RowIndex.None;
    private const string Unknown = "must be a product in the catalogue";

    /// <summary>Shares that were worked out to sum to 1 may pass it by this much.</summary>
    private const double ShareRounding = 1e-12;

    /// <summary>Packs the links as they arrive, less any with an unknown end. Null if a link is null.</summary>
    public static (List<LinkRow> Links, Checks Checks)? Resolve(RowIndex index, IEnumerable<Link> given)
    {
        var (links, checks, to) = (new List<LinkRow>(), Checks.That, None);
        foreach (var link in given)
        {
            if (link is null)
                return null;

            var from = index.RowOf(link.Product, last: to);
            to = index.RowOf(link.Substitute, last: from);
            checks = checks.Add(CheckEnds(index.Products, link, from, to));
            if (from != None && to != None)
                links.Add(new LinkRow(from, to, link));
        }

        return (links, checks);
    }

    /// <summary>The wiring, which is whole only if the checks pass.</summary>
    public static (Wiring Wiring, Checks Checks) Of(RowIndex index, List<LinkRow> links, IReadOnlyList<BuyingRules> rules)
    {
        var (products, checks) = (index.Products, Checks.That);
        var (rulesOf, ruleChecks) = Attach(index, rules);
        var into = Buckets.Of(products.Count, links.Count, link => links[link].To, ByService);
        var outOf = Buckets.Of(products.Count, links.Count, link => links[link].From);
        for (var row = 0; row < products.Count; row++)
        {
            if (outOf.SizeOf(row) > 1)
                checks = checks.Add(CheckShares([.. outOf[row].Select(k => links[k].Named(products))]).At(row));
        }

        return (new Wiring(links, into, outOf, rulesOf), checks.Add(ruleChecks));

        // The highest price first, and then by name, so that the order of the lists changes nothing.
        int ByService(int one, int other) =>
            Price(other).CompareTo(Price(one)) is var byPrice and not 0
                ? byPrice
                : products.CompareNames(links[one].From, links[other].From);

        double Price(int link) => links[link].SubstitutePrice ?? products.Price(links[link].To);
    }

    private static Checks CheckEnds(ProductTable products, Link link, int from, int to) =>
        from == None ? Checks.That.Add(new InputError("product", link.Product, Unknown))
        : to == None ? Checks.That.Add(new InputError("substitute", link.Substitute, Unknown)).At(from)
        : Checks
            .That.Holds(from != to, "substitute", link.Substitute, "must not be the product itself")
            .Add(Domain.OfSubstitutePrice(link.SubstitutePrice, products.Salvage(to)))
            .At(from);

    /// <summary>One product's links: a customer tries one substitute at most.</summary>
    private static Checks CheckShares(Link[] links)
    {
        var repeated = links.GroupBy(link => link.Substitute).Where(same => same.Count() > 1).Select(same => same.Key);
        var checks = repeated.Aggregate(Checks.That, (some, name) =>
            some.Add(new InputError("substitute", name, $"must not be named twice as a substitute for {links[0].Product}"))
        );
        var total = Decimals.Tidy(CompensatedSum.Of(links.Length, k => links[k].Tau));
        return checks.Passed && total > 1 + ShareRounding
            ? checks.Add(
                new InputError(
                    "tau",
                    $"{Checks.Show(total)} in all",
                    $"the shares of {links[0].Product} must sum to at most 1, as a customer tries one substitute only"
                )
            )
            : checks;
    }

    private static (BuyingRules?[] RulesOf, Checks Checks) Attach(RowIndex index, IReadOnlyList<BuyingRules> rules)
    {
        var (products, row) = (index.Products, None);
        var (rulesOf, checks) = (new BuyingRules?[rules.Count > 0 ? products.Count : 0], Checks.That);
        foreach (var own in rules)
        {
            row = index.RowOf(own.Product, last: row);
            checks = checks.Add(
                row == None ? Error(own, $"has buying rules, so {Unknown}")
                : rulesOf[row] is not null ? Error(own, "must have one set of buying rules only").At(row)
                : own.Terms?.CheckAgainst(products.Cost(row), products.Salvage(row)).At(row) ?? Checks.That
            );
            if (row != None)
                rulesOf[row] ??= own;
        }

        return (rulesOf, checks);

        static Checks Error(BuyingRules rules, string problem) =>
            Checks.That.Add(new InputError("product", rules.Product, problem));
    }
}
