namespace FuzzyNewsboy.Tests;

/// <summary>A generated chain, in which each product spills to the next, with orders to value it at.</summary>
public sealed record Scenario(Product[] Products, Link[] Links, double[] Orders, double Optimism, SubstitutionModel Model)
{
    public BuyingRules[] Rules { get; init; } = [];

    public double? Budget { get; init; }

    public Catalogue Catalogue => new(Products, Links, Rules);

    public PlanOptions Options =>
        new()
        {
            Model = Model,
            Optimism = Optimism,
            Budget = Budget,
            MaxThreads = 1,
        };

    public Pair Pair => PairAt(0);

    /// <summary>The greatest quantity in play.</summary>
    public double Quantity => Products.Max(product => product.Demand.Cut(0.01).High) + Orders.Max();

    /// <summary>The problem's scale: its greatest money figure times its greatest quantity.</summary>
    public double Scale =>
        Quantity
        * Products
            .Select(p => p.Price + p.Penalty + p.Cost + Math.Abs(p.Salvage))
            .Concat(Links.Select(link => link.SubstitutePrice ?? 0))
            .Max();

    public Pair PairAt(int link) => new(Products[link], Products[link + 1], Links[link].Tau, Links[link].SubstitutePrice);

    public Plan Plan(OrderRule orderRule) => Catalogue.Plan(Options with { OrderRule = orderRule });

    public double Substituted(SubstitutionModel model) => Pair.Evaluate(Orders[0], Orders[1], model, Optimism).Substituted;

    public override string ToString() =>
        string.Join(
            "\n",
            [
                .. Products.Select(p => $"{p}, cuts {p.Demand.Support} {p.Demand.Cut(0.5)} {p.Demand.Core}"),
                .. Links.Select(link => $"{link}"),
                .. Rules.Select(rule => $"{rule}"),
                $"orders {string.Join(", ", Orders)}; optimism {Optimism}; {Model}; budget {Budget}",
            ]
        );
}
