using System.Text.Json;
using System.Text.Json.Serialization;

namespace FuzzyNewsboy.Tests;

/// <summary>
/// What is in Files: this code, compiled against release 91b7b9a, saved each result under its name. It must go on compiling
/// as it is.
/// </summary>
internal static class ReleasedResults
{
    private static readonly JsonSerializerOptions Plain = new() { WriteIndented = true };
    private static readonly JsonSerializerOptions Web = new(JsonSerializerDefaults.Web)
    {
        WriteIndented = true,
        Converters = { new JsonStringEnumConverter() },
    };

    public static Dictionary<string, Func<object>> All { get; } =
        new()
        {
            ["plan"] = () => Shop().Plan(),
            ["plan-web"] = () => Shop().Plan(new() { Model = SubstitutionModel.Opposed, Optimism = 0.3 }),
            ["plan-joint"] = () => Shop().Plan(new() { Model = SubstitutionModel.Independent, OrderRule = OrderRule.Joint }),
            ["plan-budget"] = () => Shop().Plan(new() { Model = SubstitutionModel.Together, Budget = 8000 }),
            ["plan-given"] = () => Shop().Evaluate([450, 700, 0, 30]),
            ["sweep-row"] = () => Shop().Sweep([0.3])[0],
            ["model-comparison"] = () => Shop().Compare()[2],
            ["outcome"] = () => Pair().Premium.Evaluate(450),
            ["pair-outcome"] = () => Pair().Plan(),
            ["working-15"] = () => Pair().Explain(400, 600),
            ["working-16"] = () => Pair().Explain(400, 750),
            ["working-17"] = () => Pair().Explain(400, 900),
            ["interval"] = () => Pair().Premium.Demand.Cut(0.25),
            ["input-error"] = () => new InputError("cost", "-1", "must be at least 0") { Rows = [1, 2] },
        };

    public static JsonSerializerOptions OptionsFor(string name) => name == "plan-web" ? Web : Plain;

    private static Pair Pair() =>
        new(new("P-I", 10, 15, new Triangle(400, 500, 600)), new("P-II", 6, 10, new Triangle(600, 700, 800)), 1);

    private static Catalogue Shop() =>
        new(
            [
                Pair().Premium,
                Pair().Substitute,
                new("Crème", 2, 5, new Samples([12, 15, 9]), salvage: -0.5, penalty: 1),
                new("Rolls", 1, 3, new NormalShape(50, 8)),
            ],
            [new Link("P-I", "P-II", 0.8, substitutePrice: 9)],
            [
                new BuyingRules("P-I", pack: 12),
                new BuyingRules("P-II", pack: 10, maxOrder: 650),
                new BuyingRules("Crème", pack: 1, minOrder: 20),
                new BuyingRules("Rolls", pack: 1, serviceLevel: 0.9),
            ]
        );
}
