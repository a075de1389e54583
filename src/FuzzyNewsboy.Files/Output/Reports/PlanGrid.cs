namespace FuzzyNewsboy.Files.Output;

/// <summary>A plan's fields. JSON, CSV and xlsx take their names from here, and scripts rely on them.</summary>
internal static class PlanGrid
{
    public static readonly Column<ProductPlan>[] Results =
    [
        Column.Number<ProductPlan>("order", row => row.Order, NumberStyle.Order),
        Column.Number<ProductPlan>("spend", row => row.Spend),
        Column.Number<ProductPlan>("profit_alone", row => row.ProfitAlone),
        Column.Number<ProductPlan>("profit", row => row.Profit),
        Column.Number<ProductPlan>("sales", row => row.Sales),
        Column.Number<ProductPlan>("shortage", row => row.Shortage),
        Column.Number<ProductPlan>("substituted", row => row.Substituted),
        Column.Number<ProductPlan>("leftover", row => row.Leftover),
        Column.Number<ProductPlan>("fill_rate", row => row.FillRate, NumberStyle.Share),
        Column.Number<ProductPlan>("service", row => row.Service, NumberStyle.Share),
        Column.Text<ProductPlan>("decided_by", row => Show.Name(row.DecidedBy)),
        Column.Number<ProductPlan>("free_order", row => row.FreeOrder),
        Column.Number<ProductPlan>("rule_cost", row => row.RuleCost),
        Stock(ColumnNames.Stock),
    ];

    public static readonly Column<Plan>[] Settings =
    [
        Column.Text<Plan>("model", plan => Show.Name(plan.Model)),
        Column.Text<Plan>("orders", plan => Show.Name(plan.OrderRule)),
        Column.Number<Plan>("optimism", plan => plan.Optimism, NumberStyle.General),
    ];

    public static readonly Column<Plan> Correlation = Column.Number<Plan>(
        "correlation",
        plan => plan.Correlation,
        NumberStyle.General
    );

    /// <summary>The product as the file names it, and its shop if the file has any.</summary>
    public static Column<ProductPlan>[] Name(ShopNames shops) => Name<ProductPlan>(shops, "shop", "product", row => row.Product);

    public static Column<Plan>[] Totals(bool hasBudget) =>
        [
            Column.Number<Plan>("spend", plan => plan.Total.Spend),
            Column.Number<Plan>("baseline_profit", plan => plan.Total.BaselineProfit),
            Column.Number<Plan>("profit", plan => plan.Total.Profit),
            Column.Number<Plan>("piep", plan => plan.Total.Piep),
            .. hasBudget
                ?
                [
                    Column.Number<Plan>("profit_bound", plan => plan.Total.ProfitBound),
                    Column.Number<Plan>("budget_value", plan => plan.Total.BudgetValue, NumberStyle.Order),
                ]
                : Array.Empty<Column<Plan>>(),
            Column.Number<Plan>("rule_cost", plan => plan.Total.RuleCost),
            Column.Flag<Plan>("proven_optimal", plan => plan.Total.ProvenOptimal),
        ];

    /// <summary>More of a plan's figures, which come after all others, so that no column that a script counts on moves.</summary>
    public static Column<Plan>[] LastTotals(bool hasBudget) =>
        hasBudget ? [] : [Column.Number<Plan>("profit_bound", plan => plan.Total.ProfitBound)];

    /// <summary>Who spills to whom, and how much.</summary>
    public static Grid Links(ShopNames shops, Plan plan) =>
        Grid.Of(
            ColumnNames.SpillsSheet,
            plan.Links,
            [
                .. Name<LinkPlan>(shops, "shop", "product", link => link.Product),
                .. Name<LinkPlan>(shops, "substitute_shop", "substitute", link => link.Substitute),
                Column.Number<LinkPlan>("tau", link => link.Tau, NumberStyle.Share),
                Column.Number<LinkPlan>("spill", link => link.Spill),
                Column.Number<LinkPlan>("substituted", link => link.Substituted),
                Column.Number<LinkPlan>("gain", link => link.Gain),
            ]
        );

    /// <summary>
    /// The input's columns, and then the results. An earlier plan's results are replaced; a user's own "sales" is kept as
    /// "input_sales". Their own "stock" keeps its name, which scripts know it by, and the plan's takes another.
    /// </summary>
    public static Grid Of(ICatalogueCells cells, Func<int, ProductPlan> resultAt, bool ordersAreGiven)
    {
        Column<ProductPlan>[] results = cells.HasOwnStock ? [.. Results[..^1], Stock(ColumnNames.PlannedStock)] : Results;
        return cells.Beside("Plan", Rename, results, (position, writer) =>
        {
            var result = resultAt(position);
            foreach (var column in results)
                column.Write(writer, result);
        });

        string? Rename(string name) =>
            !ColumnNames.IsResult(Header.Key(name)) ? name
            : cells.HoldsResults || (ordersAreGiven && name == "order") ? null
            : $"input_{name}";
    }

    private static Column<ProductPlan> Stock(string name) =>
        Column.Number<ProductPlan>(name, row => row.Stock, NumberStyle.Order);

    private static Column<T>[] Name<T>(ShopNames shops, string shop, string product, Func<T, string> nameOf) =>
        [
            .. shops.HasShops ? [Column.Text<T>(shop, row => shops.Split(nameOf(row)).Shop)] : Array.Empty<Column<T>>(),
            Column.Text<T>(product, row => shops.Split(nameOf(row)).Product),
        ];
}
