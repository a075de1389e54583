namespace FuzzyNewsboy.Planning;

/// <summary>
/// A catalogue's best orders at three stages: with no rules, within the buying rules, and within the budget, if there are any.
/// </summary>
internal sealed record Decision(Choice Free, Choice? WithinRules, BudgetedChoice? WithinBudget)
{
    /// <summary>The best orders within the rules if there were no price breaks or order costs; null if there are none.</summary>
    public double[]? WithoutTiers { get; init; }

    public Choice Unlimited => WithinRules ?? Free;

    public double[] Orders => WithinBudget?.Orders ?? Unlimited.Orders;

    public bool IsProven => WithinBudget?.IsProven ?? Unlimited.IsProven;

    public bool IsConstrained => WithinRules is not null || WithinBudget is not null;

    /// <summary>Decides the orders. They are never worse than <paramref name="known"/> ones, which must be allowed.</summary>
    public static Decision Of(Problem problem, double[]? known, Work work)
    {
        var (free, withinRules) = Choice.Of(problem, work.Part(0, problem.Options.Budget is null ? 1 : 0.2));
        var withinBudget = problem.Options.Budget is { } budget
            ? BudgetedChoice.Of(problem, withinRules ?? free, known, budget, work.Part(0.2, 1))
            : null;
        return new Decision(free, withinRules, withinBudget);
    }

    /// <summary>The same decision, with what <see cref="Reasons"/> needs to name a price break or an order cost.</summary>
    public Decision Explained(Problem problem, Work work)
    {
        var plain = problem with { IgnoresTiers = true, Options = problem.Options with { Budget = null } };
        return problem.Catalogue.Wiring.HasTiers ? this with { WithoutTiers = Of(plain, null, work).Orders } : this;
    }
}
