using System.Text.Json;
using System.Text.Json.Serialization;
using MathNet.Numerics.Distributions;

namespace FuzzyNewsboy.Tests;

/// <summary>
/// What is in Files/f38c010: this code, compiled against that release, saved each value under its name. It must go on
/// compiling as it is.
/// </summary>
internal static class SecondRelease
{
    private static readonly JsonSerializerOptions Plain = new() { WriteIndented = true };
    private static readonly JsonSerializerOptions Web = new(JsonSerializerDefaults.Web)
    {
        WriteIndented = true,
        Converters = { new JsonStringEnumConverter(), new ShapeJsonConverter().WithShape<Shifted>("shifted") },
    };

    /// <summary>Inputs, which must open as equal values.</summary>
    public static Dictionary<string, Func<object>> Inputs { get; } =
        new()
        {
            ["shapes"] = Shapes,
            ["shapes-web"] = () => (FuzzyNumber[])[.. Shapes(), new Shifted(new PoissonShape(5), 2)],
            ["triangle"] = () => new Triangle(1, 2, 4),
            ["samples"] = () => new Samples([3, 1, 3]),
            ["product"] = () => Shelf().Products[0],
            ["catalogue"] = Shelf,
            ["catalogue-web"] = Shelf,
            ["options"] = Correlated,
        };

    public static Dictionary<string, Func<object>> Results { get; } =
        new(ReleasedResults.All)
        {
            ["network"] = () => Shelf().Plan(Correlated()),
            ["network-given-web"] = () => Shelf().Evaluate([100, 30, 12], Correlated()),
            ["network-sweep-row"] = () => Shelf().Sweep([0.3])[0],
            ["network-comparison"] = () => Shelf().Compare(Correlated())[8],
        };

    public static JsonSerializerOptions OptionsFor(string name) => name.EndsWith("-web", StringComparison.Ordinal) ? Web : Plain;

    private static PlanOptions Correlated() =>
        new() { Model = SubstitutionModel.Correlated, Correlation = 0.4, Optimism = 0.45, IncludeRange = true };

    private static FuzzyNumber[] Shapes() =>
        [
            new Triangle(1, 2, 4),
            new Trapezoid(Math.ScaleB(1, -25), 2, 3, 4),
            new PowerShape(1, 2, 3, 4, 5, 6),
            new NormalShape(50, 8),
            new GammaShape(9, 5),
            new NegativeBinomialShape(9, 5),
            new MeanSdShape(9, 5),
            new LogNormalShape(3, 0.5),
            new PoissonShape(5),
            new PiecewiseLinear([(1, 0.5), (2, 1)]),
            new Quantiles([(0.1, 5), (0.9, 7)]),
            new Samples([3, 1, 3]),
            new DiscreteShape(new DiscreteUniform(3, 4)),
            new ContinuousShape(new Weibull(2, 30)),
            new ContinuousShape(new StudentT(500, 20, double.PositiveInfinity)),
            new PoissonShape(5) + new NormalShape(50, 8),
            -new LogNormalShape(3, 1),
            FuzzyNumber.Max(new NormalShape(50, 8) * new Triangle(1, 2, 4), new GammaShape(900, 50) / new Triangle(7, 8, 9)),
        ];

    private static Catalogue Shelf() =>
        new(
            [
                new("white", 1, 2.5, new Triangle(60, 100, 140), salvage: 0.2, penalty: 0.1),
                new("rye", 1.6, 3.2, new Quantiles([(0.1, 25), (0.5, 40), (0.9, 60)])),
                new("Crème", 2, 5, new Samples([12, 15, 9]), salvage: -0.5),
            ],
            [new("white", "rye", 0.3), new("rye", "white", 0.5), new("Crème", "white", 0.2, substitutePrice: 2)],
            [
                new("white", pack: 12, minOrder: 24, maxOrder: 240) { Terms = new(10, 5, 3, [new(96, 0.9), new(200, 0.8)]) },
                new("rye", pack: 1, serviceLevel: 0.6),
            ]
        );

    private sealed record Shifted(FuzzyNumber Inner, double By) : FuzzyNumber
    {
        protected override Interval CutAt(double alpha) => new(Inner.Cut(alpha).Low + By, Inner.Cut(alpha).High + By);
    }
}
