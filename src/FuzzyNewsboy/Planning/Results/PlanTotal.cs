namespace FuzzyNewsboy;

/// <summary>A plan's figures for the whole catalogue. Compares by value.</summary>
public sealed record PlanTotal
{
    /// <summary>The sum of <see cref="ProductPlan.Spend"/>.</summary>
    public double Spend { get; init; }

    /// <summary>The profit with no substitution: of the separate plan under the same rules, or of the given orders.</summary>
    public double BaselineProfit { get; init; }

    /// <summary>The expected profit.</summary>
    public double Profit { get; init; }

    /// <summary>
    /// The period's profit falls below this one time in ten; null without <see cref="PlanOptions.IncludeRange"/>. It comes from
    /// a fixed sample, so its true level is within 0.01 of that, at three standard errors.
    /// </summary>
    public double? ProfitP10 { get; init; }

    /// <summary>The period's profit falls below this nine times in ten; otherwise as <see cref="ProfitP10"/>.</summary>
    public double? ProfitP90 { get; init; }

    /// <summary>The percentage increase in expected profit over the baseline; null unless the baseline is positive.</summary>
    public double? Piep => BaselineProfit > 0 ? Paper.Piep(Profit, BaselineProfit) : null;

    /// <summary>
    /// Whether no allowed plan does better on what was maximised. False for orders that were given, or are only the best
    /// found.
    /// </summary>
    public bool ProvenOptimal { get; init; }

    /// <summary>The sum of <see cref="ProductPlan.RuleCost"/>.</summary>
    public double RuleCost { get; init; }

    /// <summary>
    /// What no allowed plan exceeds: in total profit for joint orders, and in stand-alone profit for separate ones under a
    /// budget. Otherwise null.
    /// </summary>
    public double? ProfitBound { get; init; }

    /// <summary>
    /// Under a budget, its shadow price: the profit that one more unit of it brings, taking packs and minimums as if they
    /// could be split.
    /// </summary>
    public double? BudgetValue { get; init; }
}
