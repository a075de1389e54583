namespace FuzzyNewsboy.Forecasting;

/// <summary>Settles a conflict that only a busy day brings, so that one product does not hold up all the orders.</summary>
internal static class ServiceLevels
{
    /// <summary>The catalogue with no such conflict, and how many it had.</summary>
    public static (Catalogue Catalogue, int Missed) WithinMaximums(Catalogue catalogue, PlanOptions options)
    {
        if (!catalogue.Rules.Any(rules => rules is { ServiceLevel: > 0, MaxOrder: not null }))
            return (catalogue, 0);

        var demands = catalogue.Products.ToDictionary(product => product.Name, product => product.Demand);
        BuyingRules[] possible = [.. catalogue.Rules.Select(rules => WithinMaximum(rules, demands[rules.Product], options))];
        return (catalogue.WithRules(possible), possible.Zip(catalogue.Rules).Count(pair => pair.First != pair.Second));
    }

    /// <summary>The same rules, unless the maximum order cannot reach the service level: then with the level that it does.</summary>
    public static BuyingRules WithinMaximum(BuyingRules rules, FuzzyNumber demand, PlanOptions options)
    {
        if (rules is not { ServiceLevel: > 0, MaxOrder: not null } || !Allowed(rules).IsEmpty)
            return rules;

        var most = new Tariff(0, rules.Terms).Stock(Allowed(rules with { ServiceLevel = null }).Highest);
        return rules with { ServiceLevel = demand.CredibilityAtMost(most, options.Optimism) };

        AllowedOrders Allowed(BuyingRules by) => AllowedOrders.Of(by, options.Whole, demand, options.Optimism);
    }
}
