using System.Runtime.InteropServices;

namespace FuzzyNewsboy.Files.Input;

/// <summary>Reads each row's substitutes, and matches their names to products.</summary>
internal sealed class LinkReader(CatalogueSheet sheet)
{
    /// <summary>Each suggestion compares a name with every product, and only so many errors are shown.</summary>
    private const int MostSuggestions = 20;

    private readonly NamePool names = new();
    private readonly NamePool substitutes = new();
    private readonly List<Entry> entries = [];

    /// <summary>The exact name of each substitute that is spelt otherwise, by its link.</summary>
    private readonly Dictionary<int, string> respelt = [];
    private string product = "";
    private ILookup<string, string>? byFolded;
    private ILookup<string, string>? byProduct;
    private HashSet<string>? exact;
    private int suggestions;

    /// <summary>Notes the next product's name.</summary>
    public string AddProduct(ReadOnlySpan<char> name, ReadOnlySpan<char> shop)
    {
        names.Add(product = shop.IsEmpty ? name.ToString() : sheet.Shops.Add(shop.ToString(), name.ToString()));
        return product;
    }

    /// <summary>Reads the links from the product noted last, less the first if its cells belong to a group.</summary>
    public void Read(RowCursor row, bool skipsFirst)
    {
        foreach (var fields in sheet.Layout.Links)
        {
            if (!skipsFirst || fields.Tau != Field.Tau)
                Read(row, fields);
        }
    }

    /// <summary>The column behind one of the kernel's errors, which knows the row but not which of its links is meant.</summary>
    public Field FieldOf(InputError error)
    {
        var field = Field.ForArgument(error.Field);
        if (error.Rows is not [var position] || sheet.Layout.Links.Length < 2)
            return field;

        var last = CollectionsMarshal.AsSpan(entries).BinarySearch(new Entry(position, Field.Links[0], 0, 0));
        while (last >= 0 && last + 1 < entries.Count && entries[last + 1].Position == position)
            last++;
        for (var i = last; i >= 0 && entries[i].Position == position; i--)
        {
            if (
                field == Field.Tau
                || (field == Field.Substitute && LinkAt(i).Substitute == error.Value)
                || (field == Field.SubstitutePrice && $"{LinkAt(i).SubstitutePrice}" == error.Value)
            )
            {
                return entries[i].Source.For(field);
            }
        }

        return field;
    }

    /// <summary>
    /// The links with their substitutes' exact names, ignoring letter case and spacing where that leaves no doubt.
    /// </summary>
    public IEnumerable<Link> Resolved()
    {
        for (var i = 0; i < entries.Count; i++)
        {
            // A substitute is usually the next row, and then no table of names is needed.
            var (link, next) = (LinkAt(i), entries[i].Position + 1);
            var isNext = next < names.Count && names[next].SequenceEqual(link.Substitute);
            if (!sheet.Shops.HasShops && (isNext || (exact ??= [.. names.All]).Contains(link.Substitute)))
                yield return link;
            else if (Match(link, sheet.ProductRows[entries[i].Position], entries[i].Source.Substitute) is { } name)
                yield return link with { Substitute = respelt[i] = name };
        }
    }

    /// <summary>The cell behind each link, once all have been resolved.</summary>
    public IEnumerable<ShareCell> Cells() =>
        from i in Enumerable.Range(0, entries.Count)
        let link = LinkAt(i)
        let row = sheet.ProductRows[entries[i].Position]
        select new ShareCell(row, entries[i].Source.Tau, link.Product, [link.Substitute], null, link.Tau);

    private Link LinkAt(int i) =>
        new(
            names[entries[i].Position].ToString(),
            respelt.GetValueOrDefault(i) ?? substitutes[i].ToString(),
            entries[i].Tau,
            double.IsNaN(entries[i].Price) ? null : entries[i].Price
        );

    private void Read(RowCursor row, LinkFields fields)
    {
        var substitute = sheet.Text(row, fields.Substitute);
        var isNamed = !substitute.IsEmpty && !CellText.MeansNothing(substitute);
        var (tau, price) = (sheet.Tau(row, fields.Tau, isNamed), sheet.Number(row, fields.Price));
        if (tau is null or 0 && CellText.MeansNothing(substitute))
            return;
        if (substitute.IsEmpty)
        {
            // Beside groups and further links, a share of 0 is a way to leave the cell empty.
            if ((tau ?? price) is not null && !(tau == 0 && (fields.Tau != Field.Tau || sheet.Layout.Has(Field.SubstituteGroup))))
            {
                sheet.Error(
                    row,
                    fields.Substitute,
                    $"must name a product, as the row has a {(tau is null ? fields.Price : fields.Tau).Name}"
                );
            }

            return;
        }

        if (tau is null)
            sheet.Error(row, fields.Tau, $"must be a share from 0 to 1, as the row names a {fields.Substitute.Name}");
        substitutes.Add(substitute);
        try
        {
            var link = new Link(product, substitute.ToString(), tau ?? 0, price);
            entries.Add(new(names.Count - 1, fields, link.Tau, link.SubstitutePrice ?? double.NaN));
        }
        catch (InvalidInputException invalid)
        {
            sheet.Report(row, invalid, fields);
            entries.Add(new(names.Count - 1, fields, 0, double.NaN));
        }
    }

    /// <summary>
    /// The product of that name in the same shop; else one named with its shop, as "Roll (Mall)"; else any of the name.
    /// </summary>
    private string[] Candidates(Link link)
    {
        byFolded ??= names.All.Distinct().ToLookup(Names.Fold);
        var shop = sheet.Shops.Split(link.Product).Shop;
        var matches = byFolded[Names.Fold(ShopNames.Join(shop, link.Substitute))];
        if (!matches.Any())
            matches = byFolded[Names.Fold(link.Substitute)];
        if (!matches.Any() && sheet.Shops.HasShops)
        {
            matches = (byProduct ??= names.All.Distinct().ToLookup(name => Names.Fold(sheet.Shops.Split(name).Product)))[
                Names.Fold(link.Substitute)
            ];
        }

        return
            matches.Where(name => name == link.Substitute || sheet.Shops.Split(name).Product == link.Substitute).ToArray()
                is [var spelt]
            ? [spelt]
            : [.. matches];
    }

    private bool IsInShop(string name) => sheet.Shops.Split(name).Shop is not null;

    private string? Match(Link link, int row, Field field)
    {
        var matches = Candidates(link);
        if (matches is [var only])
            return only;

        // A row that stands for every shop finds its substitute in each of them later.
        if (sheet.WithSupplies && matches.Length > 1 && sheet.Shops.Split(link.Product).Shop is null && matches.All(IsInShop))
            return matches[0];

        var others = names.All.Where(name => name != link.Product);
        var nearest = ++suggestions <= MostSuggestions ? Names.Nearest(link.Substitute, others) : null;
        var among = sheet.Filters.Dropped > 0 ? "rows that --where keeps" : "catalogue";
        var problem =
            matches.Length > 1
                ? $"could be {string.Join(" or ", matches.Take(3).Select(match => Diagnostics.Quote(match)))}; spell it exactly"
                : $"must be a product in the {among}{(nearest is null ? "" : $"; did you mean {Diagnostics.Quote(nearest)}?")}";
        sheet.Diagnostics.Error(row, sheet.HeaderOf(field), link.Substitute, problem);
        return null;
    }

    /// <summary>A link, less its names. Its price is NaN for none, and it sorts by its product's position.</summary>
    private readonly record struct Entry(int Position, LinkFields Source, double Tau, double Price) : IComparable<Entry>
    {
        public int CompareTo(Entry other) => Position.CompareTo(other.Position);
    }
}
