namespace FuzzyNewsboy.Files.Output;

/// <summary>The two lines under a plan: what other dependence would make of it, and what ordering jointly would add.</summary>
internal static class SecondOpinions
{
    /// <summary>In joint solves of one triangular pair; about a quarter of a second.</summary>
    private const double MostEffort = 2000;

    public static List<string> On(Catalogue catalogue, PlanOptions options, Plan plan)
    {
        List<string> lines = [];
        if (catalogue.Links.Count == 0 || catalogue.Products.Count > 10 * MostEffort)
            return lines;

        // Where links share a substitute, each demand is worked through once for each of its links.
        var effort = PairEffort(catalogue) * Math.Max(1, (double)catalogue.Links.Count / catalogue.Products.Count / 4);
        if (effort > 50 * MostEffort)
            return lines;

        options = options with { IncludeRange = false };
        lines.Add(
            $"Over all dependence, the profit is {ProfitIf(SubstitutionModel.Together)} to {ProfitIf(SubstitutionModel.Opposed)}."
        );
        if (plan.OrderRule != OrderRule.Separate || effort * SearchFactor(catalogue, options) > MostEffort)
            return lines;

        var gain = catalogue.Plan(options with { OrderRule = OrderRule.Joint }).Total.Profit - plan.Total.Profit;
        lines.Add(
            "--orders joint would add "
                + $"{Show.Amount(gain)}{(plan.Total.Profit > 0 ? $" ({Show.Percent(100 * gain / plan.Total.Profit)})" : "")}."
        );
        return lines;

        string ProfitIf(SubstitutionModel model) =>
            Show.Amount(
                catalogue.Evaluate(plan.Products.Select(product => product.Order), options with { Model = model }).Total.Profit
            );
    }

    // A count rather than a clock decides, so that the same file always gives the same output.
    private static double PairEffort(Catalogue catalogue)
    {
        double steps = 0,
            curves = 0;
        foreach (var product in catalogue.Products)
        {
            (steps, curves) = (
                steps + product.Demand.Kinks.Count,
                curves + (product.Demand.IsCurved ? 1 : 0)
            );
        }

        // Beside a curve, each step needs a quadrature of its own.
        return catalogue.Links.Count + 50 * curves + steps * (curves > 0 ? 5 : 0.125);
    }

    private static double SearchFactor(Catalogue catalogue, PlanOptions options)
    {
        var substitutes = catalogue.Links.Select(link => link.Substitute).ToHashSet();
        var arePairs =
            substitutes.Count == catalogue.Links.Count
            && catalogue.Links.DistinctBy(link => link.Product).Count() == catalogue.Links.Count
            && !catalogue.Links.Any(link => substitutes.Contains(link.Product));
        return (arePairs ? 1 : 30)
            * (options.Whole || catalogue.Rules.Count > 0 ? 5 : 1)
            * (options.Budget is null ? 1 : 100);
    }
}
