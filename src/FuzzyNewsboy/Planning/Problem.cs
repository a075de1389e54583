namespace FuzzyNewsboy;

/// <summary>A catalogue under given options, as the solvers see it: stocks with allowed orders, joined into chains.</summary>
internal sealed record Problem(Catalogue Catalogue, PlanOptions Options)
{
    public int Count => Catalogue.Count;

    public bool IsJoint => Options.OrderRule == OrderRule.Joint;

    public bool HasRules => Catalogue.Wiring.HasLimits || Options.Whole;

    public Problem Separately => this with { Options = Options with { OrderRule = OrderRule.Separate } };

    /// <summary>Whether price breaks and order costs are left out, to see what they decide.</summary>
    public bool IgnoresTiers { get; init; }

    public Stock StockAt(int row)
    {
        var (product, rules) = (Catalogue[row], Catalogue.Wiring.RulesOf(row));
        var allowed = AllowedOrders.Of(rules, Options.Whole, product.Demand, Options.Optimism);
        return new Stock(product, Options.Optimism, allowed, TermsOf(row));
    }

    public Terms? TermsOf(int row) =>
        Catalogue.Wiring.RulesOf(row)?.Terms is var terms && IgnoresTiers && terms is { IsLinear: false }
            ? new Terms(terms.OnHand, terms.OnOrder)
            : terms;

    /// <summary>The first row of each chain. Under separate orders every product is a chain by itself.</summary>
    public int[] Heads() => [.. Enumerable.Range(0, Count).Where(row => !FollowsPremium(row))];

    public int[] RowsFrom(int head) =>
        IsJoint ? [.. Catalogue.Wiring.ChainFrom(head).TakeWhile(row => row == head || FollowsPremium(row))] : [head];

    public Chain ChainOf(int[] rows) =>
        new(
            Array.ConvertAll(rows, StockAt),
            Array.ConvertAll(rows[1..], row => new Spill(Catalogue.PairInto(row)!, Options.Model, Options.Optimism))
        );

    /// <summary>A link that can earn nothing does not tie two orders together.</summary>
    private bool FollowsPremium(int row) => IsJoint && Catalogue.Wiring.LinkInto(row)?.Tau > 0 && Catalogue.MarginInto(row) > 0;
}
