namespace FuzzyNewsboy.Files.Input;

/// <summary>Reads each row's substitutes, and matches their names to products.</summary>
internal sealed class LinkReader(CatalogueSheet sheet)
{
    /// <summary>Each suggestion compares a name with every product, and only so many errors are shown.</summary>
    private const int MostSuggestions = 20;

    private readonly List<string> names = [];
    private readonly List<Link> links = [];
    private readonly List<int> positions = [];
    private readonly List<LinkFields> sources = [];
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

        var last = positions.BinarySearch(position);
        while (last >= 0 && last + 1 < positions.Count && positions[last + 1] == position)
            last++;
        for (var i = last; i >= 0 && positions[i] == position; i--)
        {
            if (
                field == Field.Tau
                || (field == Field.Substitute && links[i].Substitute == error.Value)
                || (field == Field.SubstitutePrice && $"{links[i].SubstitutePrice}" == error.Value)
            )
            {
                return sources[i].For(field);
            }
        }

        return field;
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
            else if (Match(link, rowNumbers[positions[i]], sources[i].Substitute) is { } name)
                yield return links[i] = link with { Substitute = name };
        }
    }

    private void Read(RowCursor row, LinkFields fields)
    {
        var substitute = sheet.Text(row, fields.Substitute);
        var (tau, price) = (sheet.Number(row, fields.Tau), sheet.Number(row, fields.Price));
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
        positions.Add(names.Count - 1);
        sources.Add(fields);
        try
        {
            links.Add(new Link(names[^1], substitute.ToString(), tau ?? 0, price));
        }
        catch (InvalidInputException invalid)
        {
            sheet.Report(row, invalid, fields);
            links.Add(new Link(names[^1], substitute.ToString(), 0));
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

    private bool IsInShop(string name) => sheet.Shops.Split(name).Shop is not null;

    private string? Match(Link link, int row, Field field)
    {
        var matches = Candidates(link);
        if (matches is [var only])
            return only;

        // A row that stands for every shop finds its substitute in each of them later.
        if (sheet.WithSupplies && matches.Length > 1 && sheet.Shops.Split(link.Product).Shop is null && matches.All(IsInShop))
            return matches[0];

        var nearest =
            ++suggestions <= MostSuggestions ? Names.Nearest(link.Substitute, names.Where(name => name != link.Product)) : null;
        var among = sheet.Filters.Dropped > 0 ? "rows that --where keeps" : "catalogue";
        var problem =
            matches.Length > 1
                ? $"could be {string.Join(" or ", matches.Take(3).Select(match => Diagnostics.Quote(match)))}; spell it exactly"
                : $"must be a product in the {among}{(nearest is null ? "" : $"; did you mean {Diagnostics.Quote(nearest)}?")}";
        sheet.Diagnostics.Error(row, sheet.HeaderOf(field), link.Substitute, problem);
        return null;
    }
}
