namespace FuzzyNewsboy.Tests;

/// <summary>What a property gets for an argument of each type, unless it names an arbitrary of its own.</summary>
internal static class Arbitraries
{
    public static Arbitrary<FuzzyNumber> Shapes() => Any.From(Generate.AnyAxis.SelectMany(Generate.AnyShape), Shrink.Shape);

    public static Arbitrary<Product> Products() =>
        Any.From(Generate.Chain(Generate.AnyShape, 1, 1).Select(chain => chain.Products[0]), Shrink.Product);

    public static Arbitrary<Pair> Pairs() => Any.From(Generate.Chain(Generate.AnyShape).Select(chain => chain.Pair), Shrink.Pair);

    /// <summary>One to four products, each of which spills to the next, with no buying rules.</summary>
    public static Arbitrary<Catalogue> Catalogues() =>
        Any.From(Generate.Chain(Generate.AnyShape, 1, 4).Select(chain => chain.Catalogue), Shrink.Catalogue);

    /// <summary>Such a catalogue, with orders to value it at.</summary>
    public static Arbitrary<Scenario> Scenarios() => Any.Chain(Generate.AnyShape, 1, 4);

    /// <summary>Any model and optimism, for separate orders with no budget.</summary>
    public static Arbitrary<PlanOptions> Options() =>
        Any.From(
            from model in Generate.Model
            from optimism in Generate.Optimism
            select new PlanOptions { Model = model, Optimism = optimism, MaxThreads = 1 },
            options =>
                Shrink
                    .Optimism(options.Optimism)
                    .Select(optimism => options with { Optimism = optimism })
                    .Concat(Shrink.Model(options.Model).Select(model => options with { Model = model }))
        );

    public static Arbitrary<Optimism> Optimisms() =>
        Any.From(Generate.Optimism, Shrink.Optimism).Convert(value => new Optimism(value), optimism => optimism.Value);
}

/// <summary>The weight λ of a cut's right end: from 0 to 1, and often the paper's ½.</summary>
public readonly record struct Optimism(double Value)
{
    public static implicit operator double(Optimism optimism) => optimism.Value;
}
