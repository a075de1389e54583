using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using FuzzyNewsboy;
using FuzzyNewsboy.Forecasting;
using FuzzyNewsboy.Laws;
using FuzzyNewsboy.Ordering;

var premium = new Product("P-I", 10, 15, new Triangle(400, 500, 600));
var standard = new Product("P-II", 6, 10, new Triangle(600, 700, 800));
var catalogue = new Catalogue([premium, standard], [new Link("P-I", "P-II", 1)]);
var plan = catalogue.Plan(new() { Model = SubstitutionModel.Opposed, OrderRule = OrderRule.Joint });

var varied = catalogue
    .WithProduct("P-I", product => product.WithSalvage(2) with { Demand = new Samples([4, 9]) * new NormalShape(50, 8) })
    .WithProduct("P-II", product => product with { Demand = new Tent(700), Penalty = 1 })
    .WithRules([new BuyingRules("P-I", pack: 12)]);
var withTent = new Inputs(new() { Converters = { new ShapeJsonConverter().WithShape<Tent>("tent") } });

// Twenty weeks up to a Friday, with twice the sales on Saturdays.
var sales = Enumerable
    .Range(0, 138)
    .Select(day => new Sale(new DateOnly(2026, 1, 5).AddDays(day), (day % 7 == 5 ? 200 : 100) + day % 5));
var history = new History([new Series("Roll", sales)]);
var saturday = history.Forecast(new() { Holidays = new("DE"), Explain = true }).Forecasts[0];
var rolls = new Assortment(
    new([new Product("Roll", 1, 2, Triangle.Crisp(0))]),
    [new Supply("Roll") { LeadTime = 2, ShelfLife = 2 }]
);

(string Name, bool Holds)[] checks =
[
    ("the joint plan", Math.Abs(plan.Total.Profit - 5206.667) < 0.001),
    ("a plan through JSON", plan == Again(plan, Results.Default.Plan)),
    ("a catalogue through JSON", catalogue == Again(catalogue, Inputs.Default.Catalogue)),
    ("a shape of our own through JSON", varied == Again(varied, withTent.Catalogue)),
    ("validation", Triangle.Create(3, 2, 1).Match(_ => 0, errors => errors.Count) == 2),
    ("a distribution", Math.Abs(new Product("n", 0.3, 1, new NormalShape(50, 8), 0.12).BestOrder() - 56.603955927) < 1e-8),
    ("a forecast", saturday.Demand?.Quantile(0.5) is > 190 and < 215),
    ("a backtest", history.Backtest().Results[0].Service > 0.5),
    ("an order", rolls.Order(new() { History = history }).Products[0].Order is > 90 and < 130),
    ("the laws", ShapeLaws.Check(new PowerShape(1, 2, 3, 4, 2, 2)).Count == 0),
];
foreach (var (name, holds) in checks)
    Console.WriteLine($"{(holds ? "ok" : "FAILED")}: {name}");
return Array.TrueForAll(checks, check => check.Holds) ? 0 : 1;

static T? Again<T>(T value, JsonTypeInfo<T> contract) =>
    JsonSerializer.Deserialize(JsonSerializer.Serialize(value, contract), contract);

internal sealed record Tent(double Peak) : StraightSidedShape
{
    protected override IEnumerable<(double X, double Membership)> Vertices() => [(Peak - 100, 0), (Peak, 1), (Peak + 50, 0)];
}

[JsonSerializable(typeof(Catalogue))]
[JsonSerializable(typeof(Tent))]
internal sealed partial class Inputs : JsonSerializerContext;

[JsonSerializable(typeof(Plan))]
internal sealed partial class Results : JsonSerializerContext;
