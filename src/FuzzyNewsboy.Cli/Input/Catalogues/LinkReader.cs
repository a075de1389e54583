namespace FuzzyNewsboy.Cli;

/// <summary>Reads each row's substitute, and matches its name to a product.</summary>
internal sealed class LinkReader(CatalogueSheet sheet)
{
    /// <summary>Each suggestion compares a name with every product, and only so many errors are shown.</summary>
    private const int MostSuggestions = 20;

    private readonly List<Link> links = [];
    private readonly List<int> positions = [];

    public IReadOnlyList<Link> AsTyped => links;

    public void Read(RowCursor row, string product, int position)
    {
        var substitute = sheet.Text(row, Field.Substitute);
        var (tau, price) = (sheet.Number(row, Field.Tau), sheet.Number(row, Field.SubstitutePrice));
        if (substitute.IsEmpty)
        {
            if ((tau ?? price) is not null) sheet.Error(row, Field.Substitute, $"must name a product, as the row has a {(tau is null ? "substitute_price" : "tau")}");
            return;
        }

        if (tau is null) sheet.Error(row, Field.Tau, "must be a share from 0 to 1, as the row names a substitute");
        positions.Add(position);
        try
        {
            links.Add(new Link(product, substitute.ToString(), tau ?? 0, price));
        }
        catch (InvalidInputException invalid)
        {
            sheet.Report(row, invalid);
            links.Add(new Link(product, substitute.ToString(), 0));
        }
    }

    /// <summary>The links with their substitutes' exact names, ignoring letter case and spacing where that leaves no doubt.</summary>
    public List<Link> Resolved(List<Product> products, List<int> rowNumbers)
    {
        var byFolded = products.Select(product => product.Name).Distinct().ToLookup(Names.Fold);
        var (resolved, unknown) = (new List<Link>(), 0);
        foreach (var (link, position) in links.Zip(positions))
        {
            string[] matches = [.. byFolded[Names.Fold(link.Substitute)]];
            if (matches.Length == 1 || matches.Contains(link.Substitute))
            {
                resolved.Add(new Link(link.Product, matches.Length == 1 ? matches[0] : link.Substitute, link.Tau, link.SubstitutePrice));
                continue;
            }

            var nearest = ++unknown <= MostSuggestions ? Names.Nearest(link.Substitute, products.Select(product => product.Name).Where(name => name != link.Product)) : null;
            var problem = matches.Length > 1
                ? $"could be {string.Join(" or ", matches.Take(3).Select(match => Diagnostics.Quote(match)))}; spell it exactly"
                : $"must be a product in the catalogue{(nearest is null ? "" : $"; did you mean {Diagnostics.Quote(nearest)}?")}";
            sheet.Diagnostics.Error(rowNumbers[position], sheet.HeaderOf(Field.Substitute), link.Substitute, problem);
        }

        return resolved;
    }
}
