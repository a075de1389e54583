using System.Text.Json;
using FuzzyNewsboy.Forecasting;
using FuzzyNewsboy.Ordering;

namespace FuzzyNewsboy.Files.Output;

/// <summary>The result of order, and its fields. Scripts rely on their names.</summary>
internal sealed class OrderReport(OrderList orders) : IReport
{
    private static readonly Column<OrderLine>[] Fields =
    [
        Column.Text<OrderLine>("shop", line => line.Shop),
        Column.Text<OrderLine>("product", line => line.Product),
        Column.Text<OrderLine>("supplier", line => line.Supplier),
        Column.Number<OrderLine>("order", line => line.Order),
        Column.Number<OrderLine>("cases", line => line.Cases),
        Column.Number<OrderLine>("spend", line => line.Spend),
        Column.Date<OrderLine>("delivery", line => line.Delivery),
        Column.Date<OrderLine>("until", line => line.Until),
        Column.Date<OrderLine>("order_by", line => line.OrderBy),
        Column.Flag<OrderLine>("due", line => line.IsDue),
        Column.Number<OrderLine>("demand_low", line => line.DemandLow),
        Column.Number<OrderLine>("demand_mean", line => line.DemandMean),
        Column.Number<OrderLine>("demand_high", line => line.DemandHigh),
        Column.Number<OrderLine>("sales_last_week", line => line.SalesLastWeek),
        Column.Number<OrderLine>("stock_at_delivery", line => line.StockAtDelivery),
        Column.Number<OrderLine>("waste", line => line.Waste),
        Column.Text<OrderLine>("decided_by", line => Show.Name(line.DecidedBy)),
        Column.Text<OrderLine>("marks", line => string.Join(' ', OrderMark.In(line.Marks).Select(mark => mark.Key))),
    ];

    private static readonly Column<Share>[] Shares =
    [
        Column.Text<Share>("shop", share => share.Spillover.Shop),
        Column.Text<Share>("product", share => share.Spillover.Product),
        Column.Text<Share>("substitute", share => share.Spillover.Group is null ? share.Spillover.Substitutes[0] : null),
        Column.Text<Share>("substitute_group", share => share.Spillover.Group),
        Column.Number<Share>("typed_tau", share => share.Spillover.Tau),
        Column.Number<Share>("tau", share => share.Planned),
    ];

    public Document Document() => new BuyersTable(orders).Build();

    public Grid Grid() => Files.Grid.Of("Orders", orders.Products, Fields);

    public MemoryStream Workbook() => XlsxWriter.Pack(SupplierSheet.Of(orders));

    public string Page() => SupplierPages.Render(orders.Today, SupplierSheet.Of(orders));

    public void WriteJson(Utf8JsonWriter json)
    {
        json.WriteString("today", Show.Date(orders.Today));
        JsonRows.Write(json, "products", Grid());
        JsonRows.Write(json, "shares", Files.Grid.Of("", orders.Shares, Shares));
        json.WriteStartObject("total");
        json.WriteNumber("spend", orders.Spend);
        json.WriteNumber("profit", orders.Profit);
        json.WriteNumber("spend_due", orders.Products.Where(line => line.IsDue).Sum(line => line.Spend));
        json.WriteEndObject();
    }
}
