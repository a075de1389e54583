namespace FuzzyNewsboy.Web.Tests;

/// <summary>Whatever a reader could make of the example, by moving dials to their ends too.</summary>
internal static class Examples
{
    public static Arbitrary<Example> Any(params double[] reaches) =>
        (
            from dial in Gen.Elements<Dial>(Dial.All)
            from share in Gen.OneOf(Gen.Elements(0.0, 1), Gen.Choose(0, 1000).Select(steps => steps / 1000.0))
            from reach in Gen.Elements(reaches)
            select (Dial: dial, Value: Math.Min(dial.Most, share * reach * dial.Reach))
        )
            .ListOf()
            .Select(moves => moves.Aggregate(Example.TableI, (example, move) => example.With(move.Dial, move.Value)))
            .ToArbitrary();

    public static Example At(string address)
    {
        var (example, problem) = Example.From(address);
        Assert.Null(problem);
        return example;
    }
}
