using System.Numerics;
using System.Runtime.CompilerServices;
using static FuzzyNewsboy.VectorMath;

namespace FuzzyNewsboy;

/// <summary>The money of a <see cref="Product"/> for a vector of rows: the same operations in the same order, so the same bits.</summary>
internal readonly struct ProductVector(Vector<double> cost, Vector<double> price, Vector<double> salvage, Vector<double> penalty)
{
    public Vector<double> Price => price;

    public Vector<double> Salvage => salvage;

    public Vector<long> IsValid
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => IsQuantity(cost) & IsQuantity(price) & IsQuantity(penalty) & Between(new Vector<double>(-Checks.Largest), salvage, Min(cost, price));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ProductVector Load<TLanes>(in ProductColumns columns, int at)
        where TLanes : ILanes =>
        new(
            TLanes.Load(columns.Cost, at),
            TLanes.Load(columns.Price, at),
            columns.Salvage.IsEmpty ? Zero : TLanes.Load(columns.Salvage, at),
            columns.Penalty.IsEmpty ? Zero : TLanes.Load(columns.Penalty, at));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<double> BestOrder(in DemandVector demand, Vector<double> optimism)
    {
        var reward = price + penalty;
        return Where(Vector.GreaterThan(reward, cost), demand.Quantile((reward - cost) / (reward - salvage), optimism));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<double> Profit(in DemandVector.Fit fit) => (price - cost) * fit.Sales - (cost - salvage) * fit.Leftover - penalty * fit.Shortage;
}
