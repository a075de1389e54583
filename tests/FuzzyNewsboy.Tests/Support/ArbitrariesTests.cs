namespace FuzzyNewsboy.Tests;

/// <summary>The arbitraries reach every kind of input, and bring a failure down to a case that can be read.</summary>
public class ArbitrariesTests
{
    [ShrinkingFact]
    public void A_shape_shrinks_to_the_least_that_fails()
    {
        Assert.Equal(new Triangle(0, 0, 1), Shrunk(Arbitraries.Shapes(), shape => shape.Width() == 0));
        Assert.Equal(new NormalShape(0, 0), Shrunk(Arbitraries.Shapes(), shape => shape is not NormalShape));
        Assert.Equal(new Samples([0, 1]), Shrunk(Arbitraries.Shapes(), shape => shape is not Samples { Support.Width: > 0 }));
    }

    [ShrinkingFact]
    public void A_product_shrinks_to_the_least_that_fails() =>
        Assert.Equal(new Product("p0", 0, 0, Triangle.Crisp(0), -1), Shrunk(Arbitraries.Products(), p => p.Salvage >= 0));

    [ShrinkingFact]
    public void A_pair_shrinks_to_small_whole_numbers()
    {
        var pair = Shrunk(Arbitraries.Pairs(), pair => pair.Plan().Substituted == 0);
        Assert.Equal(1, pair.Tau);
        Assert.All([pair.Premium, pair.Substitute], AssertSmall);
    }

    [ShrinkingFact]
    public void A_catalogue_shrinks_to_the_products_that_matter()
    {
        var catalogue = Shrunk(Arbitraries.Catalogues(), c => c.Links.Count(link => link.Tau > 0) < 2);
        Assert.Equal([1, 1], catalogue.Links.Select(link => link.Tau));
        Assert.Equal(3, catalogue.Products.Count);
        Assert.All(catalogue.Products, product => Assert.Equal(new Product(product.Name, 0, 0, Triangle.Crisp(0)), product));
    }

    [ShrinkingFact]
    public void A_packed_chain_shrinks_but_keeps_its_packs_and_its_budget()
    {
        var chain = Shrunk(Any.Scenario(Generate.Packed(4, withBudget: true), 1), s => s.Rules.All(r => r.MinOrder is null or 0));
        Assert.Equal(new BuyingRules(Assert.Single(chain.Products).Name, pack: 1, minOrder: 1), Assert.Single(chain.Rules));
        Assert.Equal((0, 0, 0.5, default), (chain.Budget, chain.Orders[0], chain.Optimism, chain.Model));
    }

    /// <summary>Takes a different way down each time, as different laws would.</summary>
    [Property(MaxTest = 30)]
    public void Shrinking_ends_whichever_way_it_goes(DoNotShrink<Scenario> start, DoNotShrink<int> seed)
    {
        var (random, scenario) = (new Random(seed.Item), start.Item);
        for (var steps = 0; Shrink.Scenario(scenario, 1).Take(1 + random.Next(30)).LastOrDefault() is { } smaller; steps++)
        {
            Assert.InRange(steps, 0, 2000);
            scenario = smaller;
        }
    }

    [Fact]
    public void Every_kind_of_shape_is_reached_at_every_scale()
    {
        var shapes = Arbitraries.Shapes().Sample(2000);
        Assert.Equal(
            [
                "GammaShape", "LogNormalShape", "MeanSdShape", "NormalShape", "PiecewiseLinear",
                "PowerShape", "Quantiles", "Samples", "Trapezoid", "Triangle",
            ],
            shapes.Select(shape => shape.GetType().Name).Distinct().Order(StringComparer.Ordinal)
        );
        Assert.All(shapes.GroupBy(shape => shape.GetType()), kind =>
        {
            Assert.Contains(kind, shape => shape.Core.High is > 0 and < 1e-4);
            Assert.Contains(kind, shape => shape.Core.High > 1e11);
            Assert.Contains(kind, shape => shape.Cut(0.1) is { Low: > 0.99e9, Width: > 0 and < 5 });
        });
    }

    [Fact]
    public void Every_kind_of_rule_is_reached()
    {
        var chains = Any.Scenario(Generate.Packed(4, withBudget: true)).Sample();
        Assert.Equal([1, 2, 3, 4], chains.Select(s => s.Products.Length).Distinct().Order());
        Assert.Equal(Enum.GetValues<SubstitutionModel>(), chains.Select(s => s.Model).Distinct().Order());
        Assert.Contains(chains, s => s.Links.Length < s.Products.Length - 1);
        Assert.Contains(chains, s => s.Budget == 0);
        Assert.Contains(chains, s => s.Rules.Any(rules => rules.MinOrder > rules.MaxOrder));
        Assert.Contains(chains, s => s.Rules.Any(rules => rules.MaxOrder == 0));
        Assert.Contains(chains, s => s.Rules.Any(rules => rules.ServiceLevel == 1));
    }

    [Property(Arbitrary = [typeof(Crisp)], MaxTest = 20)]
    public bool A_propertys_own_arbitrary_comes_before_the_usual_one(FuzzyNumber shape, Product product) =>
        shape.Equals(Triangle.Crisp(7)) && product.Name == "p0";

    private static void AssertSmall(Product product)
    {
        var demand = Assert.IsType<Triangle>(product.Demand);
        Assert.All([product.Cost, product.Price, product.Salvage, product.Penalty, demand.Low, demand.Likely, demand.High], x =>
            Assert.True(double.IsInteger(x) && Math.Abs(x) <= 3, product.ToString())
        );
    }

    /// <summary>The last case that fails, which is the one that FsCheck reports.</summary>
    private static T Shrunk<T>(Arbitrary<T> arbitrary, Func<T, bool> falseLaw)
    {
        List<T> failures = [];
        var property = Prop.ForAll(arbitrary, value =>
        {
            var holds = falseLaw(value);
            if (!holds)
                failures.Add(value);
            return holds;
        });
        Assert.Contains("Falsifiable", Assert.ThrowsAny<Exception>(() => Check.One(Seeded.Batch(0, 300), property)).Message);
        return failures[^1];
    }

    [AttributeUsage(AttributeTargets.Method)]
    private sealed class ShrinkingFactAttribute : FactAttribute
    {
        public ShrinkingFactAttribute() => Skip = Seeded.IsQuick ? "The quick mode shrinks nothing." : null;
    }

    private static class Crisp
    {
        public static Arbitrary<FuzzyNumber> Seven() => Any.Of<FuzzyNumber>(Triangle.Crisp(7));
    }
}
