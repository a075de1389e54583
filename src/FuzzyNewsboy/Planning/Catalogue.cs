namespace FuzzyNewsboy;

/// <summary>
/// Products, the links between them, and their buying rules: everything that <see cref="Planner"/> plans. Compares by
/// value.
/// </summary>
public sealed partial record Catalogue
{
    /// <summary>Gathers a catalogue. Names match exactly, and nothing depends on the order of any list.
    /// The three sequences are each read once, in turn.</summary>
    /// <param name="products">Products with distinct names.</param>
    /// <param name="links">
    /// Any network: shared substitutes, several for one product, and loops. One product's shares sum to at most 1.
    /// </param>
    /// <param name="rules">At most one set of rules for each product.</param>
    /// <exception cref="InvalidInputException">A name or link is repeated, a name is unknown, or shares sum above 1.</exception>
    public Catalogue(IEnumerable<Product> products, IEnumerable<Link>? links = null, IEnumerable<BuyingRules>? rules = null)
        : this(Parts.Of(products, links, rules)) { }

    private Catalogue(Parts parts)
    {
        parts.Checks.OrThrow();
        var (table, wiring) = (parts.Table, parts.Wiring);
        (Table, Rules, Wiring) = (table, parts.Rules, wiring);
        Products = new ValueList<Product>(table.Count, row => table[row]);
        Links = new ValueList<Link>(wiring.LinkCount, link => wiring[link].Named(table));
    }

    /// <summary>The products, in the order given. Results follow it.</summary>
    public IReadOnlyList<Product> Products { get; }

    /// <summary>The links, in the order given.</summary>
    public IReadOnlyList<Link> Links { get; }

    /// <summary>The buying rules, in the order given.</summary>
    public IReadOnlyList<BuyingRules> Rules { get; }

    internal Wiring Wiring { get; }

    internal ProductTable Table { get; }

    /// <summary>Found when first needed. Two threads may both find it, and will find the same.</summary>
    internal Partition Networks => field ??= Partition.Of(this);

    internal int Count => Table.Count;

    internal Product this[int row] => Table[row];

    /// <summary>The catalogue, or every error in it.</summary>
    public static LanguageExt.Validation<InputError, Catalogue> Create(
        IEnumerable<Product> products,
        IEnumerable<Link>? links = null,
        IEnumerable<BuyingRules>? rules = null
    ) =>
        // The checks throw nothing, but a caller's lazy sequence may, as it calls a constructor.
        Validated.Attempt(() => Parts.Of(products, links, rules)).Bind(parts => parts.Checks.Build(() => new Catalogue(parts)));

    /// <summary>
    /// The same catalogue with one τ, from 0 to 1, for every product that has a link. Several links share it in their present
    /// proportions, or evenly if all are 0.
    /// </summary>
    public Catalogue WithTau(double tau)
    {
        Checks.That.Share(tau).OrThrow();
        return WithLinks(Links.Select((link, k) => link with { Tau = tau * Proportion(link, Wiring.OutOf(Wiring.From(k))) }));

        double Proportion(Link link, ArraySegment<int> all) =>
            all.Count > 1 && all.Sum(other => Wiring[other].Tau) is var total and > 0 ? link.Tau / total : 1.0 / all.Count;
    }

    /// <summary>
    /// The total profit of the given orders, one for each product, as a fuzzy number. Unless
    /// <see cref="HasExactFuzzyProfit"/>, its cuts enclose the exact ones.
    /// </summary>
    /// <exception cref="InvalidInputException">An order is missing, negative or not finite.</exception>
    public FuzzyNumber FuzzyProfit(IEnumerable<double> orders) => FuzzyProfits.Of(this, Checked(orders));

    /// <summary>
    /// Whether the cuts of <see cref="FuzzyProfit"/> are exact. They are for chains, and for other networks in which profit rises
    /// with every demand: no product has a penalty, or a link that pays more than its own price.
    /// </summary>
    public bool HasExactFuzzyProfit() => FuzzyProfits.AreExact(this);

    /// <summary>Whether both hold equal products, links and rules, in the same order.</summary>
    public bool Equals(Catalogue? other) =>
        other is not null && Products.Equals(other.Products) && Links.Equals(other.Links) && Rules.Equals(other.Rules);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Products, Links, Rules);

    internal Tariff TariffOf(int row) => new(Table.Cost(row), Wiring.RulesOf(row)?.Terms);

    /// <summary>Each row's order plus the stock that is already bought.</summary>
    internal double[] StocksAfter(double[] orders) =>
        Wiring.HasTerms ? [.. orders.Select((order, row) => TariffOf(row).Stock(order))] : orders;

    internal Pair PairOf(int link) =>
        new(Table[Wiring.From(link)], Table[Wiring.To(link)], Wiring[link].Tau, Wiring[link].SubstitutePrice);

    /// <summary>What each sale along a link adds to the substitute's profit.</summary>
    internal double MarginOf(int link) =>
        (Wiring[link].SubstitutePrice ?? Table.Price(Wiring.To(link))) - Table.Salvage(Wiring.To(link));

    internal bool Earns(int link) => Wiring[link].Tau > 0 && MarginOf(link) > 0;

    /// <summary>The links into a row that can add to its profit, in the order in which it serves them.</summary>
    internal int[] EarningInto(int row) =>
        Wiring.Into(row) switch
        {
            [] => [],
            [var link] => Earns(link) ? [link] : [],
            var links => [.. links.Where(Earns)],
        };

    internal double[] Checked(IEnumerable<double> orders)
    {
        double[] quantities = [.. Checks.That.Given(orders).Then(orders)];
        var checks = Checks.That.Rows(quantities, Count, nameof(orders));
        for (var row = 0; row < quantities.Length; row++)
            checks = checks.Add(Checks.That.NotNegative(quantities[row], "order").At(row));
        return checks.Then(quantities);
    }

    /// <summary>What a catalogue is made of, if the checks pass.</summary>
    private sealed record Parts(ProductTable Table, ValueList<BuyingRules> Rules, Wiring Wiring, Checks Checks)
    {
        public static Parts Of(
            IEnumerable<Product>? products,
            IEnumerable<Link>? givenLinks,
            IEnumerable<BuyingRules>? givenRules
        )
        {
            var (table, productChecks) = ProductTable.Of(products ?? []);
            var index = new RowIndex(table);
            var (resolved, rules) = (Wirings.Resolve(index, givenLinks ?? []), ValueList.Of(givenRules ?? []));
            var complete = Checks
                .That.Given(products)
                .Add(productChecks)
                .NoneMissing([resolved?.Links], "links")
                .NoneMissing(rules);
            var (links, linkChecks) = complete.Passed && resolved is { } found ? found : ([], Checks.That);
            var (wiring, checks) = Wirings.Of(index, links, complete.Passed ? rules : []);
            return new Parts(table, rules, wiring, complete.Add(index.Checks).Add(linkChecks).Add(checks));
        }
    }
}
