using System.Text.Json;

namespace FuzzyNewsboy.Files.Output;

/// <summary>The result of plan and evaluate.</summary>
internal sealed class PlanReport(Catalogue catalogue, ICatalogueCells cells, PlanOptions options, Plan plan) : IReport
{
    /// <summary>A forecast's support and core say nothing to a buyer: its worst case is just minus the spend.</summary>
    public bool IsForecast { get; init; }

    public Document Document() => new PlanDocument(catalogue, options, plan, IsForecast ? null : FuzzyProfit()).Build();

    public Grid Grid() => PlanGrid.Of(cells, row => plan.Products[row], ordersAreGiven: plan.OrderRule is null);

    public Grid[] Sheets() =>
        [
            Grid(),
            Files.Grid.Of(ColumnNames.TotalsSheet, [plan], [.. PlanGrid.Settings, .. Totals(), PlanGrid.Correlation]),
            .. plan.Links.Count > 0 ? [PlanGrid.Links(cells.Shops, plan)] : Array.Empty<Grid>(),
        ];

    public IEnumerable<ChartGroup> Charts() => new PlanCharts(catalogue, plan, FuzzyProfit()).Build();

    public IEnumerable<Block> Explanation() => new Explanation(catalogue, plan).Steps();

    public void WriteJson(Utf8JsonWriter json)
    {
        var totals = Totals();
        JsonRows.WriteMembers(json, plan, [.. PlanGrid.Settings, PlanGrid.Correlation]);
        JsonRows.Write(json, "products", Files.Grid.Of("", plan.Products, [.. PlanGrid.Name(cells.Shops), .. PlanGrid.Results]));
        JsonRows.Write(json, "links", PlanGrid.Links(cells.Shops, plan));
        json.WriteStartObject("total");
        JsonRows.WriteMembers(json, plan, totals);
        json.WriteEndObject();
    }

    private FuzzyNumber FuzzyProfit() => catalogue.FuzzyProfit(plan.Products.Select(product => product.Order));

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
            .. PlanGrid.LastTotals(options.Budget is not null),
            Column.Number<Plan>("profit_p10", plan => plan.Total.ProfitP10),
            Column.Number<Plan>("profit_p90", plan => plan.Total.ProfitP90),
            Column.Flag<Plan>("fuzzy_profit_exact", _ => catalogue.HasExactFuzzyProfit()),
        ];
    }
}
