using System.Text.Json;

namespace FuzzyNewsboy.Tests;

/// <summary>Twenty-four networks valued on a fine lattice by a separate implementation, and checked by simulation.</summary>
public class ReferenceNetworksTests
{
    private static readonly JsonElement[] Cases =
    [
        .. File.ReadLines(Path.Combine(AppContext.BaseDirectory, "Cases", "networks.jsonl"))
            .Select(line => JsonSerializer.Deserialize<JsonElement>(line)),
    ];

    [Theory]
    [InlineData(SubstitutionModel.Paper)]
    [InlineData(SubstitutionModel.Independent)]
    [InlineData(SubstitutionModel.Together)]
    [InlineData(SubstitutionModel.Opposed)]
    public void Profits_agree(SubstitutionModel model)
    {
        Assert.Equal(24, Cases.Length);
        Assert.All(
            Cases,
            reference => Near.Relative(Figure(reference, "profit", model), Profit(reference, new() { Model = model }), 2e-7)
        );
    }

    [Fact]
    public void The_correlated_profit_is_the_mixture() =>
        Assert.All(
            Cases,
            reference =>
                Near.Relative(
                    0.7 * Figure(reference, "profit", SubstitutionModel.Independent)
                        + 0.3 * Figure(reference, "profit", SubstitutionModel.Together),
                    Profit(reference, new() { Model = SubstitutionModel.Correlated, Correlation = 0.3 }),
                    2e-7
                )
        );

    [Theory]
    [InlineData(SubstitutionModel.Paper)]
    [InlineData(SubstitutionModel.Independent)]
    [InlineData(SubstitutionModel.Together)]
    public void Joint_plans_match_or_beat_them_under_a_close_bound(SubstitutionModel model)
    {
        PlanTotal[] totals =
        [
            .. Cases.Select(reference => Shop(reference).Plan(new() { Model = model, OrderRule = OrderRule.Joint }).Total),
        ];
        Assert.All(
            Cases,
            (reference, i) =>
                Near.AtMost(Figure(reference, "joint_profit_at_least", model), totals[i].Profit, 2e-6 * totals[i].Profit)
        );

        double[] gaps = [.. totals.Select(total => total.ProfitBound!.Value / total.Profit - 1).Order()];
        Assert.InRange(gaps[0], 0, 1e-4);
        Assert.InRange(gaps[12], 0, 2e-3);
        Assert.InRange(gaps[^1], 0, 0.05);
    }

    private static double Figure(JsonElement reference, string name, SubstitutionModel model) =>
        Number(reference.GetProperty(name), model.ToString().ToLowerInvariant());

    private static double Profit(JsonElement reference, PlanOptions options) =>
        Shop(reference).Evaluate(Numbers(reference, "orders"), options).Total.Profit;

    private static Catalogue Shop(JsonElement reference) =>
        new(
            reference.GetProperty("products").EnumerateArray().Select((row, i) =>
                Numbers(row, "demand") is var corners
                    ? new Product(
                        $"{i}",
                        Number(row, "cost"),
                        Number(row, "price"),
                        new Trapezoid(corners[0], corners[1], corners[2], corners[3]),
                        Number(row, "salvage"),
                        Number(row, "penalty")
                    )
                    : null!
            ),
            reference.GetProperty("links").EnumerateArray().Select(link =>
                new Link($"{link.GetProperty("from")}", $"{link.GetProperty("to")}", Number(link, "tau"), Number(link, "price"))
            )
        );

    private static double Number(JsonElement json, string name) => json.GetProperty(name).GetDouble();

    private static double[] Numbers(JsonElement json, string name) => json.GetProperty(name).Deserialize<double[]>()!;
}
