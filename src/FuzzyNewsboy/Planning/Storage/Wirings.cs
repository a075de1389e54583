namespace FuzzyNewsboy;

/// <summary>Resolves links and rules from names to rows, and checks that the links form chains.</summary>
internal static class Wirings
{
    private const int None = RowIndex.None;
    private const int NamesInMessage = 10;
    private const string Unknown = "must be a product in the catalogue";

    /// <summary>The wiring, which is whole only if the checks pass.</summary>
    public static (Wiring Wiring, Checks Checks) Of(ProductTable products, IReadOnlyList<Link> links, IReadOnlyList<BuyingRules> rules)
    {
        var index = RowIndex.Of(products);
        var (linkInto, premiumOf, substituteOf, linkChecks) = Connect(index, links);
        var (rulesOf, ruleChecks) = Attach(index, rules);
        return (
            new Wiring(linkInto, premiumOf, substituteOf, rulesOf),
            Loops(premiumOf, substituteOf)
                .Aggregate(index.Checks.Add(linkChecks).Add(ruleChecks), (checks, loop) => checks.Add(LoopError(products, loop)))
        );
    }

    private static (Link?[] LinkInto, int[] PremiumOf, int[] SubstituteOf, Checks Checks) Connect(
        RowIndex index,
        IReadOnlyList<Link> links
    )
    {
        var (products, checks) = (index.Products, Checks.That);
        var ends = index.RowsOf(2 * links.Count, k => k % 2 == 0 ? links[k / 2].Product : links[k / 2].Substitute);
        var (linkInto, premiumOf, substituteOf) = (new Link?[products.Count], Nowhere(), Nowhere());
        for (var k = 0; k < links.Count; k++)
        {
            var (link, from, to) = (links[k], ends[2 * k], ends[2 * k + 1]);
            if (Fault(link, from, to) is { } fault)
            {
                checks = checks.Add(fault);
                continue;
            }

            (linkInto[to], premiumOf[to], substituteOf[from]) = (link, from, to);
            checks = checks.Add(Pair.CheckPrice(link.SubstitutePrice, products.Salvage(to)).At(from));
        }

        return (linkInto, premiumOf, substituteOf, checks);

        int[] Nowhere() => [.. Enumerable.Repeat(None, products.Count)];

        InputError? Fault(Link link, int from, int to) =>
            from == None ? new InputError("product", link.Product, Unknown)
            : to == None ? BadSubstitute(link, Unknown, from)
            : from == to ? BadSubstitute(link, "must not be the product itself", from)
            : substituteOf[from] is var first and not None
                ? BadSubstitute(
                    link,
                    $"{link.Product} already spills to {products.Name(first)}, and a product may have one substitute only",
                    from
                )
            : premiumOf[to] is var rival and not None
                ? BadSubstitute(
                    link,
                    $"{products.Name(rival)} and {link.Product} both spill to it, and two products may not share a substitute",
                    rival,
                    from
                )
            : null;
    }

    private static InputError BadSubstitute(Link link, string problem, params int[] rows) =>
        new("substitute", link.Substitute, problem) { Rows = rows };

    private static (BuyingRules?[] RulesOf, Checks Checks) Attach(RowIndex index, IReadOnlyList<BuyingRules> rules)
    {
        var rows = index.RowsOf(rules.Count, k => rules[k].Product);
        var (rulesOf, checks) = (new BuyingRules?[rules.Count > 0 ? index.Products.Count : 0], Checks.That);
        for (var k = 0; k < rules.Count; k++)
        {
            var (own, row) = (rules[k], rows[k]);
            if (row == None)
                checks = checks.Add(new InputError("product", own.Product, $"has buying rules, so {Unknown}"));
            else if (rulesOf[row] is not null)
                checks = checks.Add(new InputError("product", own.Product, "must have one set of buying rules only") { Rows = [row] });
            else
                (rulesOf[row], checks) = (own, checks.Add(CheckTerms(own.Terms, index.Products, row)));
        }

        return (rulesOf, checks);
    }

    private static Checks CheckTerms(Terms? terms, ProductTable products, int row) =>
        terms?.CheckAgainst(products.Cost(row), products.Salvage(row)).At(row) ?? Checks.That;

    /// <summary>With one link in and one out at most, the rows that no chain's start leads to are those on loops.</summary>
    private static IEnumerable<List<int>> Loops(int[] premiumOf, int[] substituteOf)
    {
        var seen = new bool[premiumOf.Length];
        for (var start = 0; start < seen.Length; start++)
        {
            for (var row = premiumOf[start] == None ? start : None; row != None; row = substituteOf[row])
                seen[row] = true;
        }

        for (var start = Array.IndexOf(seen, false); start >= 0; start = Array.IndexOf(seen, false, start))
        {
            List<int> loop = [];
            for (var row = start; !seen[row]; row = substituteOf[row])
            {
                seen[row] = true;
                loop.Add(row);
            }

            yield return loop;
        }
    }

    private static InputError LoopError(ProductTable products, List<int> loop)
    {
        var path = string.Join(" → ", loop.Take(NamesInMessage).Select(products.Name)) + (loop.Count > NamesInMessage ? " → …" : "");
        return new InputError("substitute", products.Name(loop[1]), $"must not lead to a loop: {path} → {products.Name(loop[0])}")
        {
            Rows = loop,
        };
    }
}
