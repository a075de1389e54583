namespace FuzzyNewsboy.Tests;

internal static partial class Generate
{
    public static Gen<double> Optimism => Gen.Elements(0.5, 0.5, 0.5, 0, 1, 0.25, 0.7, 0.9);

    public static Gen<SubstitutionModel> Model => Gen.Elements(Enum.GetValues<SubstitutionModel>());

    /// <summary>Products p0, p1 and so on, each of which spills to the next. They share one axis and one unit of money.</summary>
    public static Gen<Scenario> Chain(Family family, int shortest = 2, int longest = 2, Axis? fixedAxis = null) =>
        from axis in fixedAxis is null ? AnyAxis : Gen.Constant(fixedAxis)
        from money in Gen.Elements(1, 1, 1, 1e-6, 0.01, 1e10)
        from products in Many(shortest, longest, i => Product($"p{i}", family(axis), money))
        from links in Many(products.Length - 1, i => Link(products[i], products[i + 1], money))
        from orders in Gen.CollectToArray(products, product => Order(product.Demand, axis))
        from optimism in Optimism
        from model in Model
        select new Scenario(products, links, orders, optimism, model);

    /// <summary>A chain in small whole numbers with a pack on every product, so that every allowed plan can be tried.</summary>
    public static Gen<Scenario> Packed(int longest, bool withBudget) =>
        from chain in Chain(Polygonal, 1, longest, new Axis(0, 0.25))
        from rules in Gen.CollectToArray(chain.Products, product => Rules(product.Name))
        from isKept in Gen.Constant(true).Rarely(5, Gen.Constant(false)).ArrayOf(chain.Links.Length)
        from share in Fraction(0, 19, 25)
        select chain with
        {
            Links = [.. chain.Links.Where((_, i) => isKept[i])],
            Rules = rules,
            Budget = withBudget ? share * chain.Products.Sum(product => product.Cost * product.Demand.Support.High) : null,
        };

    private static Gen<Product> Product(string name, Gen<FuzzyNumber> demands, double money) =>
        from demand in demands
        from cost in Gap(20)
        from price in Gen.Frequency((6, Gen.Choose(cost + 1, cost + 20)), (1, Gen.Constant(2 * cost)), (1, Gen.Choose(0, cost)))
        from salvage in Gen.OneOf(Gen.Constant(0), Gap(12).Select(gap => Math.Min(cost, price) - gap))
        from penalty in Gen.Constant(0).Rarely(3, Gen.Choose(1, 15))
        select new Product(name, money * cost, money * price, demand, money * salvage, money * penalty);

    private static Gen<Link> Link(Product product, Product substitute, double money) =>
        from tau in Gen.Elements(1, 0.5, 0, 0.6, 0.35, 1)
        from price in OneIn(3, Gap(40).Select(gap => substitute.Salvage + money * gap))
        select new Link(product.Name, substitute.Name, tau, price);

    private static Gen<BuyingRules> Rules(string product) =>
        from pack in Gen.Elements(2, 2.5, 3, 7, 1.1)
        from minOrder in OneIn(3, Fraction(1, 20))
        from maxOrder in OneIn(4, Fraction(0, 30))
        from serviceLevel in OneIn(6, Fraction(0, 10, 10))
        select new BuyingRules(product, pack, minOrder, maxOrder, serviceLevel);

    /// <summary>At a corner of the demand, at 0, above the demand, or inside it.</summary>
    private static Gen<double> Order(FuzzyNumber demand, Axis axis)
    {
        var (low, high) = demand.Cut(demand is DistributionShape ? 0.01 : 0);
        return Gen.Frequency(
            (5, Gen.Elements(low, demand.Core.Low, demand.Core.High, high, 0)),
            (1, Gen.Choose(0, 39).Select(units => high + axis.Unit * units)),
            (4, Gen.Choose(0, 16).Select(step => low + (high - low) * step / 16))
        );
    }
}
