using System.Numerics;
using System.Runtime.CompilerServices;
using static FuzzyNewsboy.VectorMath;

namespace FuzzyNewsboy;

// The paper's model of substitution, over columns.
public static partial class Batch
{
    /// <summary>Writes each pair's two separate orders, and its total profit with substitution under the paper's model.</summary>
    public static void PlanPairs(
        in PairColumns pairs,
        Span<double> premiumOrder,
        Span<double> substituteOrder,
        Span<double> profit,
        double optimism = 0.5
    )
    {
        var (rows, at, doubt) = (pairs.Length, 0, Zero);
        Checks
            .That.Share(optimism)
            .Rows(premiumOrder, rows)
            .Rows(substituteOrder, rows)
            .Rows(profit, rows)
            .Apart(pairs.Overlaps(premiumOrder), nameof(premiumOrder))
            .Apart(pairs.Overlaps(substituteOrder) || substituteOrder.Overlaps(premiumOrder), nameof(substituteOrder))
            .Apart(pairs.Overlaps(profit) || profit.Overlaps(premiumOrder) || profit.Overlaps(substituteOrder), nameof(profit))
            .OrThrow();

        var (weights, lastFull) = (new Weights(optimism), rows - Width);
        if (pairs.IsPlain && at <= lastFull)
            doubt |= PlanPairRows<PlainLanes>(pairs, premiumOrder, substituteOrder, profit, weights, ref at, lastFull);
        if (at <= lastFull)
            doubt |= PlanPairRows<FullLanes>(pairs, premiumOrder, substituteOrder, profit, weights, ref at, lastFull);
        if (at < rows)
            doubt |= PlanPairRows<TailLanes>(pairs, premiumOrder, substituteOrder, profit, weights, ref at, rows - 1);
        for (var row = 0; IsAnyNegative(doubt) && row < rows; row++)
            pairs.Check(row).At(row).OrThrow();
    }

    /// <summary>Writes the units that each substitute sells to another product's customers, by equations (14) to (17).</summary>
    /// <param name="demand">Each substitute's own demand.</param>
    /// <param name="order">Each substitute's order.</param>
    /// <param name="spill">τ·ES: the premium product's expected shortage, times the share that accepts the substitute.</param>
    /// <param name="substituted">Where the result goes.</param>
    /// <param name="optimism">λ, from 0 to 1.</param>
    public static void Substitute(
        in DemandColumns demand,
        ReadOnlySpan<double> order,
        ReadOnlySpan<double> spill,
        Span<double> substituted,
        double optimism = 0.5
    )
    {
        var (rows, at, doubt) = (demand.Length, 0, Zero);
        Checks
            .That.Share(optimism)
            .Rows(order, rows)
            .Rows(spill, rows)
            .Rows(substituted, rows)
            .Apart(
                demand.Overlaps(substituted) || order.Overlaps(substituted) || spill.Overlaps(substituted),
                nameof(substituted)
            )
            .OrThrow();

        var (weights, lastFull) = (new Weights(optimism), rows - Width);
        if (at <= lastFull)
            doubt |= SubstituteRows<FullLanes>(demand, order, spill, substituted, weights, ref at, lastFull);
        if (at < rows)
            doubt |= SubstituteRows<TailLanes>(demand, order, spill, substituted, weights, ref at, rows - 1);
        for (var row = 0; IsAnyNegative(doubt) && row < rows; row++)
            demand.Check(row).NotNegative(order[row], nameof(order)).NotNegative(spill[row], nameof(spill)).At(row).OrThrow();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static Vector<double> PlanPairRows<TLanes>(
        in PairColumns pairs,
        Span<double> premiumOrders,
        Span<double> substituteOrders,
        Span<double> profits,
        in Weights weights,
        ref int next,
        int last
    )
        where TLanes : ILanes
    {
        var (at, doubt) = (next, Zero);
        ProductColumns premiums = pairs.Premium,
            substitutes = pairs.Substitute;
        for (; at <= last; at += Width)
        {
            var premium = ProductVector.Load<TLanes>(premiums, at);
            var premiumDemand = DemandVector.Load<TLanes>(premiums.Demand, at);
            var tau = TLanes.Load(pairs.Tau, at);
            doubt |= premium.Doubt<TLanes>(premiumDemand) | tau | ~Vector.AsVectorDouble(Vector.LessThanOrEqual(tau, One));
            TLanes.Store(
                PeakVector.Order<TLanes>(premium, premiumDemand, weights, out var premiumProfit, out _, out var shortage),
                premiumOrders,
                at
            );
            var spill = tau * shortage;

            var substitute = ProductVector.Load<TLanes>(substitutes, at);
            var demand = DemandVector.Load<TLanes>(substitutes.Demand, at);
            var price =
                TLanes.IsPlain || pairs.SubstitutePrice.IsEmpty ? substitute.Price : TLanes.Load(pairs.SubstitutePrice, at);
            doubt |= substitute.Doubt<TLanes>(demand);
            if (!TLanes.IsPlain)
                doubt |= (price - substitute.Salvage) | TooLarge(price);
            var order = PeakVector.Order<TLanes>(substitute, demand, weights, out var profit, out var leftover, out _);
            TLanes.Store(order, substituteOrders, at);

            var substituted = Plus(leftover - demand.LeftoverWithin(order - spill, weights));
            TLanes.Store(premiumProfit + profit + (price - substitute.Salvage) * substituted, profits, at);
        }

        next = at;
        return doubt;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static Vector<double> SubstituteRows<TLanes>(
        in DemandColumns demands,
        ReadOnlySpan<double> orders,
        ReadOnlySpan<double> spills,
        Span<double> substituted,
        in Weights weights,
        ref int at,
        int last
    )
        where TLanes : ILanes
    {
        var doubt = Zero;
        for (; at <= last; at += Width)
        {
            var demand = DemandVector.Load<TLanes>(demands, at);
            Vector<double> order = TLanes.Load(orders, at),
                spill = TLanes.Load(spills, at);
            doubt |= demand.Doubt<TLanes>(order + spill) | order | spill;
            TLanes.Store(
                Min(Plus(demand.Meet(order, weights).Leftover - demand.Meet(order - spill, weights).Leftover), spill),
                substituted,
                at
            );
        }

        return doubt;
    }
}
