namespace FuzzyNewsboy.Files;

/// <summary>How messages name series.</summary>
internal static class SeriesNames
{
    private const int MostNamed = 10;

    public static string Of(SalesSeries series) => Of(series.Shop, series.Product);

    public static string Of(string? shop, string product) =>
        Diagnostics.Quote(product) + (shop is null ? "" : $" in {Diagnostics.Quote(shop)}");

    public static string List(IReadOnlyCollection<string> names) =>
        string.Join(", ", names.Take(MostNamed)) + (names.Count > MostNamed ? $" and {names.Count - MostNamed:N0} more" : "");
}
