namespace FuzzyNewsboy;

/// <summary>The steps by which the paper values the substitute at given orders. Compares by value.</summary>
public sealed record PaperWorking
{
    /// <summary>Q₂.</summary>
    public required double SubstituteOrder { get; init; }

    /// <summary>ES(Q₁): the premium product's expected shortage.</summary>
    public required double ExpectedShortage { get; init; }

    /// <summary>d₂₀ = Q₂ − τ·ES(Q₁): equation (14).</summary>
    public required double Threshold { get; init; }

    /// <summary>Which of equations (15) to (17) applies.</summary>
    public required PaperCase Case { get; init; }

    /// <summary>The units of the substitute sold to all customers, by that equation.</summary>
    public required double UnitsSold { get; init; }

    /// <summary>The substitute's expected profit with substitution, by that equation.</summary>
    public required double SubstituteProfit { get; init; }

    /// <summary>Proposition 2: what happens if the substitute's own demand turns out to be <paramref name="demand"/>.</summary>
    public SpillCase CaseAt(double demand) =>
        Checks.That.NotNegative(demand).Then(demand) <= Threshold ? SpillCase.SpillServed
        : demand <= SubstituteOrder ? SpillCase.SpillEmptiesStock
        : SpillCase.NothingToSpare;

    /// <summary>Proposition 2: the units of the substitute sold at that demand, as in equations (10) to (12).</summary>
    public double UnitsSoldAt(double demand) =>
        CaseAt(demand) switch
        {
            SpillCase.SpillServed => demand + (SubstituteOrder - Threshold),
            _ => SubstituteOrder,
        };

    internal static PaperWorking Of(Pair pair, double premiumOrder, double order, double optimism)
    {
        var (demand, shortage) = (pair.Substitute.Demand, pair.Premium.Demand.Meet(premiumOrder, optimism).Shortage);
        var (units, spill) = (new Paper.Printed(new AnyDemand(demand, optimism), p: 1, c: 0, order), pair.Tau * shortage);
        double threshold = Paper.Threshold(order, spill),
            sold = units.WithSpill(spill);
        return new PaperWorking
        {
            SubstituteOrder = order,
            ExpectedShortage = shortage,
            Threshold = threshold,
            Case = units.ByCase(spill, 15, 16, 17) switch
            {
                15 => new PaperCase.SellsOut(),
                16 => new PaperCase.RisingSide(demand.Membership(threshold)),
                _ => new PaperCase.FallingSide(demand.Membership(threshold)),
            },
            UnitsSold = sold,

            // With r = p₂ and no salvage or penalty, this is the paper's p₂·sold − c₂Q₂.
            SubstituteProfit = pair.Substitute.Profit(demand.Meet(order, optimism)) + pair.Margin * (sold - units.Alone()),
        };
    }
}
