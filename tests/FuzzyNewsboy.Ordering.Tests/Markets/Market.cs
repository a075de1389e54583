namespace FuzzyNewsboy.Ordering.Tests;

/// <summary>
/// Products with independent Poisson demands, which sell for 1, oldest first. A product's stock is a row of slots: slot k is last
/// on sale k + 1 days from now, and tonight's order takes the one after the last.
/// </summary>
internal sealed record Market(double[] Means, double Cost, int LeadTime, int Life)
{
    /// <summary>The chance that a customer who finds the second product sold out takes the first.</summary>
    public double Tau { get; init; }

    public double HoldingCost { get; init; }

    public int Pack { get; init; } = 1;

    public double OrderCost { get; init; }

    public bool IsWeekly { get; init; }

    public int Slots => Life + LeadTime - 2;

    /// <summary>A day's profit if every customer were served and nothing were wasted. No policy earns more.</summary>
    public double Ceiling => (1 - Cost) * Means.Sum();

    public override string ToString() => $"Poisson {string.Join(" and ", Means)}, cost {Cost}, lead time {LeadTime}, life {Life}";
}
