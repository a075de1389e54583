using System.Numerics;
using System.Runtime.CompilerServices;
using static FuzzyNewsboy.VectorMath;

namespace FuzzyNewsboy;

/// <summary>The money of a <see cref="Product"/> for a vector of rows.</summary>
internal readonly record struct ProductVector(
    Vector<double> Cost,
    Vector<double> Price,
    Vector<double> Salvage,
    Vector<double> Penalty
)
{
    /// <summary>Negative for any row that may break a rule; see <see cref="IsAnyNegative"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<double> Doubt<TLanes>(in DemandVector demand)
        where TLanes : ILanes =>
        Cost
        | Price
        | (
            TLanes.IsPlain
                ? demand.Doubt<TLanes>(Cost + Price)
                : Penalty | (Min(Cost, Price) - Salvage) | demand.Doubt<TLanes>(Cost + Price + Penalty + Vector.Abs(Salvage))
        );

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ProductVector Load<TLanes>(in ProductColumns columns, int at)
        where TLanes : ILanes =>
        new(
            TLanes.Load(columns.Cost, at),
            TLanes.Load(columns.Price, at),
            TLanes.IsPlain || columns.Salvage.IsEmpty ? Zero : TLanes.Load(columns.Salvage, at),
            TLanes.IsPlain || columns.Penalty.IsEmpty ? Zero : TLanes.Load(columns.Penalty, at)
        );

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<double> Profit(in DemandVector.Fit fit) =>
        (Price - Cost) * fit.Sales - (Cost - Salvage) * fit.Leftover - Penalty * fit.Shortage;
}
