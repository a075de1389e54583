namespace FuzzyNewsboy.Files.Output;

/// <summary>A plan in a buyer's terms: the orders, the totals, and what the rules cost.</summary>
internal sealed class PlanDocument(Catalogue catalogue, PlanOptions options, Plan plan, FuzzyNumber? fuzzyProfit)
{
    private readonly Func<double, string> order = Show.Orders(plan.Products.Select(product => product.Order), catalogue);

    /// <summary>Beside orders in the tens of thousands, fractions of a unit are noise.</summary>
    private readonly int unitDecimals = plan.Products.Any(product => product.Order >= 10_000) ? 0 : 2;

    private readonly bool hasStock = catalogue.Rules.Any(rules => rules.Terms is { OnHand: > 0 } or { OnOrder: > 0 });

    /// <summary>Separate orders are chosen as if nobody took a substitute, so the profit may well pass their bound.</summary>
    private bool BoundsBaselineOnly => plan.OrderRule == OrderRule.Separate && catalogue.Links.Count > 0;

    public static string Settings(SubstitutionModel model, OrderRule? orderRule, double optimism, double? correlation = null) =>
        $"{Show.Name(model)} model, {Show.Name(orderRule)} orders, optimism {Show.Short(optimism)}"
        + (
            model == SubstitutionModel.Correlated && correlation is { } rho
                ? $", correlation {Show.Short(Math.Round(rho, 2))}"
                : ""
        );

    public Document Build()
    {
        List<Block> blocks =
        [
            Orders(hasStock ? Show.Orders(plan.Products.Select(product => product.Stock), catalogue) : order),
            Totals(),
        ];
        if (DecidedByRules() is { Count: > 0 } rules)
            blocks.Add(rules);
        if (TermsDecided.Of(catalogue, plan, order) is { Count: > 0 } terms)
            blocks.Add(terms);
        if (plan.Links.Count > 0)
            blocks.Add(Spills.Listing(plan, Units));
        if (Remarks() is { Count: > 0 } remarks)
            blocks.Add(new Paragraph(remarks));
        return new Document(
            plan.OrderRule is null ? "Your orders" : "Order plan",
            Settings(plan.Model, plan.OrderRule, plan.Optimism, plan.Correlation),
            blocks
        );
    }

    private Listing Orders(Func<double, string> stock) =>
        new(
            null,
            [
                new("Product", IsText: true),
                new("Order"),
                .. hasStock ? [new("Stock")] : Array.Empty<Heading>(),
                new("Spend", 4),
                new("Profit"),
                new("Shortage", 2),
                new("Substituted", catalogue.Links.Count > 0 ? 3 : 6),
                new("Leftover", 5),
                new("Fill", 1),
            ],
            plan.Products.Count,
            index =>
                plan.Products[index] is var row
                    ?
                    [
                        row.Product,
                        order(row.Order),
                        .. hasStock ? [stock(row.Stock)] : Array.Empty<string>(),
                        Show.Amount(row.Spend),
                        Show.Amount(row.Profit),
                        Units(row.Shortage),
                        Units(row.Substituted),
                        Units(row.Leftover),
                        Show.Percent(100 * row.FillRate, 0),
                    ]
                    : []
        )
        {
            Weight = index => plan.Products[index].Spend,
        };

    private string Units(double units) => Show.Amount(units, unitDecimals);

    private Figures Totals()
    {
        var total = plan.Total;
        List<Figure> figures = [new("Expected profit", Show.Amount(total.Profit))];
        if (catalogue.Links.Count > 0)
        {
            figures.Add(
                new(
                    "Without substitution",
                    Show.Amount(total.BaselineProfit),
                    total.Piep is null ? "" : $"the gain (PIEP) is {Show.Percent(total.Piep)}"
                )
            );
        }

        if (total is { ProfitP10: { } bad, ProfitP90: { } good })
        {
            figures.Add(new("A bad period", Show.Amount(bad), "1 in 10 earns less"));
            figures.Add(new("A good period", Show.Amount(good), "1 in 10 earns more"));
        }

        if (fuzzyProfit is not null)
            figures.AddRange(Cases(fuzzyProfit));
        figures.Add(
            new("Spend", Show.Amount(total.Spend), options.Budget is { } budget ? $"of a budget of {Show.Amount(budget)}" : "")
        );
        if (total.BudgetValue is { } value)
            figures.Add(new("1 more of budget adds", Show.Amount(value, 4)));
        if (total.ProfitBound is { } bound && !BoundsBaselineOnly && (options.Budget is not null || !total.ProvenOptimal))
            figures.Add(new("No plan earns above", Show.Amount(bound)));
        return new Figures(figures);
    }

    private Figure[] Cases(FuzzyNumber profit)
    {
        var (possible, plausible) = (profit.Support, profit.Core);

        // Scarf's demand has no top, so neither has a penalty on it.
        var isUnbounded = possible.Low < 0 && catalogue.Products.Any(product => product is { Penalty: > 0, Demand: MeanSdShape });
        return
        [
            new("Worst case", isUnbounded ? "no limit" : Show.Amount(possible.Low)),
            new(
                "Most plausible",
                Show.Amount(plausible.Low),
                Show.Amount(plausible.High) == Show.Amount(plausible.Low) ? "" : $"to {Show.Amount(plausible.High)}"
            ),
            new("Best case", Show.Amount(possible.High)),
        ];
    }

    private Listing DecidedByRules()
    {
        List<int> decided = [];
        for (var index = 0; index < plan.Products.Count; index++)
        {
            var result = plan.Products[index];
            if (result.DecidedBy != OrderLimit.None && !(TermsDecided.Did(result) && result.Order == result.FreeOrder))
                decided.Add(index);
        }

        return new Listing(
            $"Rules moved these orders from their free optimum, at a cost of {Show.Amount(plan.Total.RuleCost)}",
            [new("Product", IsText: true), new("Decided by", IsText: true), new("Free optimum"), new("Order", 2), new("Cost")],
            decided.Count,
            index =>
                plan.Products[decided[index]] is var row
                    ?
                    [
                        row.Product,
                        Show.Name(row.DecidedBy) ?? "",
                        Show.Amount(row.FreeOrder ?? 0),
                        order(row.Order),
                        Show.Amount(row.RuleCost),
                    ]
                    : []
        )
        {
            Weight = index => plan.Products[decided[index]].RuleCost,
        };
    }

    private List<string> Remarks()
    {
        List<string> remarks = [.. SecondOpinions.On(catalogue, options, plan)];
        if (fuzzyProfit is not null && !catalogue.HasExactFuzzyProfit())
        {
            remarks.Add(
                "The worst, most plausible and best cases only enclose the true ones, as this network has a penalty, or a "
                    + "link that "
                    + "pays more than its product's price."
            );
        }

        if (BoundsBaselineOnly && plan.Total is { BudgetValue: not null, ProfitBound: { } bound })
            remarks.Add($"If nobody took a substitute, this budget could earn at most {Show.Amount(bound)}.");
        if (plan.OrderRule is not null && !plan.Total.ProvenOptimal)
            remarks.Add("These orders are the best found; they are not proven optimal.");
        else if (plan.OrderRule == OrderRule.Joint || options.Budget is not null)
            remarks.Add("These orders are proven optimal.");
        return remarks;
    }
}
