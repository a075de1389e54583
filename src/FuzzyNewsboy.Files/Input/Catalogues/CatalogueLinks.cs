using FuzzyNewsboy.Forecasting;

namespace FuzzyNewsboy.Files.Input;

/// <summary>
/// A catalogue's links and groups in a history's names. They are read before the rest of it, as the forecast needs them to take
/// the spill out of the sales.
/// </summary>
internal sealed class CatalogueLinks
{
    /// <summary>Stands in for a share that is yet to be learned: it makes the links, and adds nothing to a row's total.</summary>
    public const double Unknown = 1e-18;

    private readonly HashSet<(int, Field)> learned = [];
    private readonly ShareCell[] cells = [];
    private readonly ShopNames shops = new();
    private readonly SeriesIndex index;

    /// <summary>Reads them. If the sheet is for <see cref="Purpose.Shares"/>, every share is to be learned.</summary>
    public CatalogueLinks(CatalogueSheet sheet, SeriesIndex index)
    {
        (this.index, shops) = (index, sheet.Shops);
        if (sheet.Purpose == Purpose.Links && sheet.Layout.Links.Length == 0)
            return;

        sheet.Learned = place =>
        {
            learned.Add(place);
            return Unknown;
        };
        (var file, cells) = new CatalogueReader(sheet, sheet.Purpose).ReadShares();
        var listed = ShopsIn(file, sheet.Diagnostics);

        // A list with no shops is of the whole chain, though some of its products may be sold in one shop only.
        if (sheet.Purpose == Purpose.Shares && !shops.HasShops)
            listed.Clear();
        Spillover[] own = [.. cells.Select(cell => Of(cell, learns: sheet.Purpose == Purpose.Shares))];
        Spillovers = [.. own, .. index.Shops.Except(listed).SelectMany(Lent(own))];
        Absent = [.. cells.Select(cell => cell.Product).Distinct().Where(name => !Places(name).Any())];
    }

    private CatalogueLinks(SeriesIndex index, Message fault) => (this.index, Fault) = (index, fault);

    /// <summary>One for each tau cell, and then the same links in the history's other shops, for what they can teach.</summary>
    public IReadOnlyList<Spillover> Spillovers { get; } = [];

    /// <summary>Why there are none, if the catalogue has an error.</summary>
    public Message? Fault { get; }

    /// <summary>The products that have a share, and no sales in the history.</summary>
    public string[] Absent { get; } = [];

    /// <summary>The first row that asks for a share to be learned.</summary>
    public int? FirstLearned => learned.Count > 0 ? learned.Min(place => place.Item1) : null;

    /// <summary>Reads them and reports nothing, as reading the whole catalogue will.</summary>
    public static CatalogueLinks Quietly(InputFile file, ReadOptions options, SeriesIndex index)
    {
        var read = Diagnostics.Collect(file.Name, diagnostics =>
            new CatalogueLinks(new CatalogueSheet(file, options, Purpose.Links, diagnostics), index)
        );
        return read.Value ?? new(index, read.Messages.First(message => message.Kind > MessageKind.Warning));
    }

    /// <summary>Each tau cell, with what the history says of it.</summary>
    /// <param name="shares">Those of <see cref="Spillovers"/>.</param>
    public ShareLine[] Lines(IReadOnlyList<Share> shares) =>
        [
            .. cells.Zip(shares, (cell, share) =>
            {
                var (shop, product) = shops.Split(cell.Product);
                var substitute = cell.Group is null ? cell.Substitutes[0] : null;
                var isAway = substitute is not null && shops.Split(substitute).Shop != shop;
                return new ShareLine(cell.Row, shop, product, share)
                {
                    Substitute = substitute is null || isAway ? substitute : shops.Split(substitute).Product,
                    Group = cell.Group,
                    Typed = learned.Contains(cell.Place) ? null : cell.Tau,
                    SoldOutDays = Places(cell.Product).Skip(1).Any() ? share.PooledSoldOutDays : share.SoldOutDays,
                    CrossesShops = isAway && index.Shops.Any(),
                };
            }),
        ];

    /// <summary>For <see cref="CatalogueSheet.Learned"/>, from a share for each of <see cref="Lines"/>.</summary>
    public Func<(int, Field), double?> Filling(IEnumerable<double> taus)
    {
        // The only member of a group has nobody to send its customers to.
        var byPlace = learned.ToDictionary(place => place, _ => 0.0);
        foreach (var (cell, tau) in cells.Zip(taus))
            byPlace[cell.Place] = tau;
        return place => byPlace.TryGetValue(place, out var tau) ? tau : null;
    }

    /// <summary>Each cell's share in a catalogue that was made from these.</summary>
    public IEnumerable<double> TausIn(Catalogue catalogue)
    {
        var taus = catalogue.Links.ToDictionary(link => (link.Product, link.Substitute), link => link.Tau);
        return cells.Select(cell => Math.Min(1, cell.Substitutes.Sum(other => taus.GetValueOrDefault((cell.Product, other)))));
    }

    /// <summary>How low each of that catalogue's links may well be.</summary>
    public Func<Link, double> LeastTau(IReadOnlyList<Share> shares)
    {
        var parts = cells
            .Zip(shares)
            .Where(own => own.Second.Least < own.Second.Planned)
            .SelectMany(own => own.First.Substitutes, (own, other) => (Link: (own.First.Product, other), Share: own.Second))
            .ToDictionary(own => own.Link, own => own.Share.Least / own.Share.Planned);
        return link => link.Tau * parts.GetValueOrDefault((link.Product, link.Substitute), 1);
    }

    private IEnumerable<int> Places(string name) => shops.Split(name) is var (shop, product) ? index.Alike(shop, product) : [];

    private (string? Shop, string Product) Spelt(string name) =>
        shops.Split(name) is var (shop, product) ? index.Spelt(shop, product) : default;

    /// <summary>The history's shops that the catalogue has a row for.</summary>
    private HashSet<string> ShopsIn(CatalogueFile file, Diagnostics diagnostics)
    {
        Dictionary<int, int> rowOfSeries = [];
        foreach (var (product, row) in file.Catalogue.Products.Zip(file.RowNumbers))
        {
            if (Places(product.Name).Take(2).ToArray() is [var place] && !rowOfSeries.TryAdd(place, row))
                diagnostics.Error(row, $"this {SuppliedDemands.SameSalesAs(rowOfSeries[place])}");
        }

        if (!file.Catalogue.Products.Any(product => Places(product.Name).Any()))
            diagnostics.Error(SuppliedDemands.NoneOf(index[0]));
        diagnostics.ThrowIfAny();
        return [.. rowOfSeries.Keys.Select(place => index[place].Shop).OfType<string>()];
    }

    private Spillover Of(ShareCell cell, bool learns)
    {
        var (shop, product) = Spelt(cell.Product);
        return new(product, cell.Substitutes.Select(Name).Except([product]))
        {
            Shop = shop,
            Group = cell.Group is null ? null : Names.Fold(cell.Group),
            Tau = learns || learned.Contains(cell.Place) ? null : cell.Tau,
        };

        // One in another shop keeps that in its name, and so has no series in this one.
        string Name(string other) =>
            Spelt(other) is var own && (own.Shop == shop || shops.Split(other).Shop == shops.Split(cell.Product).Shop)
                ? own.Product
                : other;
    }

    /// <summary>For a shop with no rows, each product's links as its first row has them.</summary>
    private Func<string, IEnumerable<Spillover>> Lent(Spillover[] own)
    {
        Spillover[] first =
        [
            .. own.GroupBy(link => Names.Fold(link.Product))
                .SelectMany(links => links.TakeWhile(link => link.Shop == links.First().Shop)),
        ];
        return shop =>
            from link in first
            where link.Shop != shop && index.Alike(shop, link.Product).Any()
            let product = index.Spelt(shop, link.Product).Product
            select new Spillover(product, link.Substitutes.Select(other => index.Spelt(shop, other).Product).Except([product]))
            {
                Shop = shop,
                Group = link.Group,
                Tau = link.Tau,
            };
    }
}
