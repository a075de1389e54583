namespace FuzzyNewsboy;

/// <summary>
/// A catalogue's best orders at three stages: with no rules, within the buying rules, and within the budget too.
/// </summary>
internal sealed record Decision(
    double[] Free,
    double[] WithinRules,
    double[] Orders,
    bool IsProven,
    double? Bound = null,
    double? BudgetValue = null
);
