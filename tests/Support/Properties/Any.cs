namespace FuzzyNewsboy.Tests;

/// <summary>Builds arbitraries: a generator with its shrinker.</summary>
internal static class Any
{
    public static Arbitrary<T> From<T>(Gen<T> generator, Func<T, IEnumerable<T>> shrink) =>
        Seeded.IsQuick ? Arb.From(generator) : Arb.From(generator, shrink);

    /// <summary>Shrinks towards the least.</summary>
    public static Arbitrary<int> Whole(int least, int most) => From(Gen.Choose(least, most), n => Shrink.Whole(n, least));

    /// <summary>From 0 to most, and exactly 0 one time in five.</summary>
    public static Arbitrary<int> Gap(int most) => From(Generate.Gap(most), n => Shrink.Whole(n, 0));

    /// <summary>Shrinks towards the first.</summary>
    public static Arbitrary<T> Of<T>(params T[] choices) =>
        From(Gen.Elements(choices), chosen => choices.TakeWhile(choice => !Equals(choice, chosen)));

    public static Arbitrary<T[]> Many<T>(int least, int most, Arbitrary<T> item) =>
        From(Generate.Many(least, most, _ => item.Generator), items => Shrink.Items(items, least, item.Shrinker));

    /// <summary>A chain of so many products, with demands from one family of shapes.</summary>
    public static Arbitrary<Scenario> Chain(Generate.Family family, int shortest = 2, int longest = 2, Axis? axis = null) =>
        Scenario(Generate.Chain(family, shortest, longest, axis), shortest);

    /// <summary>Scenarios from any generator. They shrink to no fewer products than the shortest.</summary>
    public static Arbitrary<Scenario> Scenario(Gen<Scenario> generator, int shortest = 1) =>
        From(generator, scenario => Shrink.Scenario(scenario, shortest));
}
