namespace FuzzyNewsboy;

/// <summary>A catalogue's links and rules resolved from names to rows, and checked to form chains.</summary>
internal sealed class Wiring
{
    private const int None = -1;
    private const int NamesInMessage = 10;

    private readonly ProductTable products;
    private readonly Link?[] linkFrom;
    private readonly int[] substituteOf;
    private readonly int[] premiumOf;
    private readonly BuyingRules?[] rulesOf;
    private int lastFound;

    private Wiring(ProductTable products, bool hasRules)
    {
        var count = products.Count;
        (this.products, linkFrom, substituteOf, premiumOf, rulesOf) = (
            products,
            new Link?[count],
            new int[count],
            new int[count],
            new BuyingRules?[hasRules ? count : 0]
        );
        Array.Fill(substituteOf, None);
        Array.Fill(premiumOf, None);
    }

    public static Wiring Of(ProductTable products, IReadOnlyList<Link> links, IReadOnlyList<BuyingRules> rules)
    {
        Checks.That.NoneMissing(links).NoneMissing(rules).OrThrow();
        var wiring = new Wiring(products, rules.Count > 0);
        var rowOf = new Dictionary<string, int>(products.Count, StringComparer.Ordinal);
        List<InputError> errors = [];
        for (var row = 0; row < products.Count; row++)
        {
            var name = products.Name(row);
            if (!rowOf.TryAdd(name, row))
                errors.Add(new InputError("name", name, "must not be used for two products") { Rows = [rowOf[name], row] });
        }

        foreach (var link in links)
            errors.AddRange(wiring.Connect(link, rowOf).Errors);
        foreach (var rule in rules)
            errors.AddRange(wiring.Attach(rule, rowOf).Errors);
        errors.AddRange(wiring.Loops());
        return errors.Count == 0 ? wiring : throw new InvalidInputException(errors);
    }

    public Link? LinkFrom(int row) => linkFrom[row];

    public int? SubstituteOf(int row) => substituteOf[row] is var next and not None ? next : null;

    public int? PremiumOf(int row) => premiumOf[row] is var previous and not None ? previous : null;

    public BuyingRules? RulesOf(int row) => rulesOf.Length == 0 ? null : rulesOf[row];

    /// <summary>This row, its substitute, that one's substitute, and so on.</summary>
    public IEnumerable<int> ChainFrom(int row)
    {
        for (; row != None; row = substituteOf[row])
            yield return row;
    }

    private static Checks Error(string field, string value, string problem, params int[] rows) =>
        Checks.That.Add(new InputError(field, value, problem) { Rows = rows });

    /// <summary>
    /// Names mostly come in the order of the rows, and looking at the next row spares a large table's cache misses.
    /// </summary>
    private bool TryFind(string name, Dictionary<string, int> rowOf, out int row)
    {
        row = lastFound + 1;
        var isFound = (row < products.Count && products.Name(row) == name) || rowOf.TryGetValue(name, out row);
        lastFound = row;
        return isFound;
    }

    private Checks Connect(Link link, Dictionary<string, int> rowOf)
    {
        const string Unknown = "must be a product in the catalogue";
        if (!TryFind(link.Product, rowOf, out var from))
            return Error("product", link.Product, Unknown);
        if (!TryFind(link.Substitute, rowOf, out var to))
            return Error("substitute", link.Substitute, Unknown, from);
        if (from == to)
            return Error("substitute", link.Substitute, "must not be the product itself", from);
        if (linkFrom[from] is { } first)
        {
            return Error(
                "substitute",
                link.Substitute,
                $"{link.Product} already spills to {first.Substitute}, and a product may have one substitute only",
                from
            );
        }

        if (PremiumOf(to) is { } rival)
        {
            return Error(
                "substitute",
                link.Substitute,
                $"{products.Name(rival)} and {link.Product} both spill to it, and two products may not share a substitute",
                rival,
                from
            );
        }

        (linkFrom[from], substituteOf[from], premiumOf[to]) = (link, to, from);
        return Pair.CheckPrice(link.SubstitutePrice, products.Salvage(to)).At(from);
    }

    private Checks Attach(BuyingRules rule, Dictionary<string, int> rowOf)
    {
        if (!TryFind(rule.Product, rowOf, out var row))
            return Error("product", rule.Product, "has buying rules, so must be a product in the catalogue");
        if (rulesOf[row] is not null)
            return Error("product", rule.Product, "must have one set of buying rules only", row);

        rulesOf[row] = rule;
        return Checks.That;
    }

    /// <summary>With one link in and one out at most, the rows that no chain's start leads to are those on loops.</summary>
    private IEnumerable<InputError> Loops()
    {
        var seen = new bool[products.Count];
        for (var start = 0; start < seen.Length; start++)
        {
            if (premiumOf[start] != None)
                continue;
            for (var row = start; row != None; row = substituteOf[row])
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

            var path =
                string.Join(" → ", loop.Take(NamesInMessage).Select(row => products.Name(row)))
                + (loop.Count > NamesInMessage ? " → …" : "");
            yield return new InputError(
                "substitute",
                products.Name(loop[1]),
                $"must not lead to a loop: {path} → {products.Name(start)}"
            )
            {
                Rows = loop,
            };
        }
    }
}
