namespace FuzzyNewsboy.Substitution;

/// <summary>One link under one model, prepared to be valued at many orders.</summary>
internal sealed class Spill(Pair pair, Assumptions assumptions)
{
    private readonly double optimism = assumptions.Optimism;

    // With no discard arm, a new model does not compile until it has a meaning.
    private readonly CouplingIntegral? exact = assumptions.Model switch
    {
        SubstitutionModel.Paper => null,
        SubstitutionModel.Independent => new(pair, assumptions.Optimism, together: 0),
        SubstitutionModel.Together => new(pair, assumptions.Optimism, together: 1),
        SubstitutionModel.Correlated => new(pair, assumptions.Optimism, together: assumptions.Correlation),
        SubstitutionModel.Opposed => new(pair, assumptions.Optimism, together: null),
    };

    public Pair Pair => pair;

    /// <summary>Whether the spill is taken to be a known number, τ·ES₁, as in the paper.</summary>
    public bool SpillsItsMean => exact is null;

    /// <summary>U: the expected number of units substituted. It falls with the first order and rises with the second.</summary>
    public double Units(double premiumOrder, double substituteOrder) =>
        exact?.Units(premiumOrder, substituteOrder)
        ?? pair.SubstitutedOfMean(
            pair.Tau * pair.Premium.Demand.Meet(premiumOrder, optimism).Shortage,
            substituteOrder,
            pair.Substitute.Demand.Meet(substituteOrder, optimism).Leftover,
            optimism
        );

    /// <summary>(r − s₂)·U: what the link adds to the profit.</summary>
    public double Gain(double premiumOrder, double substituteOrder) => pair.Margin * Units(premiumOrder, substituteOrder);

    /// <summary>U with its derivatives in the two orders, where they can be had quickly.</summary>
    public Quadratic? UnitsNear(double premiumOrder, double substituteOrder) => exact?.Near(premiumOrder, substituteOrder);
}
