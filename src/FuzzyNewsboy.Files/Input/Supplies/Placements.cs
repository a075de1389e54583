using FuzzyNewsboy.Forecasting;

namespace FuzzyNewsboy.Files.Input;

/// <summary>A catalogue's row in one shop.</summary>
/// <param name="Position">The row's place among the catalogue's products.</param>
/// <param name="Shop">Null if neither the row nor the history names one.</param>
/// <param name="Product">As the row spells it.</param>
/// <param name="Series">Its sales, if there are any.</param>
internal sealed record Placement(int Position, string? Shop, string Product, Series? Series)
{
    /// <summary>The kernel's name for it.</summary>
    public string Name { get; } = ShopNames.Join(Shop, Product);
}

/// <summary>
/// Matches rows with sales. A row with no shop stands for every shop that sells the product and has no row of its own.
/// </summary>
internal sealed class Placements
{
    private readonly CatalogueFile file;
    private readonly Dictionary<int, SupplyRow> rows;
    private readonly History history;
    private readonly SeriesIndex index;
    private readonly Dictionary<int, int> positionOfSeries = [];

    private Placements(CatalogueFile file, Dictionary<int, SupplyRow> rows, History history) =>
        (this.file, this.rows, this.history, index) = (file, rows, history, new(history));

    private Diagnostics Diagnostics => file.Sheet.Diagnostics;

    /// <summary>In the order of the rows.</summary>
    public static Placement[] Of(CatalogueFile file, Dictionary<int, SupplyRow> rows, History? history)
    {
        Placement[] own =
        [
            .. file.Catalogue.Products.Select((product, position) =>
                file.Sheet.Shops.Split(product.Name) is var (shop, name) ? new Placement(position, shop, name, null) : null!
            ),
        ];
        return history is null ? own : new Placements(file, rows, history).Match(own);
    }

    private Placement[] Match(Placement[] own)
    {
        var spellings = own.Select(row => row.Shop).OfType<string>().Distinct().ToDictionary(Names.Fold);
        Placement[] all =
        [
            .. own.OrderBy(row => row.Shop is null).SelectMany(row => Match(row, own, spellings)).OrderBy(row => row.Position),
        ];
        if (positionOfSeries.Count == 0)
        {
            throw Diagnostics.Fatal(
                $"names none of the history's products, such as {NameAt(0)}; if another column has those names, give "
                    + "--column catalogue:product=HEADER"
            );
        }

        Diagnostics.ThrowIfAny();
        string[] unused = [.. Enumerable.Range(0, history.Series.Count).Except(positionOfSeries.Keys).Select(NameAt)];
        if (unused.Length > 0)
            Diagnostics.Note($"has no row for {SeriesNames.List(unused)}, so none is ordered");
        return all;

        string NameAt(int place) => SeriesNames.Of(history.Series[place].Shop, history.Series[place].Product);
    }

    private List<Placement> Match(Placement row, Placement[] own, Dictionary<string, string> spellings)
    {
        var (number, found) = (file.RowNumbers[row.Position], new List<Placement>());
        int[] places = [.. index.Alike(row.Shop, row.Product)];
        if (places.Length == 0)
        {
            var nearest = Diagnostics.ErrorCount < 20 && Diagnostics.KeepsWarnings ? index.Nearest(row.Product) : null;
            var lack =
                $"{SeriesNames.Of(row.Shop, row.Product)} is not in the history"
                + (nearest is null ? "" : $" (which has {Diagnostics.Quote(nearest)})");
            var result = rows[number].HasDemand
                ? "the row's own demand is used"
                : "only what is booked is ordered; give it a day's demand, such as triangle 40 50 60";
            Diagnostics.Warn(number, $"{lack}, so {result}");
            return [row];
        }

        foreach (var place in places)
        {
            var series = history.Series[place];
            var shop = row.Shop ?? (series.Shop is { } name ? spellings.GetValueOrDefault(Names.Fold(name), name) : null);
            if (positionOfSeries.TryAdd(place, row.Position))
            {
                found.Add(new(row.Position, shop, row.Product, series));
            }
            else if (row.Shop is not null || series.Shop is null || own[positionOfSeries[place]].Shop is null)
            {
                Diagnostics.Error(
                    number,
                    $"this would take the same sales as row {file.RowNumbers[positionOfSeries[place]]}; the history must tell "
                        + "them apart, by shop or by name"
                );
            }
        }

        return found;
    }
}
