using System.Text.Json;

namespace FuzzyNewsboy.Tests;

/// <summary>Eighty pairs valued by a separate implementation of the same mathematics.</summary>
public class ReferencePairsTests
{
    public static TheoryData<SubstitutionModel> Models =>
        [.. Enum.GetValues<SubstitutionModel>().Except([SubstitutionModel.Correlated])];

    private static List<Case> Cases =>
        [
            .. File.ReadLines(Path.Combine(AppContext.BaseDirectory, "Cases", "pairs.jsonl"))
                .Select(line => new Case(JsonSerializer.Deserialize<JsonElement>(line))),
        ];

    [Theory]
    [MemberData(nameof(Models))]
    public void Separate_orders_and_profits_agree(SubstitutionModel model)
    {
        Assert.Equal(80, Cases.Count);
        Assert.All(Cases, reference =>
        {
            var plan = reference.Plan(model, OrderRule.Separate);
            for (var i = 0; i < 2; i++)
                Near.Relative(reference.Json.GetProperty("separate_orders")[i].GetDouble(), plan.Products[i].Order, 1e-9);
            Near.Relative(reference.Json.GetProperty("baseline_profit").GetDouble(), plan.Total.BaselineProfit, 1e-9);
            Near.Relative(reference.Figure("separate_profit", model)!.Value, plan.Total.Profit, 1e-9);
        });
    }

    [Theory]
    [MemberData(nameof(Models))]
    public void Joint_profits_agree_or_are_better_and_are_proven(SubstitutionModel model) => Assert.All(Cases, reference =>
        {
            var total = reference.Plan(model, OrderRule.Joint).Total;
            Assert.True(total.ProvenOptimal);
            if (reference.Figure("joint_profit", model) is { } optimum)
            {
                Near.Relative(optimum, total.Profit, 1e-9);
            }
            else
            {
                Near.AtMost(
                    reference.Figure("joint_profit_at_least", model)!.Value,
                    total.Profit,
                    1e-9 * Math.Max(1, Math.Abs(total.Profit))
                );
            }
        });

    private sealed record Case(JsonElement Json)
    {
        public double? Figure(string name, SubstitutionModel model) =>
            Json.TryGetProperty(name, out var byModel) ? Number(byModel, model.ToString().ToLowerInvariant()) : null;

        public Plan Plan(SubstitutionModel model, OrderRule orderRule)
        {
            var rows = Json.GetProperty("products");
            var link = new Link("0", "1", Number(rows[0], "tau")!.Value, Number(rows[0], "substitute_price"));
            return new Catalogue([Product("0", rows[0]), Product("1", rows[1])], [link]).Plan(
                new()
                {
                    Model = model,
                    OrderRule = orderRule,
                    Optimism = Number(Json, "optimism")!.Value,
                }
            );
        }

        private static double? Number(JsonElement row, string name) =>
            row.TryGetProperty(name, out var value) ? value.GetDouble() : null;

        private static Product Product(string name, JsonElement row)
        {
            double[] corners = [.. row.GetProperty("demand").EnumerateArray().Select(corner => corner.GetDouble())];
            var demand = new Trapezoid(corners[0], corners[1], corners[2], corners[3]);
            return new Product(
                name,
                Number(row, "cost")!.Value,
                Number(row, "price")!.Value,
                demand,
                Number(row, "salvage") ?? 0,
                Number(row, "penalty") ?? 0
            );
        }
    }
}
