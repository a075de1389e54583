using System.Numerics;
using System.Runtime.CompilerServices;
using static FuzzyNewsboy.VectorMath;

namespace FuzzyNewsboy;

/// <summary>
/// A vector of products at their best orders. There Φ is the critical ratio, so the smaller tail of the demand is one
/// triangle of known height, and equations (6) and (7) need no further division. The order has the same bits as
/// <see cref="Product.BestOrder"/>; the rest agrees with <see cref="Product.Evaluate"/> to rounding.
/// </summary>
internal static class PeakVector
{
    // Out parameters stay in registers, where a struct of four vectors goes through the stack.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<double> Order<TLanes>(
        in ProductVector product,
        in DemandVector demand,
        in Weights weights,
        out Vector<double> profit,
        out Vector<double> leftover,
        out Vector<double> shortage
    )
        where TLanes : ILanes
    {
        var under = (TLanes.IsPlain ? product.Price : product.Price + product.Penalty) - product.Cost;
        var over = TLanes.IsPlain ? product.Cost : product.Cost - product.Salvage;
        var (stake, pays, mean) = (under + over, Vector.GreaterThan(under, Zero), demand.Mean(weights));

        var rising = Vector.LessThanOrEqual(under, Plus(stake * weights.RisingLimit));
        Vector<double> foot = If(rising, demand.Low, demand.High),
            core = TLanes.IsPlain ? demand.CoreLow : If(rising, demand.CoreLow, demand.CoreHigh);
        var share = If(rising, under, over) / (stake * If(rising, weights.Pessimism, weights.Optimism));
        var step = share * (core - foot);
        var order = Where(pays, If(Vector.GreaterThanOrEqual(share, One), core, foot + step));

        // The mean demand within that tail, and the tail's area: EL on the rising side, and −ES on the falling side.
        var tailMean = Where(pays, foot + 0.5 * step);
        var area = Where(pays, share * If(rising, weights.HalfPessimism, weights.HalfOptimism) * step);
        profit = If(
            rising,
            TLanes.IsPlain ? under * tailMean : under * tailMean - product.Penalty * mean,
            (TLanes.IsPlain ? product.Price : product.Price - product.Salvage) * mean - over * tailMean
        );
        leftover = If(rising, area, order - mean - area);
        shortage = If(rising, mean - order + area, Zero - area);
        return order;
    }
}
