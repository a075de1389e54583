using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace FuzzyNewsboy;

/// <summary>Section II.B and II.C of the paper, with its weights of 0.5 generalised to 1 − λ and λ.</summary>
internal static class PaperModel
{
    /// <summary>The demand for the substitute above which all of its stock sells: d₂₀ in equation (14).</summary>
    public static double SellOutThreshold(double order, double tau, double expectedShortage) => order - tau * expectedShortage;

    /// <summary>
    /// U = EL₂(Q₂) − EL₂(d₂₀): equations (15) to (17) in one line. Rounding never lifts it above the spill, τ·ES₁.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Substituted(FuzzyNumber demand, double order, double leftover, double spill, double optimism)
    {
        var units = Real.Plus(leftover - demand.Meet(order - spill, optimism).Leftover);
        return units < spill ? units : spill;
    }

    /// <summary>The percentage increase in expected profit, which has no value unless the baseline is positive.</summary>
    public static double? Piep(double profit, double baseline) => baseline > 0 ? 100 * (profit - baseline) / baseline : null;

    public static PaperWorking Explain(Pair pair, double premiumOrder, double order, double optimism)
    {
        var demand = pair.Substitute.Demand;
        var shortage = pair.Premium.Demand.Meet(premiumOrder, optimism).Shortage;
        var threshold = SellOutThreshold(order, pair.Tau, shortage);
        var paperCase = CaseOf(demand, threshold);
        var sold = UnitsSold(paperCase, demand, order, pair.Tau * shortage, optimism);

        // With r = p₂ and no salvage or penalty, this is the paper's p₂·sold − c₂Q₂.
        var own = demand.Meet(order, optimism);
        var profit = pair.Substitute.Profit(own) + pair.Margin * (sold - own.Sales);
        return new PaperWorking
        {
            SubstituteOrder = order,
            ExpectedShortage = shortage,
            Threshold = threshold,
            Case = paperCase,
            UnitsSold = sold,
            SubstituteProfit = profit,
        };
    }

    private static PaperCase CaseOf(FuzzyNumber demand, double threshold) =>
        threshold <= demand.Support.Low ? new PaperCase.SellsOut()
        : threshold <= demand.Core.Low ? new PaperCase.RisingSide(demand.Membership(threshold))
        : new PaperCase.FallingSide(demand.Membership(threshold));

    /// <summary>What multiplies p₂ in each equation.</summary>
    private static double UnitsSold(PaperCase paperCase, FuzzyNumber demand, double order, double spill, double optimism)
    {
        var (pessimism, threshold) = (1 - optimism, order - spill);
        return paperCase switch
        {
            PaperCase.SellsOut => order,
            PaperCase.RisingSide(var l) => pessimism * LeftEndUpTo(l) + pessimism * l * spill + (1 - pessimism * l) * order,

            // The paper prints an extra 0.5 on the spill's term.
            PaperCase.FallingSide(var r) => pessimism * demand.ExpectedInterval().Low
                + optimism * RightEndFrom(r)
                + (1 - optimism * r) * spill
                + optimism * r * order,
            _ => throw new UnreachableException(),
        };

        // ∫ D₂,L(β) dβ from 0 to L₂(d₂₀), and ∫ D₂,R(β) dβ from R₂(d₂₀) to 1.
        double LeftEndUpTo(double l) => l * threshold - demand.RisingArea(threshold);
        double RightEndFrom(double r) =>
            threshold <= demand.Core.High ? 0 : demand.ExpectedInterval().High - (r * threshold + demand.FallingArea(threshold));
    }
}
