namespace FuzzyNewsboy;

/// <summary>Resolves links and rules from names to rows, and checks them.</summary>
internal static class Wirings
{
    private const int None = RowIndex.None;
    private const string Unknown = "must be a product in the catalogue";

    /// <summary>Shares that were worked out to sum to 1 may pass it by this much.</summary>
    private const double ShareRounding = 1e-12;

    /// <summary>The wiring, which is whole only if the checks pass.</summary>
    public static (Wiring Wiring, Checks Checks) Of(
        ProductTable products,
        IReadOnlyList<Link> links,
        IReadOnlyList<BuyingRules> rules
    )
    {
        var index = RowIndex.Of(products);
        var ends = index.RowsOf(2 * links.Count, k => k % 2 == 0 ? links[k / 2].Product : links[k / 2].Substitute);
        var (rulesOf, ruleChecks) = Attach(index, rules);

        // Links with an unknown end go in one more bucket, past the last row.
        var into = Buckets.Of(products.Count + 1, links.Count, link => Bucket(link, end: 1), ByService);
        var wiring = new Wiring(ends, into, Buckets.Of(products.Count + 1, links.Count, link => Bucket(link, end: 0)), rulesOf);

        var checks = index.Checks;
        for (var k = 0; k < links.Count; k++)
            checks = checks.Add(CheckEnds(products, links[k], wiring.From(k), wiring.To(k)));
        for (var row = 0; row < products.Count; row++)
        {
            if (wiring.OutOf(row) is { Count: > 1 } several)
                checks = checks.Add(CheckShares([.. several.Select(k => links[k])]).At(row));
        }

        return (wiring, checks.Add(ruleChecks));

        int Bucket(int link, int end) =>
            ends[2 * link] == None || ends[2 * link + 1] == None ? products.Count : ends[2 * link + end];

        // The highest price first, and then by name, so that the order of the lists changes nothing.
        int ByService(int one, int other) =>
            Price(other).CompareTo(Price(one)) is var byPrice and not 0
                ? byPrice
                : string.CompareOrdinal(links[one].Product, links[other].Product);

        double Price(int link) =>
            links[link].SubstitutePrice ?? (ends[2 * link + 1] is var to and not None ? products.Price(to) : 0);
    }

    private static Checks CheckEnds(ProductTable products, Link link, int from, int to) =>
        from == None ? Checks.That.Add(new InputError("product", link.Product, Unknown))
        : to == None ? Checks.That.Add(new InputError("substitute", link.Substitute, Unknown)).At(from)
        : Checks
            .That.Holds(from != to, "substitute", link.Substitute, "must not be the product itself")
            .Add(Pair.CheckPrice(link.SubstitutePrice, products.Salvage(to)))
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
        var (products, rows) = (index.Products, index.RowsOf(rules.Count, k => rules[k].Product));
        var (rulesOf, checks) = (new BuyingRules?[rules.Count > 0 ? products.Count : 0], Checks.That);
        for (var k = 0; k < rules.Count; k++)
        {
            var (own, row) = (rules[k], rows[k]);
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
