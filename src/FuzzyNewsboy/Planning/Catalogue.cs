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
    /// Links that form chains: a product has at most one substitute, and is the substitute of at most one.
    /// </param>
    /// <param name="rules">At most one set of rules for each product.</param>
    /// <exception cref="InvalidInputException">A name is repeated or unknown, or the links do not form chains.</exception>
    public Catalogue(IEnumerable<Product> products, IEnumerable<Link>? links = null, IEnumerable<BuyingRules>? rules = null)
        : this(Parts.Of(products, links, rules)) { }

    private Catalogue(Parts parts)
    {
        parts.Checks.OrThrow();
        var table = parts.Table;
        (Table, Links, Rules, Wiring) = (table, parts.Links, parts.Rules, parts.Wiring);
        Products = new ValueList<Product>(table.Count, row => table[row]);
    }

    /// <summary>The products, in the order given. Results follow it.</summary>
    public IReadOnlyList<Product> Products { get; }

    /// <summary>The links, in the order given.</summary>
    public IReadOnlyList<Link> Links { get; }

    /// <summary>The buying rules, in the order given.</summary>
    public IReadOnlyList<BuyingRules> Rules { get; }

    internal Wiring Wiring { get; }

    internal ProductTable Table { get; }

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

    /// <summary>The same catalogue with one τ, from 0 to 1, on every link.</summary>
    public Catalogue WithTau(double tau) =>
        new(
            Checks.That.Share(tau).Then(Products),
            Links.Select(link => new Link(link.Product, link.Substitute, tau, link.SubstitutePrice)),
            Rules
        );

    /// <summary>
    /// The total profit of the given orders, one for each product, as a fuzzy number. Its cuts are exact for chains of any
    /// length.
    /// </summary>
    /// <exception cref="InvalidInputException">An order is missing, negative or not finite.</exception>
    public FuzzyNumber FuzzyProfit(IEnumerable<double> orders)
    {
        var quantities = Checked(orders);
        var stocks = StocksAfter(quantities);
        int[] sequence = [.. Enumerable.Range(0, Count).Where(row => Wiring.PremiumOf(row) is null).SelectMany(Wiring.ChainFrom)];
        var profit = new ChainProfit(
            new ValueList<ChainProfit.Stage>(Count, position =>
                new(Table[sequence[position]], stocks[sequence[position]], PairInto(sequence[position]))
            )
        );
        return Wiring.HasTerms ? profit + CompensatedSum.Of(Count, row => TariffOf(row).Saving(quantities[row])) : profit;
    }

    /// <summary>Whether both hold equal products, links and rules, in the same order.</summary>
    public bool Equals(Catalogue? other) =>
        other is not null && Products.Equals(other.Products) && Links.Equals(other.Links) && Rules.Equals(other.Rules);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Products, Links, Rules);

    internal Tariff TariffOf(int row) => new(Table.Cost(row), Wiring.RulesOf(row)?.Terms);

    /// <summary>Each row's order plus the stock that is already bought.</summary>
    internal double[] StocksAfter(double[] orders) =>
        Wiring.HasTerms ? [.. orders.Select((order, row) => TariffOf(row).Stock(order))] : orders;

    /// <summary>The pair in which this row is the substitute, if there is one.</summary>
    internal Pair? PairInto(int row) =>
        Wiring.PremiumOf(row) is { } premium && Wiring.LinkInto(row) is { } link
            ? new Pair(Table[premium], Table[row], link.Tau, link.SubstitutePrice)
            : null;

    /// <summary>What each substituted sale adds to this row's profit; 0 if nothing spills to it.</summary>
    internal double MarginInto(int row) =>
        Wiring.LinkInto(row) is { } link ? (link.SubstitutePrice ?? Table.Price(row)) - Table.Salvage(row) : 0;

    internal double[] Checked(IEnumerable<double> orders)
    {
        double[] quantities = [.. Checks.That.Given(orders).Then(orders)];
        var checks = Checks.That.Rows(quantities, Count, nameof(orders));
        for (var row = 0; row < quantities.Length; row++)
            checks = checks.Add(Checks.That.NotNegative(quantities[row], "order").At(row));
        return checks.Then(quantities);
    }

    /// <summary>What a catalogue is made of, if the checks pass.</summary>
    private sealed record Parts(ProductTable Table, ValueList<Link> Links, ValueList<BuyingRules> Rules, Wiring Wiring, Checks Checks)
    {
        public static Parts Of(IEnumerable<Product>? products, IEnumerable<Link>? givenLinks, IEnumerable<BuyingRules>? givenRules)
        {
            var (table, productChecks) = ProductTable.Of(products ?? []);
            var (links, rules) = (ValueList.Of(givenLinks ?? []), ValueList.Of(givenRules ?? []));
            var complete = Checks.That.Given(products).Add(productChecks).NoneMissing(links).NoneMissing(rules);
            var (wiring, checks) = complete.Passed ? Wirings.Of(table, links, rules) : (new Wiring([], [], [], []), complete);
            return new Parts(table, links, rules, wiring, checks);
        }
    }
}
