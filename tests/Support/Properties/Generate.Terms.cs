namespace FuzzyNewsboy.Tests;

internal static partial class Generate
{
    /// <summary>The same scenarios with terms of purchase on every product, in units of the given size.</summary>
    public static Gen<Scenario> WithTerms(this Gen<Scenario> scenarios, double unit) =>
        from s in scenarios
        from terms in Gen.CollectToArray(s.Products, product => Terms(product, unit))
        select s with
        {
            Rules = [.. s.Products.Select((p, i) => (s.Rules.ElementAtOrDefault(i) ?? new(p.Name)) with { Terms = terms[i] })],
        };

    /// <summary>The same scenarios with a budget of up to most of what their greatest demands would cost.</summary>
    public static Gen<Scenario> WithBudget(this Gen<Scenario> scenarios) =>
        from s in scenarios
        from share in Fraction(0, 19, 25)
        select s with { Budget = share * s.Products.Sum(product => product.Cost * product.Demand.Cut(0.001).High) };

    private static Gen<Terms> Terms(Product product, double unit) =>
        from onHand in Gen.OneOf(Gen.Constant(0), Gap(60))
        from onOrder in Gen.Constant(0).Rarely(4, Gap(20))
        from orderCost in Gen.OneOf(Gen.Constant(0), Gap(20))
        from gaps in Many(0, 3, _ => Gen.Choose(1, 40))
        from cuts in Many(gaps.Length, _ => Gap(5))
        let floor = Math.Max(0, product.Salvage)
        select new Terms(
            unit * onHand,
            unit * onOrder,
            unit * orderCost * product.Price,
            [
                .. gaps.Select((_, k) => new PriceBreak(
                    unit * gaps[..(k + 1)].Sum(),
                    Math.Min(product.Cost, floor + (product.Cost - floor) * Math.Max(0, 1 - cuts[..(k + 1)].Sum() / 12.0))
                )),
            ]
        );
}
