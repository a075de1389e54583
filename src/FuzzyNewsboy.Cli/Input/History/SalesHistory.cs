namespace FuzzyNewsboy.Cli;

/// <summary>Each product's sales by day, in the order that the file first names the products.</summary>
internal sealed record SalesHistory(IReadOnlyList<ProductSales> Products)
{
    /// <summary>Every day on which any product has a figure, in rising order.</summary>
    public DateOnly[] Days { get; } = [.. Products.SelectMany(product => product.ByDay.Keys).Distinct().Order()];
}

internal sealed record ProductSales(string Name, Dictionary<DateOnly, double> ByDay);
