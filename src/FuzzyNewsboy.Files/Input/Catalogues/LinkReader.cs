namespace FuzzyNewsboy.Files.Input;

/// <summary>Reads each row's substitute, and matches its name to a product.</summary>
internal sealed class LinkReader(CatalogueSheet sheet)
{
    /// <summary>Each suggestion compares a name with every product, and only so many errors are shown.</summary>
    private const int MostSuggestions = 20;

    private readonly List<string> names = [];
    private readonly List<Link> links = [];
    private readonly List<int> positions = [];
    private ILookup<string, string>? byFolded;
    private ILookup<string, string>? byProduct;
    private HashSet<string>? exact;
    private int suggestions;

    /// <summary>Notes the next product's name. A substitute is usually the next row, and then the two share one string.</summary>
    public string AddProduct(ReadOnlySpan<char> name, ReadOnlySpan<char> shop)
    {
        names.Add(
            !shop.IsEmpty ? sheet.Shops.Add(shop.ToString(), name.ToString())
            : links is [.., var last] && name.SequenceEqual(last.Substitute) ? last.Substitute
            : name.ToString()
        );
        return names[^1];
    }

    /// <summary>Reads the link from the product noted last.</summary>
    public void Read(RowCursor row)
    {
        var substitute = sheet.Text(row, Field.Substitute);
        var (tau, price) = (sheet.Number(row, Field.Tau), sheet.Number(row, Field.SubstitutePrice));
        if (tau is null or 0 && CellText.MeansNothing(substitute))
            return;
        if (substitute.IsEmpty)
        {
            if ((tau ?? price) is not null)
            {
                sheet.Error(
                    row,
                    Field.Substitute,
                    $"must name a product, as the row has a {(tau is null ? "substitute_price" : "tau")}"
                );
            }

            return;
        }

        if (tau is null)
            sheet.Error(row, Field.Tau, "must be a share from 0 to 1, as the row names a substitute");
        positions.Add(names.Count - 1);
        try
        {
            links.Add(new Link(names[^1], substitute.ToString(), tau ?? 0, price));
        }
        catch (InvalidInputException invalid)
        {
            sheet.Report(row, invalid);
            links.Add(new Link(names[^1], substitute.ToString(), 0));
        }
    }

    /// <summary>
    /// The links with their substitutes' exact names, ignoring letter case and spacing where that leaves no doubt.
    /// </summary>
    public IEnumerable<Link> Resolved(List<int> rowNumbers)
    {
        for (var i = 0; i < links.Count; i++)
        {
            var (link, next) = (links[i], positions[i] + 1);
            var isNext = next < names.Count && names[next] == link.Substitute;
            if (!sheet.Shops.HasShops && (isNext || (exact ??= [.. names]).Contains(link.Substitute)))
                yield return link;
            else if (Match(link, rowNumbers[positions[i]]) is { } name)
                yield return new Link(link.Product, name, link.Tau, link.SubstitutePrice);
        }
    }

    /// <summary>
    /// The product of that name in the same shop; else one named with its shop, as "Roll (Mall)"; else any of the name.
    /// </summary>
    private string[] Candidates(Link link)
    {
        byFolded ??= names.Distinct().ToLookup(Names.Fold);
        var shop = sheet.Shops.Split(link.Product).Shop;
        var matches = byFolded[Names.Fold(ShopNames.Join(shop, link.Substitute))];
        if (!matches.Any())
            matches = byFolded[Names.Fold(link.Substitute)];
        if (!matches.Any() && sheet.Shops.HasShops)
        {
            matches = (byProduct ??= names.Distinct().ToLookup(name => Names.Fold(sheet.Shops.Split(name).Product)))[
                Names.Fold(link.Substitute)
            ];
        }

        return
            matches.Where(name => name == link.Substitute || sheet.Shops.Split(name).Product == link.Substitute).ToArray()
                is [var spelt]
            ? [spelt]
            : [.. matches];
    }

    private string? Match(Link link, int row)
    {
        var matches = Candidates(link);
        if (matches is [var only])
            return only;

        var nearest =
            ++suggestions <= MostSuggestions ? Names.Nearest(link.Substitute, names.Where(name => name != link.Product)) : null;
        var among = sheet.Filters.Dropped > 0 ? "rows that --where keeps" : "catalogue";
        var problem =
            matches.Length > 1
                ? $"could be {string.Join(" or ", matches.Take(3).Select(match => Diagnostics.Quote(match)))}; spell it exactly"
                : $"must be a product in the {among}{(nearest is null ? "" : $"; did you mean {Diagnostics.Quote(nearest)}?")}";
        sheet.Diagnostics.Error(row, sheet.HeaderOf(Field.Substitute), link.Substitute, problem);
        return null;
    }
}
