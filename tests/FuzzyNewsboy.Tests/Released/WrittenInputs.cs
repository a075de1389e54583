using System.Text.Json;
using MathNet.Numerics.Distributions;

namespace FuzzyNewsboy.Tests;

/// <summary>
/// What is in Files/Written: this code, compiled against release 91b7b9a, wrote each under its name. That release could not
/// read a shape back, so only their fields are promised. It must go on compiling as it is.
/// </summary>
internal static class WrittenInputs
{
    private static readonly JsonSerializerOptions Web = new(JsonSerializerDefaults.Web);
    private static readonly Product Premium = new("P-I", 10, 15, new Triangle(400, 500, 600), salvage: 1, penalty: 2);
    private static readonly Product Domed = new("P-II", 6, 10, new Dome(700, 100));
    private static readonly NormalShape Normal = new(10, 8);

    public static Dictionary<string, Func<string>> All { get; } =
        new()
        {
            ["product"] = () => JsonSerializer.Serialize(Premium),
            ["product-web"] = () => JsonSerializer.Serialize(Premium, Web),
            ["product-own-shape"] = () => JsonSerializer.Serialize(Domed),
            ["pair"] = () => JsonSerializer.Serialize(new Pair(Premium, Domed, 0.8, 9)),
            ["catalogue"] = () =>
                JsonSerializer.Serialize(
                    new Catalogue([Premium, Domed], [new("P-I", "P-II", 1)], [new("P-I", 12, 24, 600, 0.1)])
                ),
            ["options"] = () => JsonSerializer.Serialize(new PlanOptions { Optimism = 0.3, Budget = 10, Whole = true }),
            ["shapes"] = () => JsonSerializer.Serialize<FuzzyNumber[]>([.. Shapes(), .. Results()]),
            ["shapes-by-type"] = () => JsonSerializer.Serialize(Shapes().Cast<object>()),
            ["mapped-as-object"] = () => JsonSerializer.Serialize<object>(Normal.Map(Math.Sqrt)),
        };

    private static FuzzyNumber[] Shapes() =>
        [
            new Triangle(1, 2, 4),
            new Trapezoid(1, 2, 3, 4),
            new PowerShape(1, 2, 3, 4, 2, 0.5),
            new PiecewiseLinear([(1, 0.25), (2, 0.5), (3, 1), (5, 0)]),
            new Samples([3, 1, 3, 8, 9]),
            Normal,
            new LogNormalShape(3, 0.5),
            new PoissonShape(0.5),
            new DiscreteShape(new DiscreteUniform(3, 6)),
            new ContinuousShape(new ContinuousUniform(2, 30)),
            new LeftRightShape(1, 2, 3, 4, u => 1 - u / 2, u => 1 - u * u),
            new Dome(5, 2),
        ];

    private static FuzzyNumber[] Results() =>
        [
            Normal + Domed.Demand,
            Normal * Premium.Demand,
            -Domed.Demand,
            Normal.Map(Math.Sqrt),
            Premium.FuzzyProfit(450),
            new Pair(Premium, Premium, 1).FuzzyProfit(450, 550),
        ];

    private sealed record Dome(double Centre, double Radius) : FuzzyNumber
    {
        protected override Interval CutAt(double alpha) =>
            new(Centre - Radius * Math.Sqrt(1 - alpha), Centre + Radius * Math.Sqrt(1 - alpha));
    }
}
