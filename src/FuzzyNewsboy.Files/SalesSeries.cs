namespace FuzzyNewsboy.Files;

/// <summary>One product's sales in one shop. Its columns run in step with <see cref="Dates"/>.</summary>
public sealed class SalesSeries
{
    internal SalesSeries(string? shop, string product) => (Shop, Product) = (shop, product);

    /// <summary>The shop; null if the file names none.</summary>
    public string? Shop { get; }

    /// <summary>The product, as the file first spells it.</summary>
    public string Product { get; }

    /// <summary>The dates that have a row, each once, in rising order. Some may lie after the last sale.</summary>
    public ReadOnlyMemory<DateOnly> Dates { get; internal init; }

    /// <summary>What was sold, net of returns and at least 0; NaN where a row has none, or its period was cut short.</summary>
    public ReadOnlyMemory<double> Quantities { get; internal init; }

    /// <summary>Whether it sold out, as the file says or else as the next two show; empty if it has none of the three.</summary>
    public ReadOnlyMemory<bool> SoldOut { get; internal init; }

    /// <summary>
    /// What there was to sell, or else the sales and what was left together. NaN if not known; empty with neither column.
    /// </summary>
    public ReadOnlyMemory<double> Stock { get; internal init; }

    /// <summary>The stock at closing time, or NaN for an empty cell; empty if the file has no such column.</summary>
    public ReadOnlyMemory<double> LeftOver { get; internal init; }

    /// <summary>The values of each of <see cref="SalesHistory.Features"/>; NaN for an empty cell.</summary>
    public IReadOnlyList<ReadOnlyMemory<double>> Features { get; internal init; } = [];
}

/// <summary>A history's column that is known in advance, such as a promotion or the weather.</summary>
public sealed class Feature
{
    internal Feature(string name, FeatureKind kind, IReadOnlyList<string> labels) => (Name, Kind, Labels) = (name, kind, labels);

    /// <summary>Its header.</summary>
    public string Name { get; }

    /// <summary>What its values stand for.</summary>
    public FeatureKind Kind { get; }

    /// <summary>The labels, in the order that the file first has them; empty for any other kind.</summary>
    public IReadOnlyList<string> Labels { get; }
}

/// <summary>What a <see cref="Feature"/>'s values stand for, and what several rows for one date make of them.</summary>
public enum FeatureKind
{
    /// <summary>Themselves. Several rows give their mean.</summary>
    Number,

    /// <summary>1 for yes and 0 for no. Several rows give yes if any does.</summary>
    YesNo,

    /// <summary>Positions in <see cref="Feature.Labels"/>. Several rows give the first.</summary>
    Label,
}
