namespace FuzzyNewsboy.Planning;

/// <summary>A catalogue under given options, as the solvers see it: stocks with allowed orders, joined into networks.</summary>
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

    /// <summary>The rows whose orders are chosen together. Under separate orders every product stands by itself.</summary>
    public Partition Networks() => IsJoint ? Catalogue.Networks : Partition.Singles(Count);

    public Network NetworkOf(ArraySegment<int> rows)
    {
        var (stocks, feeds) = (new Stock[rows.Count], new List<Feed>(rows.Count));
        for (var i = 0; i < stocks.Length; i++)
        {
            stocks[i] = StockAt(rows[i]);
            if (IsJoint && Catalogue.EarningInto(rows[i]) is { Length: > 0 } links)
                feeds.Add(FeedOf(i, links));
        }

        return new Network(stocks, [.. feeds]);
    }

    private Feed FeedOf(int target, int[] links)
    {
        var (sources, pairs) = (new int[links.Length], new Pair[links.Length]);
        for (var k = 0; k < links.Length; k++)
            (sources[k], pairs[k]) = (Catalogue.Networks.Position[Catalogue.Wiring.From(links[k])], Catalogue.PairOf(links[k]));
        return new(target, sources, new Inflow(pairs, Options.Assumptions));
    }
}
