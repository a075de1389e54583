using static FuzzyNewsboy.Files.Output.Show;

namespace FuzzyNewsboy.Files.Output;

/// <summary>Each step behind a plan, with its case and equation number.</summary>
internal sealed class Explanation(Catalogue catalogue, Plan plan)
{
    private readonly PlanView view = new(catalogue, plan);

    public IEnumerable<Block> Steps()
    {
        for (var row = 0; row < plan.Products.Count; row++)
            yield return new Paragraph([.. Alone(catalogue.Products[row], plan.Products[row])]);
        foreach (var link in view.Links)
            yield return new Paragraph([.. Substitution(link)]);
        yield return new Paragraph([.. Total()]);
    }

    public IEnumerable<Block> StepsUnder(string heading) => Steps().Prepend(new Paragraph([heading]));

    private IEnumerable<string> Alone(Product product, ProductPlan result)
    {
        var (demand, best) = (product.Demand, product.BestOrder(plan.Optimism));
        yield return product.Name;
        yield return $"  Demand is {Range(demand.Support)}, most plausibly {Range(demand.Core)}; its mean is {Amount(demand.ExpectedValue(plan.Optimism))}.";
        yield return $"  The critical ratio (p + g - c) / (p + g - s) is {Amount(product.CriticalRatio, 4)}.";
        yield return product.BestOrderCase(plan.Optimism) switch
        {
            OrderCase.Nothing => "  Proposition 1: no sale pays for its unit, so Q* = 0.",
            OrderCase.RisingSide => $"  Proposition 1, case 1 (rising side): Q* = {Amount(best)}.",
            OrderCase.FallingSide => $"  Proposition 1, case 2 (falling side): Q* = {Amount(best)}.",
        };

        if (plan.OrderRule is null)
            yield return $"  The order given is {Order(result.Order)}.";
        if (plan.OrderRule == OrderRule.Joint && result.FreeOrder != best)
            yield return $"  Ordering jointly moves it to {Amount(result.FreeOrder ?? 0)}.";
        if (Name(result.DecidedBy) is { } rule)
            yield return $"  The {rule} decides the order: {Order(result.Order)}, at a cost of {Amount(result.RuleCost)}.";
        yield return $"  Sales {Amount(result.Sales)}, shortage ES {Amount(result.Shortage)}, leftover EL {Amount(result.Leftover + result.Substituted)}.";
        yield return $"  Equation ({(result.Order <= demand.Core.Low ? 6 : 7)}): its profit alone is {Amount(result.ProfitAlone)}.";
    }

    private IEnumerable<string> Substitution(PlanView.PlannedLink link)
    {
        var (pair, substitute) = (link.Pair, link.Substitute);
        yield return $"{pair.Premium.Name} spills to {pair.Substitute.Name} (tau {Short(pair.Tau)}, at a price r of {Amount(pair.SubstitutePrice)})";
        if (plan.Model == SubstitutionModel.Paper)
        {
            var working = pair.Explain(link.Premium.Order, substitute.Order, plan.Optimism);
            yield return $"  Equation (14): d20 = {Amount(substitute.Order)} - {Short(pair.Tau)} x {Amount(working.ExpectedShortage)} = {Amount(working.Threshold)}.";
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
                SubstitutionModel.Correlated => "(1 - rho) a b + rho max(0, a + b - 1)",
                SubstitutionModel.Opposed or SubstitutionModel.Paper => "min(a, b)",
            };
            yield return $"  The last term of equation (3) is valued exactly, as {Name(plan.Model)}: U is the integral over t of {coupling}, "
                + "where a is the credibility that more than t customers spill, and b that t units are left.";
        }

        yield return $"  U = {Amount(substitute.Substituted)} units are substituted, and (r - s) U = {Amount(substitute.Profit - substitute.ProfitAlone)}.";
        yield return $"  The substitute's profit is {Amount(substitute.Profit)}.";
    }

    private IEnumerable<string> Total()
    {
        yield return "Total";
        yield return $"  Equation (2): the baseline, with no substitution, is {Amount(plan.Total.BaselineProfit)}.";
        yield return $"  Equation (3): the profit is {Amount(plan.Total.Profit)}, so PIEP is {Percent(plan.Total.Piep)}.";
    }

    private static string Range(Interval range) =>
        range.Width == 0 ? Order(range.Low) : $"{Order(range.Low)} to {Order(range.High)}";
}
