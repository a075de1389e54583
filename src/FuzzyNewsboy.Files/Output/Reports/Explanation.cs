using static FuzzyNewsboy.Files.Output.Show;

namespace FuzzyNewsboy.Files.Output;

/// <summary>Each step behind a plan, with its case and equation number.</summary>
internal sealed class Explanation(Catalogue catalogue, Plan plan)
{
    private readonly PlanView view = new(catalogue, plan);

    private double Rho => plan.Correlation ?? 0;

    public IEnumerable<Block> Steps()
    {
        for (var row = 0; row < plan.Products.Count; row++)
            yield return new Paragraph([.. Alone(catalogue.Products[row], plan.Products[row])]);
        foreach (var inflow in catalogue.Links.Zip(plan.Links).GroupBy(link => link.First.Substitute))
            yield return new Paragraph([.. inflow.Count() == 1 ? Substitution(inflow.First().First) : Pooled([.. inflow])]);
        yield return new Paragraph([.. Total()]);
    }

    public IEnumerable<Block> StepsUnder(string heading) => Steps().Prepend(new Paragraph([heading]));

    private IEnumerable<string> Alone(Product product, ProductPlan result)
    {
        var (demand, best) = (product.Demand, product.BestOrder(plan.Optimism));
        var (mean, terms) = (Amount(demand.ExpectedValue(plan.Optimism)), view.Terms(product.Name));
        yield return product.Name;
        yield return demand is MeanSdShape
            ? $"  Demand is the worst with its mean and deviation (Scarf's rule); its mean is {mean}."
            : $"  Demand is {Range(demand.Support)}, most plausibly {Range(demand.Core)}; its mean is {mean}.";
        yield return $"  The critical ratio (p + g - c) / (p + g - s) is {Amount(product.CriticalRatio, 4)}.";
        yield return product.BestOrderCase(plan.Optimism) switch
        {
            OrderCase.Nothing => "  Proposition 1: no sale pays for its unit, so Q* = 0.",
            OrderCase.RisingSide => $"  Proposition 1, case 1 (rising side): Q* = {Amount(best)}.",
            OrderCase.FallingSide => $"  Proposition 1, case 2 (falling side): Q* = {Amount(best)}.",
        };

        var alone = Math.Max(0, best - result.AlreadyBought);
        if (terms is not null && result.AlreadyBought > 0)
        {
            yield return $"  With {Order(terms.OnHand)} on hand and {Order(terms.OnOrder)} on order, it takes "
                + $"{Amount(alone)} more "
                + "to reach Q*.";
        }

        foreach (var (from, unitCost) in terms?.PriceBreaks ?? [])
        {
            var stock = (product with { Cost = unitCost }).BestOrder(plan.Optimism);
            yield return $"  An order of {Order(from)} or more costs {Short(unitCost)} a unit, and at that cost Q* = "
                + $"{Amount(stock)}.";
        }

        if (terms is { OrderCost: > 0 })
            yield return $"  Any order costs {Amount(terms.OrderCost)} besides, and must earn that back.";
        if (plan.OrderRule is null)
            yield return $"  The order given is {Order(result.Order)}.";
        if (plan.OrderRule == OrderRule.Joint && Amount(result.FreeOrder ?? 0) != Amount(alone))
        {
            yield return $"  Ordering jointly{(terms is null ? "" : ", on these terms,")} moves it to "
                + $"{Amount(result.FreeOrder ?? 0)}.";
        }

        if (Name(result.DecidedBy) is { } rule)
        {
            yield return TermsDecided.Why(result, product, terms) is { } why
                ? $"  The terms decide the order: {Order(result.Order)}, as {why}."
                : $"  The {rule} decides the order: {Order(result.Order)}, at a cost of {Amount(result.RuleCost)}.";
        }

        if (terms is not null)
        {
            yield return $"  An order of {Order(result.Order)} makes a stock of {Order(result.Stock)}. Its spend of "
                + $"{Amount(result.Spend)} takes the place of c Q, as stock already bought is sunk.";
        }

        yield return $"  Sales {Amount(result.Sales)}, shortage ES {Amount(result.Shortage)}, leftover EL "
            + $"{Amount(result.Leftover + result.Substituted)}.";
        yield return $"  Equation ({(result.Stock <= demand.Core.Low ? 6 : 7)}): its profit alone is "
            + $"{Amount(result.ProfitAlone)}.";
    }

    private IEnumerable<string> Substitution(Link link)
    {
        var (pair, substitute) = (view.Pair(link), view.Result(link.Substitute));
        yield return $"{pair.Premium.Name} spills to {pair.Substitute.Name} (tau {Short(pair.Tau)}, at a price r of "
            + $"{Amount(pair.SubstitutePrice)})";
        if (plan.Model == SubstitutionModel.Paper)
        {
            var working = pair.Explain(view.Result(link.Product).Stock, substitute.Stock, plan.Optimism);
            yield return $"  Equation (14): d20 = {Amount(substitute.Stock)} - {Short(pair.Tau)} x "
                + $"{Amount(working.ExpectedShortage)} = {Amount(working.Threshold)}.";
            yield return "  Proposition 2: with its own demand above d20, the substitute sells out.";
            yield return working.Case switch
            {
                PaperCase.RisingSide(var membership) =>
                    $"  Equation (16) applies: d20 is on the rising side, where L = {Amount(membership, 4)}.",
                PaperCase.FallingSide(var membership) =>
                    $"  Equation (17), corrected, applies: d20 is past the rising side; R = {Amount(membership, 4)}.",
                _ => "  Equation (15) applies: d20 is at or below the least demand.",
            };
        }
        else
        {
            var coupling = plan.Model switch
            {
                SubstitutionModel.Independent => "a b",
                SubstitutionModel.Together => "max(0, a + b - 1)",
                SubstitutionModel.Correlated => $"{Short(1 - Rho)} a b + {Short(Rho)} max(0, a + b - 1)",
                SubstitutionModel.Opposed or SubstitutionModel.Paper => "min(a, b)",
            };
            yield return $"  The last term of equation (3) is valued exactly, as {Name(plan.Model)}: U is the integral "
                + $"over t of {coupling}, "
                + "where a is the credibility that more than t customers spill, and b that t units are left.";
        }

        yield return $"  U = {Amount(substitute.Substituted)} units are substituted, and (r - s) U = "
            + $"{Amount(substitute.Profit - substitute.ProfitAlone)}.";
        yield return $"  The substitute's profit is {Amount(substitute.Profit)}.";
    }

    private IEnumerable<string> Pooled((Link Link, LinkPlan Result)[] inflow)
    {
        var (product, substitute) = (view.Product(inflow[0].Link.Substitute), view.Result(inflow[0].Link.Substitute));
        yield return $"{inflow.Length} products spill to {product.Name}";
        yield return $"  After its own customers it has EL = {Amount(substitute.Leftover + substitute.Substituted)} "
            + "units, and serves "
            + "the highest price r first. Links at one price share the sales in proportion to their spills.";
        yield return "  The spills are pooled, and valued as "
            + plan.Model switch
            {
                SubstitutionModel.Paper => "in equations (14) to (17), with the sum of their means in place of tau ES.",
                SubstitutionModel.Independent => "independent: their sum is found by convolution.",
                SubstitutionModel.Together => "together: every demand is at the same quantile.",
                SubstitutionModel.Opposed => "opposed: each link's own most, summed, up to EL. No dependence gives more.",
                SubstitutionModel.Correlated => $"correlated: {Short(1 - Rho)} of independent and {Short(Rho)} of together.",
            };
        foreach (var (link, result) in inflow.OrderByDescending(each => each.Link.SubstitutePrice ?? product.Price))
        {
            yield return $"  From {link.Product} (tau {Short(link.Tau)}, r {Amount(link.SubstitutePrice ?? product.Price)}): "
                + $"tau ES = {Amount(result.Spill)}, U = {Amount(result.Substituted)}, (r - s) U = {Amount(result.Gain)}.";
        }

        yield return $"  In all U = {Amount(substitute.Substituted)}, and the substitute's profit is "
            + $"{Amount(substitute.Profit)}.";
    }

    private IEnumerable<string> Total()
    {
        yield return "Total";
        yield return $"  Equation (2): the baseline, with no substitution, is {Amount(plan.Total.BaselineProfit)}.";
        yield return $"  Equation (3): the profit is {Amount(plan.Total.Profit)}, so PIEP is {Percent(plan.Total.Piep)}.";
    }

    private static string Range(Interval range) =>
        Order(range.Low) == Order(range.High) ? Order(range.Low) : $"{Order(range.Low)} to {Order(range.High)}";
}
