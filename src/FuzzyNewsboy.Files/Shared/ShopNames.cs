namespace FuzzyNewsboy.Files;

/// <summary>The kernel knows nothing of shops, so a product in a shop is "Roll (Mall)" there. This keeps the two parts.</summary>
internal sealed class ShopNames
{
    private readonly Dictionary<string, (string? Shop, string Product)> parts = [];
    private readonly Dictionary<string, string> spellings = [];

    public bool HasShops => spellings.Count > 0;

    public static string Join(string? shop, string product) => shop is null ? product : $"{product} ({shop})";

    /// <summary>
    /// The kernel's name for a product. A shop keeps its first spelling, whatever the case and spacing of later ones.
    /// </summary>
    public string Add(string shop, string product)
    {
        var key = Names.Fold(shop);
        shop = spellings.TryAdd(key, shop) ? shop : spellings[key];
        var name = Join(shop, product);
        parts[name] = (shop, product);
        return name;
    }

    public (string? Shop, string Product) Split(string name) => parts.GetValueOrDefault(name, (null, name));
}
