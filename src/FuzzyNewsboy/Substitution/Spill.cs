namespace FuzzyNewsboy;

/// <summary>One link under one model, prepared to be valued at many orders.</summary>
internal sealed class Spill(Pair pair, SubstitutionModel model, double optimism)
{
    private readonly CouplingIntegral? exact =
        model == SubstitutionModel.Paper
            ? null
            : new CouplingIntegral(
                model,
                pair.Tau,
                new CredibilityCurve(pair.Premium.Demand, optimism),
                new CredibilityCurve(pair.Substitute.Demand, optimism)
            );

    public Pair Pair => pair;

    public SubstitutionModel Model => model;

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
}
