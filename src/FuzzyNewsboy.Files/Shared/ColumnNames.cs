namespace FuzzyNewsboy.Files;

/// <summary>The column names that both reading and writing must know.</summary>
internal static class ColumnNames
{
    public const string Stock = "stock";

    /// <summary>The plan's stock, in a copy of a file that has a "stock" of its own.</summary>
    public const string PlannedStock = "planned_stock";

    /// <summary>The sheets that follow a plan in a workbook.</summary>
    public const string TotalsSheet = "Totals",
        SpillsSheet = "Spills";

    /// <summary>The columns that a plan adds to a catalogue before its stock, as header keys.</summary>
    public static readonly string[] Results =
        "order spend profitalone profit sales shortage substituted leftover fillrate service decidedby freeorder rulecost".Split(
            ' '
        );

    public static bool IsResult(string headerKey) => Array.IndexOf(Results, headerKey) >= 0;

    /// <summary>The column or option behind a limit; null for none.</summary>
    public static string? Of(OrderLimit limit) =>
        limit switch
        {
            OrderLimit.Pack => "pack",
            OrderLimit.MinOrder => "min_order",
            OrderLimit.MaxOrder => "max_order",
            OrderLimit.ServiceLevel => "service_level",
            OrderLimit.Budget => "budget",
            OrderLimit.LinkedProduct => "linked_product",
            OrderLimit.PriceBreak => "price_breaks",
            OrderLimit.OrderCost => "order_cost",
            OrderLimit.None => null,
        };
}
