using System.Text.Json;
using System.Text.Json.Serialization;
using FuzzyNewsboy;
using FuzzyNewsboy.Laws;

var premium = new Product("P-I", 10, 15, new Triangle(400, 500, 600));
var standard = new Product("P-II", 6, 10, new Triangle(600, 700, 800));
var plan = new Catalogue([premium, standard], [new Link("P-I", "P-II", 1)]).Plan(
    new() { Model = SubstitutionModel.Opposed, OrderRule = OrderRule.Joint }
);

(string Name, bool Holds)[] checks =
[
    ("the joint plan", Math.Abs(plan.Total.Profit - 5206.667) < 0.001),
    (
        "a JSON round trip",
        plan == JsonSerializer.Deserialize(JsonSerializer.Serialize(plan, Results.Default.Plan), Results.Default.Plan)
    ),
    ("validation", Triangle.Create(3, 2, 1).Match(_ => 0, errors => errors.Count) == 2),
    ("a distribution", Math.Abs(new Product("n", 0.3, 1, new NormalShape(50, 8), 0.12).BestOrder() - 56.603955927) < 1e-8),
    ("the laws", ShapeLaws.Check(new PowerShape(1, 2, 3, 4, 2, 2)).Count == 0),
];
foreach (var (name, holds) in checks)
    Console.WriteLine($"{(holds ? "ok" : "FAILED")}: {name}");
return Array.TrueForAll(checks, check => check.Holds) ? 0 : 1;

[JsonSerializable(typeof(Plan))]
internal sealed partial class Results : JsonSerializerContext;
