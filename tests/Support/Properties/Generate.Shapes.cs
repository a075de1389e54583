namespace FuzzyNewsboy.Tests;

internal static partial class Generate
{
    public delegate Gen<FuzzyNumber> Family(Axis axis);

    /// <summary>Units from 1e-6 to 1e10, and so values to 1e12; or a narrow demand far from zero, about 1e9 ± 1.</summary>
    public static Gen<Axis> AnyAxis =>
        Gen.Elements(1, 1, 1, 1e-6, 0.37, 1e3, 1e10)
            .Select(unit => new Axis(0, unit))
            .Rarely(8, Gen.Constant(new Axis(1e9, 1.0 / 32)));

    public static Gen<FuzzyNumber> AnyShape(Axis axis) => Polygonal(axis).Rarely(3, Curved(axis));

    /// <summary>Any shape made of straight pieces and steps.</summary>
    public static Gen<FuzzyNumber> Polygonal(Axis axis) =>
        Gen.Frequency((2, Trapezoidal(axis)), (1, Samples(axis)), (1, Drawn(axis))).Rarely(8, Percentiles(axis));

    public static Gen<FuzzyNumber> Curved(Axis axis) =>
        Gen.OneOf(Power(axis), Normal(axis), LogNormal(axis)).Rarely(4, ByMoments(axis));

    public static Gen<FuzzyNumber> Trapezoidal(Axis axis) =>
        Gen.OneOf(
            Rising(axis, 3).Select(FuzzyNumber (x) => new Triangle(x[0], x[1], x[2])),
            Rising(axis, 4).Select(FuzzyNumber (x) => new Trapezoid(x[0], x[1], x[2], x[3]))
        );

    private static Gen<FuzzyNumber> Samples(Axis axis) =>
        from count in Gen.Choose(1, 6)
        from values in Rising(axis, count)
        select (FuzzyNumber)new Samples(values);

    private static Gen<FuzzyNumber> Drawn(Axis axis) =>
        from x in Rising(axis, 6)
        from first in Fraction(0, 2, 8)
        from rising in Fraction(2, 8, 8)
        from falling in Fraction(4, 8, 8)
        from last in Fraction(0, 4, 8)
        select (FuzzyNumber)new PiecewiseLinear(x.Zip([first, rising, 1, falling, 0.5, last]));

    private static Gen<FuzzyNumber> Percentiles(Axis axis) =>
        from levels in Gen.Elements<double[]>([0.1, 0.5, 0.9], [0, 0.3], [0.55, 0.6, 0.95, 1], [0.05, 0.25, 0.75, 0.9])
        from values in Rising(axis, levels.Length)
        select (FuzzyNumber)new Quantiles(levels.Zip(values));

    private static Gen<FuzzyNumber> ByMoments(Axis axis) =>
        from x in Rising(axis, 4)
        from isGamma in Gen.Elements(true, false)
        let deviation = Math.Min((x[3] - x[2]) / 2, 3 * x[1])
        select isGamma ? (FuzzyNumber)new GammaShape(x[1], deviation) : new MeanSdShape(x[1], deviation);

    private static Gen<FuzzyNumber> Power(Axis axis) =>
        from x in Rising(axis, 4)
        from exponents in Gen.Elements(2, 0.5, 1, 3.5).ArrayOf(2)
        select (FuzzyNumber)new PowerShape(x[0], x[1], x[2], x[3], exponents[0], exponents[1]);

    private static Gen<FuzzyNumber> Normal(Axis axis) =>
        from x in Rising(axis, 4)
        select (FuzzyNumber)new NormalShape(x[1], (x[3] - x[2]) / 2);

    private static Gen<FuzzyNumber> LogNormal(Axis axis) =>
        from x in Rising(axis, 4)
        let median = x[1] + axis.Unit
        select (FuzzyNumber)new LogNormalShape(Math.Log(median), Math.Min(0.8, (x[3] - x[2]) / median));

    private static Gen<double[]> Rising(Axis axis, int count) =>
        from gaps in Gap(30).ArrayOf(count)
        select gaps.Select((_, i) => axis.Origin + axis.Unit * gaps.Take(i + 1).Sum()).ToArray();
}
