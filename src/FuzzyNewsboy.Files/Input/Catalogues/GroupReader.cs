namespace FuzzyNewsboy.Files.Input;

/// <summary>Gathers each shop's substitute groups, whatever the case and spacing of their names, and makes their links.</summary>
internal sealed class GroupReader(CatalogueSheet sheet)
{
    private readonly Dictionary<(string? Shop, string Name), Group> groups = [];
    private bool hasWarnedOfBoth;

    /// <summary>Notes a row's group, if it has one.</summary>
    /// <returns>Whether the row's tau and substitute_price are the group's, as they are unless it names a substitute.</returns>
    public bool Read(RowCursor row, Product product)
    {
        var name = sheet.Text(row, Field.SubstituteGroup);
        if (name.IsEmpty || CellText.MeansNothing(name))
            return false;
        if (CellText.IsFault(name))
            sheet.Error(row, Field.SubstituteGroup, "must name a group, or be empty");

        var key = (sheet.Shops.Split(product.Name).Shop, Names.Fold(name.ToString()));
        if (!groups.TryGetValue(key, out var group))
            groups[key] = group = new Group(name.ToString(), []);

        var hasSubstitute = sheet.Text(row, Field.Substitute) is { IsEmpty: false } named && !CellText.MeansNothing(named);
        if (hasSubstitute && !hasWarnedOfBoth)
        {
            hasWarnedOfBoth = true;
            sheet.Diagnostics.Warn(
                row.Number,
                "where a row has both a substitute and a substitute_group, its tau goes to the substitute, and it only takes "
                    + "customers from the group; to send them both ways, move the substitute to substitute_2 and tau_2"
            );
        }

        group.Members.Add(hasSubstitute ? new Member(product, row.Number, null, null) : Sender(row, product));
        return !hasSubstitute;
    }

    /// <summary>Every group's links. A group that is too large has none, once that is reported.</summary>
    public List<Link> Links(Diagnostics diagnostics)
    {
        foreach (var (name, members) in groups.Values)
        {
            if (members is [{ Tau: > CatalogueLinks.Unknown } only])
            {
                diagnostics.Warn(
                    only.Row,
                    $"no other product is in the group {Diagnostics.Quote(name)}{InShop}, so tau changes nothing"
                );
            }
        }

        return Links(diagnostics, member => member.Tau ?? 0);
    }

    /// <summary>The cell of each member that has a share and a fellow member. No member may have a demand yet.</summary>
    public IEnumerable<ShareCell> Cells()
    {
        var others = Links(sheet.Diagnostics, member => member.Tau is null ? 0 : 1)
            .ToLookup(link => link.Product, link => link.Substitute);
        return from own in groups.Values
               from member in own.Members
               let name = member.Product.Name
               where others.Contains(name)
               select new ShareCell(member.Row, Field.Tau, name, [.. others[name]], own.Name, member.Tau ?? 0);
    }

    /// <summary>The links that the members with none would have at τ = 1.</summary>
    public List<Link> LinksOfTheRest(Diagnostics diagnostics, IReadOnlyList<Link> links)
    {
        var linked = groups.Count > 0 ? links.Select(link => link.Product).ToHashSet() : [];
        return Links(diagnostics, member => linked.Contains(member.Product.Name) ? 0 : 1);
    }

    /// <summary>Each member's place in its group, by row number.</summary>
    public Dictionary<int, Ordering.GroupMembership> Memberships() =>
        groups
            .SelectMany(group => group.Value.Members, (group, member) => (group.Key.Name, Member: member))
            .ToDictionary(
                own => own.Member.Row,
                own => new Ordering.GroupMembership(own.Name, own.Member.Tau ?? 0, own.Member.Price)
            );

    private List<Link> Links(Diagnostics diagnostics, Func<Member, double> tauOf)
    {
        List<Link> links = [];
        foreach (var (name, all) in groups.Values.Where(group => group.Members.Exists(member => tauOf(member) > 0)))
        {
            // A doubled name has its own error.
            var members = all.DistinctBy(member => member.Product.Name).ToList();
            var prices = members.ToDictionary(member => member.Product.Name, member => member.Price);
            try
            {
                var within = SubstituteGroup.Links(members.Select(member => (member.Product, tauOf(member))));
                links.AddRange(within.Select(link => link with { SubstitutePrice = prices[link.Product] }));
            }
            catch (InvalidInputException tooLarge)
            {
                var (value, problem) = (tooLarge.Errors[0].Value, tooLarge.Errors[0].Problem);
                diagnostics.Error(
                    all[0].Row,
                    sheet.HeaderOf(Field.SubstituteGroup),
                    name,
                    $"has {value}, and {problem}; split it"
                );
            }

            if (links.Count > Limits.GroupLinks)
            {
                throw diagnostics.Fatal(
                    $"its groups make more than the limit of {Limits.GroupLinks:N0} links; make them smaller"
                );
            }
        }

        return links;
    }

    private string InShop => sheet.Shops.HasShops ? " in this shop" : "";

    private Member Sender(RowCursor row, Product product)
    {
        var (tau, price) = (sheet.Tau(row, Field.Tau, isUsed: true), sheet.Number(row, Field.SubstitutePrice));
        if (tau is < 0 or > 1)
            sheet.Error(row, Field.Tau, "must be between 0 and 1, or a percentage such as 60%");
        return new Member(product, row.Number, tau is >= 0 and <= 1 ? tau : null, price is double.NaN ? null : price);
    }

    private sealed record Group(string Name, List<Member> Members);

    private sealed record Member(Product Product, int Row, double? Tau, double? Price);
}
