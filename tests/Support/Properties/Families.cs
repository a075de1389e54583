namespace FuzzyNewsboy.Tests;

// Narrower scenarios than the usual ones, for a property to name: [Property(Arbitrary = [typeof(Pairs)])].

internal static class Singles
{
    public static Arbitrary<Scenario> Scenarios() => Any.Chain(Generate.AnyShape, 1, 1);
}

internal static class Pairs
{
    public static Arbitrary<Scenario> Scenarios() => Any.Chain(Generate.AnyShape);
}

internal static class PolygonalPairs
{
    public static Arbitrary<Scenario> Scenarios() => Any.Chain(Generate.Polygonal);
}

internal static class TrapezoidalPairs
{
    public static Arbitrary<Scenario> Scenarios() => Any.Chain(Generate.Trapezoidal);
}
