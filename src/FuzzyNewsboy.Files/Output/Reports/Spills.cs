namespace FuzzyNewsboy.Files.Output;

/// <summary>Who spills to whom, and how much, for a person: the links that most customers try.</summary>
internal static class Spills
{
    private const int MostListed = 20;
    private const int MostDrawn = 40;

    /// <summary>Less than this would show as none.</summary>
    private const double Least = 0.005;

    public static Listing Listing(Plan plan, Func<double, string> units)
    {
        var links = Greatest(plan, MostListed);
        return new Listing(
            links.Length < plan.Links.Count
                ? $"Who spills to whom: the {links.Length} greatest spills of {plan.Links.Count:N0}; json and xlsx have all"
                : "Who spills to whom",
            [
                new("Short of", IsText: true),
                new("They try", IsText: true),
                new("Share", 3),
                new("Asked"),
                new("Sold"),
                new("Gain"),
            ],
            links.Length,
            index =>
                links[index] is var link
                    ?
                    [
                        link.Product,
                        link.Substitute,
                        Show.Percent(100 * link.Tau, 0),
                        units(link.Spill),
                        units(link.Substituted),
                        Show.Amount(link.Gain),
                    ]
                    : []
        );
    }

    /// <summary>Null if nobody spills.</summary>
    public static ChartGroup? Diagram(Plan plan)
    {
        Flow[] flows =
        [
            .. from link in Greatest(plan, MostDrawn)
            where link.Spill >= Least
            select new Flow(link.Product, link.Substitute, link.Spill, link.Substituted),
        ];
        var rest =
            plan.Links.Count > MostDrawn ? $" Only the {flows.Length} greatest of {plan.Links.Count:N0} links are drawn." : "";
        return flows.Length == 0
            ? null
            : new ChartGroup(
                "Where customers go",
                $"A band is as wide as the units that are asked for in a period, and its dark part is those that are sold.{rest}",
                []
            )
            {
                Flows = flows,
            };
    }

    /// <summary>In the catalogue's order.</summary>
    private static LinkPlan[] Greatest(Plan plan, int most) =>
        [
            .. plan
                .Links.Index()
                .OrderByDescending(link => link.Item.Spill)
                .Take(most)
                .OrderBy(link => link.Index)
                .Select(link => link.Item),
        ];
}
