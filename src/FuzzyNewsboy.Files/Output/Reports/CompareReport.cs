using System.Text.Json;

namespace FuzzyNewsboy.Files.Output;

/// <summary>The result of compare: each model's two plans, and their worth under the other models.</summary>
internal sealed class CompareReport(
    Catalogue catalogue,
    ShopNames shops,
    PlanOptions options,
    IReadOnlyList<ModelComparison> rows
) : IReport
{
    private readonly ModelComparison[] separate = [.. rows.Where(row => row.Plan.OrderRule == OrderRule.Separate)];
    private readonly ModelComparison[] joint = [.. rows.Where(row => row.Plan.OrderRule == OrderRule.Joint)];

    private Column<ModelComparison>[] Columns =>
        [
            .. PlanGrid
                .Settings.Concat(PlanGrid.Totals(options.Budget is not null))
                .Select(column => column.Of<ModelComparison>(row => row.Plan)),
            Column.Number<ModelComparison>("profit_if_paper", row => row.ProfitIfPaper),
            Column.Number<ModelComparison>("profit_if_independent", row => row.ProfitIfIndependent),
            Column.Number<ModelComparison>("profit_if_together", row => row.ProfitIfTogether),
            Column.Number<ModelComparison>("profit_if_opposed", row => row.ProfitIfOpposed),
        ];

    /// <summary>These come after all others, so that no column that a script counts on moves.</summary>
    private Column<ModelComparison>[] LastColumns =>
        [
            .. PlanGrid.LastTotals(options.Budget is not null).Select(column => column.Of<ModelComparison>(row => row.Plan)),
            .. options.Correlation is null
                ? Array.Empty<Column<ModelComparison>>()
                :
                [
                    PlanGrid.Correlation.Of<ModelComparison>(row => row.Plan),
                    Column.Number<ModelComparison>("profit_if_correlated", row => row.ProfitIfCorrelated),
                ],
        ];

    private Column<ProductPlan>[] OrderColumns => [.. PlanGrid.Name(shops), PlanGrid.Results[0]];

    public Document Document()
    {
        // Separate orders ignore substitution, so every model has the same ones.
        ModelComparison[] plans = [separate[0], .. joint];
        var order = Show.Orders(plans.SelectMany(row => row.Plan.Products, (_, product) => product.Order), catalogue);
        Heading[] models = [.. joint.Select(row => new Heading(Show.Name(row.Plan.Model)))];
        List<string> remarks =
        [
            $"Without substitution, the separate orders earn {Show.Amount(separate[0].Plan.Total.BaselineProfit)}.",
        ];
        if (!rows.All(row => row.Plan.Total.ProvenOptimal))
            remarks.Add("Some of these plans are the best found; they are not proven optimal.");
        return new Document(
            options.Correlation is null ? "The four models" : "The five models",
            $"optimism {Show.Short(options.Optimism)}"
                + (options.Correlation is { } rho ? $", correlation {Show.Short(rho)}" : ""),
            [
                new Listing(
                    null,
                    [new("Model", IsText: true), new("Separate profit"), new("PIEP"), new("Joint profit"), new("PIEP")],
                    joint.Length,
                    i => [Show.Name(joint[i].Plan.Model), .. Worth(separate[i].Plan), .. Worth(joint[i].Plan)]
                ),
                new Listing(
                    "The orders: separate, and joint under each model",
                    [new("Product", IsText: true), new("separate"), .. models],
                    separate[0].Plan.Products.Count,
                    i => [separate[0].Plan.Products[i].Product, .. plans.Select(row => order(row.Plan.Products[i].Order))]
                )
                {
                    Weight = i => separate[0].Plan.Products[i].Spend,
                },
                new Listing(
                    "What each plan earns if the true model is ...",
                    [new("Plan", IsText: true), .. models],
                    plans.Length,
                    i =>
                        [
                            i == 0 ? "separate" : $"joint, {Show.Name(plans[i].Plan.Model)}",
                            .. Profits(plans[i]).Select(profit => Show.Amount(profit)),
                        ]
                ),
                new Paragraph(remarks),
            ]
        );

        static string[] Worth(Plan plan) => [Show.Amount(plan.Total.Profit), Show.Percent(plan.Total.Piep)];
        static double[] Profits(ModelComparison row) =>
            [
                row.ProfitIfPaper,
                row.ProfitIfIndependent,
                row.ProfitIfTogether,
                row.ProfitIfOpposed,
                .. new[] { row.ProfitIfCorrelated }.OfType<double>(),
            ];
    }

    public Grid Grid() => ByProduct("Comparison", Columns, LastColumns);

    public Grid[] Sheets() =>
        [Files.Grid.Of("Comparison", rows, [.. Columns, .. LastColumns]), ByProduct("Orders", Columns[..2], [])];

    public void WriteJson(Utf8JsonWriter json)
    {
        json.WriteStartArray("rows");
        foreach (var row in rows)
        {
            json.WriteStartObject();
            JsonRows.WriteMembers(json, row, [.. Columns, .. LastColumns]);
            JsonRows.Write(json, "products", Files.Grid.Of("", row.Plan.Products, OrderColumns));
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    public IEnumerable<Block> Explanation() =>
        rows.SelectMany(row =>
            new Explanation(catalogue, row.Plan).StepsUnder(
                $"The {Show.Name(row.Plan.Model)} model, with {Show.Name(row.Plan.OrderRule)} orders:"
            )
        );

    private Grid ByProduct(string name, Column<ModelComparison>[] planColumns, Column<ModelComparison>[] lastColumns) =>
        Files.Grid.Of(
            name,
            rows.SelectMany(row => row.Plan.Products, (row, product) => new Line(row, product)),
            [
                .. planColumns.Select(column => column.Of<Line>(line => line.Row)),
                .. OrderColumns.Select(column => column.Of<Line>(line => line.Product)),
                .. lastColumns.Select(column => column.Of<Line>(line => line.Row)),
            ]
        );

    private sealed record Line(ModelComparison Row, ProductPlan Product);
}
