using System.Numerics;
using System.Runtime.CompilerServices;
using static FuzzyNewsboy.VectorMath;

namespace FuzzyNewsboy;

// The paper's model of substitution, over columns.
public static partial class Batch
{
    /// <summary>Writes each pair's two separate orders, and its total profit with substitution under the paper's model.</summary>
    public static void PlanPairs(in PairColumns pairs, Span<double> premiumOrder, Span<double> substituteOrder, Span<double> profit, double optimism = 0.5)
    {
        var (rows, at, valid) = (pairs.Length, 0, Vector<long>.AllBitsSet);
        Checks.That.Share(optimism).Rows(premiumOrder, rows).Rows(substituteOrder, rows).Rows(profit, rows)
            .Apart(pairs.Overlaps(premiumOrder), nameof(premiumOrder))
            .Apart(pairs.Overlaps(substituteOrder) || substituteOrder.Overlaps(premiumOrder), nameof(substituteOrder))
            .Apart(pairs.Overlaps(profit) || profit.Overlaps(premiumOrder) || profit.Overlaps(substituteOrder), nameof(profit)).OrThrow();

        valid &= PlanPairRows<FullLanes>(pairs, premiumOrder, substituteOrder, profit, new Vector<double>(optimism), ref at, rows - Width);
        valid &= PlanPairRows<TailLanes>(pairs, premiumOrder, substituteOrder, profit, new Vector<double>(optimism), ref at, rows - 1);
        for (var row = 0; valid != Vector<long>.AllBitsSet && row < rows; row++) pairs.Check(row).At(row).OrThrow();
    }

    /// <summary>Writes the units that each substitute sells to another product's customers, by equations (14) to (17).</summary>
    /// <param name="demand">Each substitute's own demand.</param>
    /// <param name="order">Each substitute's order.</param>
    /// <param name="spill">τ·ES: the premium product's expected shortage, times the share that accepts the substitute.</param>
    /// <param name="substituted">Where the result goes.</param>
    /// <param name="optimism">λ, from 0 to 1.</param>
    public static void Substitute(in DemandColumns demand, ReadOnlySpan<double> order, ReadOnlySpan<double> spill, Span<double> substituted, double optimism = 0.5)
    {
        var (rows, at, valid) = (demand.Length, 0, Vector<long>.AllBitsSet);
        Checks.That.Share(optimism).Rows(order, rows).Rows(spill, rows).Rows(substituted, rows)
            .Apart(demand.Overlaps(substituted) || order.Overlaps(substituted) || spill.Overlaps(substituted), nameof(substituted)).OrThrow();

        valid &= SubstituteRows<FullLanes>(demand, order, spill, substituted, new Vector<double>(optimism), ref at, rows - Width);
        valid &= SubstituteRows<TailLanes>(demand, order, spill, substituted, new Vector<double>(optimism), ref at, rows - 1);
        for (var row = 0; valid != Vector<long>.AllBitsSet && row < rows; row++)
            demand.Check(row).NotNegative(order[row], nameof(order)).NotNegative(spill[row], nameof(spill)).At(row).OrThrow();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static Vector<long> PlanPairRows<TLanes>(
        in PairColumns pairs, Span<double> premiumOrders, Span<double> substituteOrders, Span<double> profits, Vector<double> optimism, ref int next, int last)
        where TLanes : ILanes
    {
        var (at, valid) = (next, Vector<long>.AllBitsSet);
        ProductColumns premiums = pairs.Premium, substitutes = pairs.Substitute;
        for (; at <= last; at += Width)
        {
            var premium = ProductVector.Load<TLanes>(premiums, at);
            var premiumDemand = DemandVector.Load<TLanes>(premiums.Demand, at);
            var tau = TLanes.Load(pairs.Tau, at);
            valid &= premium.IsValid & premiumDemand.IsValid & Between(Zero, tau, One);
            var premiumOrder = premium.BestOrder(premiumDemand, optimism);
            TLanes.Store(premiumOrder, premiumOrders, at);
            var first = premiumDemand.Meet(premiumOrder, optimism);
            Vector<double> premiumProfit = premium.Profit(first), spill = tau * first.Shortage;

            var substitute = ProductVector.Load<TLanes>(substitutes, at);
            var demand = DemandVector.Load<TLanes>(substitutes.Demand, at);
            var price = pairs.SubstitutePrice.IsEmpty ? substitute.Price : TLanes.Load(pairs.SubstitutePrice, at);
            valid &= substitute.IsValid & demand.IsValid & Between(substitute.Salvage, price, new Vector<double>(Checks.Largest));
            var order = substitute.BestOrder(demand, optimism);
            TLanes.Store(order, substituteOrders, at);
            var second = demand.Meet(order, optimism);

            var gain = (price - substitute.Salvage) * demand.Substituted(order, second.Leftover, spill, optimism);
            TLanes.Store(premiumProfit + substitute.Profit(second) + gain, profits, at);
        }

        next = at;
        return valid;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static Vector<long> SubstituteRows<TLanes>(
        in DemandColumns demands, ReadOnlySpan<double> orders, ReadOnlySpan<double> spills, Span<double> substituted, Vector<double> optimism, ref int at, int last)
        where TLanes : ILanes
    {
        var valid = Vector<long>.AllBitsSet;
        for (; at <= last; at += Width)
        {
            var demand = DemandVector.Load<TLanes>(demands, at);
            Vector<double> order = TLanes.Load(orders, at), spill = TLanes.Load(spills, at);
            valid &= demand.IsValid & IsQuantity(order) & IsQuantity(spill);
            TLanes.Store(demand.Substituted(order, demand.Meet(order, optimism).Leftover, spill, optimism), substituted, at);
        }

        return valid;
    }
}
