namespace FuzzyNewsboy.Tests;

/// <summary>Generators. Figures come from whole gaps, 0 included, and a separate scale, so boundaries are hit exactly.</summary>
internal static partial class Generate
{
    /// <summary>From 0 to most, and exactly 0 one time in five.</summary>
    public static Gen<int> Gap(int most) => Gen.Choose(1, most).Rarely(5, Gen.Constant(0));

    /// <summary>The usual value, but one time in so many the rare one.</summary>
    public static Gen<T> Rarely<T>(this Gen<T> usual, int oneIn, Gen<T> rare) => Gen.Frequency((oneIn - 1, usual), (1, rare));

    /// <summary>A figure one time in so many, and otherwise none.</summary>
    public static Gen<double?> OneIn(int times, Gen<double> figure) =>
        Gen.Constant<double?>(null).Rarely(times, figure.Select(value => (double?)value));

    /// <summary>So many items, each drawn knowing its index.</summary>
    public static Gen<T[]> Many<T>(int count, Func<int, Gen<T>> item) => Gen.CollectToArray(Enumerable.Range(0, count), item);

    public static Gen<T[]> Many<T>(int least, int most, Func<int, Gen<T>> item) =>
        Gen.Choose(least, most).SelectMany(count => Many(count, item));

    /// <summary>A whole number from least to most, divided by the denominator.</summary>
    public static Gen<double> Fraction(int least, int most, double denominator = 1) =>
        Gen.Choose(least, most).Select(n => n / denominator);
}
