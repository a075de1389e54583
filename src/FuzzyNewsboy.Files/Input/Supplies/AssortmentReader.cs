using FuzzyNewsboy.Forecasting;
using FuzzyNewsboy.Ordering;

namespace FuzzyNewsboy.Files.Input;

/// <summary>
/// Reads a catalogue with its columns for ordering, and gives each shop its own copy of the rows that stand for it.
/// </summary>
internal sealed class AssortmentReader
{
    private readonly CatalogueSheet sheet;
    private readonly Dictionary<int, SupplyRow> rows;
    private readonly HashSet<int> learning = [];
    private readonly CatalogueFile file;
    private readonly Placement[] placements;

    private AssortmentReader(CatalogueSheet sheet, History? history)
    {
        (this.sheet, rows) = (sheet, new SupplyReader(sheet).Read());
        sheet.Learned = history is null ? null : Learn;
        file = new CatalogueReader(sheet, PurposeWith(history)).Read();
        placements = Placements.Of(file, rows, history);

        double? Learn((int Row, Field Column) cell)
        {
            learning.Add(cell.Row);
            return 0;
        }
    }

    public static AssortmentFile Read(InputFile input, ReadOptions options, History? history, Diagnostics diagnostics) =>
        new AssortmentReader(new(input, options with { WithSupplies = true }, PurposeWith(history), diagnostics), history).Gather(
            history
        );

    private static Purpose PurposeWith(History? history) => history is null ? Purpose.Plan : Purpose.Forecast;

    private AssortmentFile Gather(History? history)
    {
        var (catalogue, groups) = (file.Catalogue, file.Groups.Memberships());
        var rules = catalogue.Rules.ToDictionary(own => own.Product);
        int[] rowNumbers = [.. placements.Select(own => file.RowNumbers[own.Position])];
        WarnOfSharedStock(rules);
        try
        {
            var placed = new Catalogue(
                placements.Select(own => catalogue.Products[own.Position] with { Name = own.Name }),
                Links(),
                placements
                    .Where(own => rules.ContainsKey(NameAt(own)))
                    .Select(own => rules[NameAt(own)] with { Product = own.Name })
            );
            var supplies = placements.Zip(rowNumbers, (own, number) =>
                rows[number].Supply with
                {
                    Product = own.Name,
                    Shop = own.Series?.Shop ?? own.Shop,
                    Group = groups.GetValueOrDefault(number),
                    LearnsShares = learning.Contains(number),
                }
            );
            return new(sheet, new Assortment(placed, supplies), placements, rowNumbers, history);
        }
        catch (InvalidInputException invalid)
        {
            throw sheet.Explain(invalid, rowNumbers, sheet.Diagnostics);
        }
    }

    private string NameAt(Placement placement) => file.Catalogue.Products[placement.Position].Name;

    /// <summary>A link stays within each shop that has both ends, unless its rows name two shops.</summary>
    private IEnumerable<Link> Links()
    {
        if (file.Catalogue.Links.Count == 0)
            return [];

        var byRow = placements.ToLookup(NameAt);
        var inShops = placements.ToLookup(own => (own.Shop, Names.Fold(own.Product)));
        return from link in file.Catalogue.Links
               let target = sheet.Shops.Split(link.Substitute)
               from sender in byRow[link.Product]
               from taker in target.Shop is not null && sheet.Shops.Split(link.Product).Shop is not null
                   ? byRow[link.Substitute]
                   : inShops[(sender.Shop, Names.Fold(target.Product))]
               where taker != sender
               select link with { Product = sender.Name, Substitute = taker.Name };
    }

    private void WarnOfSharedStock(Dictionary<string, BuyingRules> rules)
    {
        foreach (var copies in placements.GroupBy(own => own.Position).Where(copies => copies.Skip(1).Any()))
        {
            var number = file.RowNumbers[copies.Key];
            if (
                rows[number].Supply is not { Expiring: [], Arriving: [], Booked: [] }
                || rules.GetValueOrDefault(NameAt(copies.First()))?.Terms is { OnHand: > 0 } or { OnOrder: > 0 }
            )
            {
                sheet.Diagnostics.Warn(
                    number,
                    $"this row stands for {copies.Count():N0} shops, and each is taken to have its stock, orders and bookings in "
                        + "full; if that is wrong, give each shop a row of its own"
                );
            }
        }
    }
}
