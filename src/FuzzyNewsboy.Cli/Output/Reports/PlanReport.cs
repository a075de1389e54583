using System.Text.Json;

namespace FuzzyNewsboy.Cli;

/// <summary>The result of plan and evaluate.</summary>
internal sealed class PlanReport(CatalogueFile file, PlanOptions options, Plan plan) : IReport
{
    public Document Document() => new PlanDocument(file.Catalogue, options, plan, FuzzyProfit()).Build();

    public Grid Grid() => PlanGrid.Of(file, plan);

    public Grid[] Sheets() => [Grid(), Cli.Grid.Of("Totals", [plan], [.. PlanGrid.Settings, .. Totals()])];

    public IEnumerable<ChartGroup> Charts() => new PlanCharts(file.Catalogue, plan, FuzzyProfit()).Build();

    public void WriteJson(Utf8JsonWriter json)
    {
        var totals = Totals();
        JsonRows.WriteMembers(json, plan, PlanGrid.Settings);
        JsonRows.Write(json, "products", Cli.Grid.Of("", plan.Products, [PlanGrid.Name, .. PlanGrid.Results]));
        json.WriteStartObject("total");
        JsonRows.WriteMembers(json, plan, totals);
        json.WriteEndObject();
    }

    private FuzzyNumber FuzzyProfit() => file.Catalogue.FuzzyProfit(plan.Products.Select(product => product.Order));

    private Column<Plan>[] Totals()
    {
        var profit = FuzzyProfit();
        var (possible, plausible) = (profit.Support, profit.Core);
        return
        [
            .. PlanGrid.Totals(options.Budget is not null),
            Column.Number<Plan>("worst_profit", _ => possible.Low),
            Column.Number<Plan>("likely_profit_low", _ => plausible.Low),
            Column.Number<Plan>("likely_profit_high", _ => plausible.High),
            Column.Number<Plan>("best_profit", _ => possible.High),
        ];
    }
}
