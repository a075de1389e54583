using FuzzyNewsboy.Files.Input;
using FuzzyNewsboy.Files.Output;
using FuzzyNewsboy.Ordering;

namespace FuzzyNewsboy.Files;

public sealed partial class Report
{
    /// <summary>
    /// An evening's orders. The table is for the buyer, and JSON and CSV for programs. The workbook and the page are for the
    /// suppliers, and hold no selling price or profit.
    /// </summary>
    /// <exception cref="ArgumentException">The orders are of another assortment.</exception>
    public static Report OfOrders(AssortmentFile file, OrderList orders) =>
        orders.Products.Count == file.Placements.Length
            ? new(new OrderReport(orders with { Products = [.. orders.Products.Zip(file.Placements, AsInFile)] }))
            : throw new ArgumentException("The orders must be of the file's assortment.", nameof(orders));

    /// <summary>What each way of ordering would have earned, with the stock carried from day to day.</summary>
    public static Report OfBacktest(AssortmentFile file, StockBacktest backtest)
    {
        var byName = file.Placements.ToDictionary(own => own.Name);
        var products = backtest.Products.Select(own =>
            own with
            {
                Product = byName[own.Product].Product,
                Shop = byName[own.Product].Shop,
            }
        );
        return new(new StockBacktestReport(backtest with { Products = [.. products] }));
    }

    /// <summary>A log of orders, for CSV.</summary>
    public static Report OfLog(OrderLog log) => new(new CatalogueReport(log.Grid()));

    /// <summary>A starter catalogue for ordering, for CSV or a workbook: a history's products, or else a few examples.</summary>
    public static Report OfOrderTemplate(SalesHistory? sales) =>
        new(new CatalogueReport(sales is null ? OrderTemplate.Examples() : OrderTemplate.Of(sales)));

    private static OrderLine AsInFile(OrderLine line, Placement placement) =>
        line with { Product = placement.Product, Shop = placement.Shop };
}
