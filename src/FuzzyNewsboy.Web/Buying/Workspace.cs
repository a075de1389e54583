using System.Collections.Immutable;
using System.Text.Json;

namespace FuzzyNewsboy.Web;

/// <summary>All of a buyer's work: what a reload brings back, and what Undo steps through.</summary>
/// <param name="Sheet">The catalogue, once there is one.</param>
/// <param name="Sales">The sales export, if any.</param>
/// <param name="Settings">How to plan.</param>
/// <param name="Overrides">The orders that were typed over the plan's, by product.</param>
/// <param name="Shelf">Catalogues with typing in them that another has replaced, the latest first.</param>
/// <param name="FormerSales">The choices made for earlier sales exports, the latest first.</param>
public sealed record Workspace(
    Sheet? Sheet,
    Sales? Sales,
    Settings Settings,
    ImmutableDictionary<string, string> Overrides,
    ImmutableArray<Shelved> Shelf,
    ImmutableArray<Sales> FormerSales
)
{
    private const int MostFormerSales = 10;

    public static Workspace Empty { get; } = new(null, null, Settings.Advised, [], [], []);

    /// <summary>What was saved; null if that is not a workspace.</summary>
    public static Workspace? Load(string saved)
    {
        try
        {
            return JsonSerializer.Deserialize(saved, Wire.Default.Workspace) is { } work && work.IsWhole() ? work : null;
        }
        catch (JsonException)
        {
            return null;
        }
    }

    public string Save() => JsonSerializer.Serialize(this, Wire.Default.Workspace);

    /// <summary>Takes another catalogue. If anything was typed for this one, it goes on the shelf.</summary>
    public Workspace Opening(Sheet sheet) =>
        this with
        {
            Sheet = sheet,
            Overrides = [],
            Shelf = Sheet is { } old && (old.IsEdited || !Overrides.IsEmpty) ? [new(old, Overrides), .. Shelf] : Shelf,
        };

    public Workspace Restoring(int place) =>
        (this with { Shelf = Shelf.RemoveAt(place) }).Opening(Shelf[place].Sheet) with { Overrides = Shelf[place].Overrides };

    public Workspace Overriding(string product, string order) =>
        this with
        {
            Overrides = string.IsNullOrWhiteSpace(order) ? Overrides.Remove(product) : Overrides.SetItem(product, order),
        };

    /// <summary>
    /// Takes another sales export, or none. One with the headers of an earlier export is read as that was, for a day of its own.
    /// The orders that were typed before it do not carry over to that day.
    /// </summary>
    public Workspace WithSales(Sales? opened)
    {
        var known = (Sales is null ? FormerSales : FormerSales.Insert(0, Sales)).DistinctBy(sales => sales.Headers).ToList();
        return (opened is null ? this : WithoutTypedOrders()) with
        {
            Sales = opened is not null && known.Find(sales => sales.Headers == opened.Headers) is { } alike
                ? alike with { File = opened.File, Sheet = opened.Sheet, Date = "" }
                : opened,
            FormerSales = [.. known.Take(MostFormerSales)],
        };
    }

    /// <summary>Takes other choices for the same export. Typed orders do not carry over to other days.</summary>
    public Workspace Choosing(Sales sales) =>
        ((sales.Date, sales.Days) == (Sales?.Date, Sales?.Days) ? this : WithoutTypedOrders()) with { Sales = sales };

    private Workspace WithoutTypedOrders() =>
        this with
        {
            Overrides = [],
            Shelf = [.. from old in Shelf where old.Sheet.IsEdited select old with { Overrides = [] }],
        };

    private static bool HasNoGaps<T>(IEnumerable<T> items) => items.All(item => item is not null);

    private static bool IsWhole(Sheet sheet) =>
        !sheet.Headers.IsDefault
        && !sheet.Rows.IsDefault
        && sheet.Rows.All(row => !row.IsDefault && HasNoGaps(row))
        && HasNoGaps([.. sheet.Headers, .. sheet.Remarks, .. sheet.Roles.Values])
        && Enum.IsDefined(sheet.DecimalMark ?? default)
        && sheet.Fits;

    private static bool IsWhole(Sales sales) =>
        HasNoGaps<object>([.. sales.Roles.Values, .. sales.Features, .. sales.Filters])
        && Enum.IsDefined(sales.DecimalMark ?? default)
        && Enum.IsDefined(sales.DateOrder ?? default);

    // The serializer checks properties for null, but not the items of a list.
    private bool IsWhole() =>
        (Sheet is null || IsWhole(Sheet))
        && (Sales is null || IsWhole(Sales))
        && Enum.IsDefined(Settings.Model)
        && Enum.IsDefined(Settings.Orders)
        && HasNoGaps(Overrides.Values)
        && !FormerSales.IsDefault
        && FormerSales.All(old => old is not null && IsWhole(old))
        && !Shelf.IsDefault
        && Shelf.All(old => old is not null && IsWhole(old.Sheet) && HasNoGaps(old.Overrides.Values));
}

/// <summary>A replaced catalogue, with the orders that were typed for it.</summary>
public sealed record Shelved(Sheet Sheet, ImmutableDictionary<string, string> Overrides);
