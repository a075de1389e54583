namespace FuzzyNewsboy.Tests;

internal static partial class Shrink
{
    public static IEnumerable<double> Optimism(double optimism) => optimism == 0.5 ? [] : [0.5];

    public static IEnumerable<SubstitutionModel> Model(SubstitutionModel model) =>
        Enum.GetValues<SubstitutionModel>().TakeWhile(earlier => earlier != model);

    public static IEnumerable<Product> Product(Product p) =>
        Shape(p.Demand)
            .Valid(demand => p with { Demand = demand })
            .Concat(
                Together(p.Cost, p.Price, p.Salvage, p.Penalty).Valid(x => new Product(p.Name, x[0], x[1], p.Demand, x[2], x[3]))
            );

    public static IEnumerable<Pair> Pair(Pair pair)
    {
        double? price = pair.SubstitutePrice == pair.Substitute.Price ? null : pair.SubstitutePrice;
        return Catalogue(new([pair.Premium, pair.Substitute], [new(pair.Premium.Name, pair.Substitute.Name, pair.Tau, price)]))
            .Where(smaller => smaller.Links.Count == 1)
            .Select(c => new Pair(c.Products[0], c.Products[1], c.Links[0].Tau, c.Links[0].SubstitutePrice));
    }

    public static IEnumerable<Catalogue> Catalogue(Catalogue c) =>
        Scenario(new([.. c.Products], [.. c.Links], new double[c.Products.Count], 0.5, default) { Rules = [.. c.Rules] }, 1)
            .Select(smaller => smaller.Catalogue);

    /// <summary>A chain loses a product at either end, or has one part made simpler. It keeps its packs and its budget.</summary>
    public static IEnumerable<Scenario> Scenario(Scenario s, int shortest)
    {
        Scenario[] shorter = s.Products.Length > shortest ? [Part(s, ..^1), Part(s, 1..)] : [];
        return shorter
            .Concat(Each(s.Links, Link).Select(links => s with { Links = links }))
            .Concat(Each(s.Rules, Rules).Select(rules => s with { Rules = rules }))
            .Concat(Each(s.Products, Product).Select(products => s with { Products = products }))
            .Concat(Each(s.Orders, Number).Select(orders => s with { Orders = orders }))
            .Concat(Given(s.Budget).Select(budget => s with { Budget = budget }))
            .Concat(Optimism(s.Optimism).Select(optimism => s with { Optimism = optimism }))
            .Concat(Model(s.Model).Select(model => s with { Model = model }))
            .Valid(smaller => (Scenario: smaller, smaller.Catalogue))
            .Select(valid => valid.Scenario);
    }

    private static Scenario Part(Scenario s, Range kept)
    {
        string[] names = [.. s.Products[kept].Select(product => product.Name)];
        return s with
        {
            Products = s.Products[kept],
            Orders = s.Orders[kept],
            Links = [.. s.Links.Where(link => names.Contains(link.Product) && names.Contains(link.Substitute))],
            Rules = [.. s.Rules.Where(rules => names.Contains(rules.Product))],
        };
    }

    private static IEnumerable<Link> Link(Link link) =>
        Optional(link.SubstitutePrice)
            .Valid(price => link with { SubstitutePrice = price })
            .Concat(Number(link.Tau).Valid(tau => link with { Tau = tau }));

    private static IEnumerable<BuyingRules> Rules(BuyingRules r) =>
        Each([r.MinOrder, r.MaxOrder, r.ServiceLevel], Optional)
            .Valid(x => r with { MinOrder = x[0], MaxOrder = x[1], ServiceLevel = x[2] })
            .Concat(Given(r.Pack).Valid(pack => r with { Pack = pack }));
}
