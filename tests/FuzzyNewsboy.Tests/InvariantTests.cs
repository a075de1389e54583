namespace FuzzyNewsboy.Tests;

/// <summary>What the paper claims, for every shape of demand, every optimism λ and every model of substitution.</summary>
public class InvariantTests
{
    /// <summary>Proposition 3: PIEP ≥ 0. It has a value only where the baseline is positive.</summary>
    [Property]
    public bool Substitution_never_lowers_the_profit(Pair pair, SubstitutionModel model, Optimism λ) =>
        pair.Plan(model, optimism: λ) is var plan && plan.Profit >= plan.BaselineProfit && plan.Piep is null or >= 0;

    /// <summary>At τ = 0, equation (3) reduces to (2).</summary>
    [Property]
    public bool At_tau_zero_a_pair_is_two_independent_products(Pair pair, SubstitutionModel model, Optimism λ) =>
        (pair with { Tau = 0 }).Plan(model, optimism: λ).Profit == BestProfit(pair.Premium, λ) + BestProfit(pair.Substitute, λ);

    /// <summary>Proposition 1: no order beats Q*.</summary>
    [Property]
    public bool No_order_beats_the_best(Product product, Optimism λ) =>
        product.OrdersToTry().All(order => product.Evaluate(order, λ).Profit <= BestProfit(product, λ) + product.Rounding());

    /// <summary>Equations (6) and (7), and (15) to (17), agree where one gives way to the next.</summary>
    [Property]
    public bool Profit_is_continuous_across_the_cases(Pair pair, Optimism λ) =>
        pair.CaseBoundaries(λ).All(at => Math.Abs(at.Above.SubstituteProfit - at.Below.SubstituteProfit) <= pair.Rounding());

    private static double BestProfit(Product product, Optimism λ) => product.Evaluate(product.BestOrder(λ), λ).Profit;
}
