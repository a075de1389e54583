using FuzzyNewsboy.Forecasting;

namespace FuzzyNewsboy.Files;

/// <summary>Finds a history's series by a catalogue's names, whatever their case and spacing.</summary>
internal sealed class SeriesIndex
{
    private readonly (string? Shop, string Product)[] series;
    private readonly ILookup<string, int> byProduct;
    private readonly ILookup<(string, string), int> byShopAndProduct;
    private readonly Dictionary<string, string> shops;

    public SeriesIndex(History history)
        : this(history.Series.Select(own => (own.Shop, own.Product))) { }

    public SeriesIndex(IEnumerable<(string? Shop, string Product)> names)
    {
        series = [.. names];
        var places = Enumerable.Range(0, series.Length);
        byProduct = places.ToLookup(place => Names.Fold(series[place].Product));
        byShopAndProduct = places.ToLookup(place => (Names.Fold(series[place].Shop ?? ""), Names.Fold(series[place].Product)));
        shops = series.Select(own => own.Shop).OfType<string>().Distinct().DistinctBy(Names.Fold).ToDictionary(Names.Fold);
    }

    public IEnumerable<string> Shops => shops.Values;

    public (string? Shop, string Product) this[int place] => series[place];

    /// <summary>The places of the series that a row could mean. With no shop on either side, the product alone decides.</summary>
    public IEnumerable<int> Alike(string? shop, string product) =>
        shops.Count > 0 && shop is not null
            ? byShopAndProduct[(Names.Fold(shop), Names.Fold(product))]
            : byProduct[Names.Fold(product)];

    /// <summary>The names as the history spells them, if it has them at all.</summary>
    public (string? Shop, string Product) Spelt(string? shop, string product) =>
        Alike(shop, product).Take(2).ToArray() is [var only]
            ? series[only]
            : (
                shop is null ? null : shops.GetValueOrDefault(Names.Fold(shop), shop),
                byProduct[Names.Fold(product)].Select(place => series[place].Product).FirstOrDefault(product)
            );

    /// <summary>A product that a name may be a slip for. The search compares every name, so a long list gives none.</summary>
    public string? Nearest(string product) =>
        byProduct.Count <= 2000 && !byProduct.Contains(Names.Fold(product))
            ? Names.Nearest(product, byProduct.Select(places => series[places.First()].Product), Math.Min(2, product.Length / 3))
            : null;
}
