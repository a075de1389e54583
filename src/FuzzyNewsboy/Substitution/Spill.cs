namespace FuzzyNewsboy;

/// <summary>One link under one model, prepared to be valued at many orders.</summary>
internal sealed class Spill(Pair pair, Assumptions assumptions)
{
    private readonly double optimism = assumptions.Optimism;
    private readonly CouplingIntegral? exact = CouplingOf(assumptions.Model) is { } coupling
        ? new CouplingIntegral(
            coupling,
            assumptions.Correlation,
            pair.Tau,
            pair.Premium.Demand.CurveAt(assumptions.Optimism),
            pair.Substitute.Demand.CurveAt(assumptions.Optimism)
        )
        : null;

    public Pair Pair => pair;

    /// <summary>Whether the spill is taken to be a known number, τ·ES₁, as in the paper.</summary>
    public bool SpillsItsMean => exact is null;

    /// <summary>U: the expected number of units substituted. It falls with the first order and rises with the second.</summary>
    public double Units(double premiumOrder, double substituteOrder) =>
        exact?.Units(premiumOrder, substituteOrder)
        ?? PaperModel.Substituted(
            pair.Substitute.Demand,
            substituteOrder,
            pair.Substitute.Demand.Meet(substituteOrder, optimism).Leftover,
            pair.Tau * pair.Premium.Demand.Meet(premiumOrder, optimism).Shortage,
            optimism
        );

    /// <summary>(r − s₂)·U: what the link adds to the profit.</summary>
    public double Gain(double premiumOrder, double substituteOrder) => pair.Margin * Units(premiumOrder, substituteOrder);

    /// <summary>U with its derivatives in the two orders, where they can be had quickly.</summary>
    public Quadratic? UnitsNear(double premiumOrder, double substituteOrder) => exact?.Near(premiumOrder, substituteOrder);

    // With no discard arm here or in the integral, a new model does not compile until it has a meaning.
    private static Coupling? CouplingOf(SubstitutionModel model) =>
        model switch
        {
            SubstitutionModel.Paper => null,
            SubstitutionModel.Independent => Coupling.Product,
            SubstitutionModel.Together => Coupling.Least,
            SubstitutionModel.Opposed => Coupling.Greatest,
            SubstitutionModel.Correlated => Coupling.Mixed,
        };
}
