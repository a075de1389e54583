namespace FuzzyNewsboy.Ordering;

/// <summary>An assortment's links and groups in its history's names, so that the forecaster can revise their shares.</summary>
internal sealed class Sharing
{
    private readonly List<Spillover> spillovers = [];

    /// <summary>Places in <see cref="Spillovers"/>, by the rows of a link; a member of a group has no second row.</summary>
    private readonly Dictionary<(int From, int? To), int> places = [];

    public Sharing(Business business)
    {
        var items = business.Items;
        if (business.Options.History is null)
            return;

        foreach (var link in business.Catalogue.Links)
            Add((business.Rows[link.Product], business.Rows[link.Substitute]), [business.Rows[link.Substitute]], link.Tau);
        foreach (var rows in business.Groups)
        {
            foreach (var row in rows)
                Add((row, null), rows.Where(other => other != row), items[row].Supply.Group!.Tau);
        }

        Own = spillovers.Count;
        spillovers.AddRange(Lent([.. spillovers], business.Options.History, [.. items.Select(item => item.Shop)]));

        void Add((int From, int? To) key, IEnumerable<int> takers, double tau)
        {
            var sender = items[key.From];
            var name = NameIn(sender.Shop, sender);
            string[] others =
            [
                .. takers.Select(row => NameIn(sender.Shop, items[row])).Except([name]).Order(StringComparer.Ordinal),
            ];
            if (others is [] || (tau == 0 && !sender.Supply.LearnsShares))
                return;

            places[key] = spillovers.Count;
            spillovers.Add(
                new(name, others)
                {
                    Shop = sender.Shop,
                    Group = key.To is null ? sender.Supply.Group!.Name : null,
                    Tau = tau == 0 ? null : tau,
                    IsTentative = business.Options.ReviseShares && (key.To is not { } to || items[to].Shop == sender.Shop),
                }
            );
        }
    }

    /// <summary>The assortment's own, and then the same links in the history's other shops, for what those can teach.</summary>
    public IReadOnlyList<Spillover> Spillovers => spillovers;

    /// <summary>How many are its own.</summary>
    public int Own { get; }

    /// <summary>What an evening knows of a link, or with no second row of a member's share in its group.</summary>
    public Share? In(IReadOnlyList<Share> shares, int from, int? to) =>
        places.TryGetValue((from, to), out var at) ? shares[at] : null;

    /// <summary>For each shop with no rows, a product's links as the first shop that lists it has them.</summary>
    private static IEnumerable<Spillover> Lent(Spillover[] own, History history, HashSet<string?> listed)
    {
        var first = own.GroupBy(link => link.Product)
            .SelectMany(links => links.Where(link => link.Shop == links.First().Shop))
            .ToLookup(link => link.Product);
        return from series in history.Series
               where !listed.Contains(series.Shop)
               from link in first[series.Product]
               select link with { Shop = series.Shop };
    }

    /// <summary>The forecaster does not follow customers to another shop, so a product there must match no series here.</summary>
    private static string NameIn(string? shop, Item item) =>
        item.Shop == shop
            ? item.Series?.Product ?? item.Product.Name
            : $"{item.Series?.Product ?? item.Product.Name} ({item.Shop})";
}
