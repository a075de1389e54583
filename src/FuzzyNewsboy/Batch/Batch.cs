using System.Numerics;
using System.Runtime.CompilerServices;
using static FuzzyNewsboy.VectorMath;

namespace FuzzyNewsboy;

/// <summary>
/// The closed forms for triangular and trapezoidal demand, over columns, in vector instructions, on the calling thread.
/// They allocate nothing, and give the same values as <see cref="Product"/> and <see cref="Pair"/>.
/// </summary>
/// <remarks>
/// Rows are checked as they are read. A bad one throws an <see cref="InvalidInputException"/> that names the first,
/// and the output columns must then be discarded. Outputs may not share memory with any other column.
/// </remarks>
public static partial class Batch
{
    private static int Width => Vector<double>.Count;

    /// <summary>Writes each product's best order and its expected profit: Proposition 1.</summary>
    public static void Plan(in ProductColumns products, Span<double> order, Span<double> profit, double optimism = 0.5)
    {
        var (rows, at, valid) = (products.Length, 0, Vector<long>.AllBitsSet);
        Checks.That.Share(optimism).Rows(order, rows).Rows(profit, rows)
            .Apart(products.Overlaps(order), nameof(order)).Apart(products.Overlaps(profit) || profit.Overlaps(order), nameof(profit)).OrThrow();

        valid &= PlanRows<FullLanes>(products, order, profit, new Vector<double>(optimism), ref at, rows - Width);
        valid &= PlanRows<TailLanes>(products, order, profit, new Vector<double>(optimism), ref at, rows - 1);
        for (var row = 0; valid != Vector<long>.AllBitsSet && row < rows; row++) products.Check(row).At(row).OrThrow();
    }

    /// <summary>Writes what each given order is expected to bring: equations (6) and (7).</summary>
    public static void Evaluate(in ProductColumns products, ReadOnlySpan<double> order, in OutcomeColumns outcome, double optimism = 0.5)
    {
        var (rows, at, valid) = (products.Length, 0, Vector<long>.AllBitsSet);
        var checks = Checks.That.Share(optimism).Rows(order, rows);
        foreach (var column in OutcomeColumns.Indexes)
        {
            var shared = products.Overlaps(outcome[column]) || order.Overlaps(outcome[column]);
            for (var earlier = 0; earlier < column; earlier++) shared |= outcome[earlier].Overlaps(outcome[column]);
            checks = checks.RowsIfAny(outcome[column], rows, nameof(outcome)).Apart(shared, nameof(outcome));
        }

        checks.OrThrow();
        valid &= EvaluateRows<FullLanes>(products, order, outcome, new Vector<double>(optimism), ref at, rows - Width);
        valid &= EvaluateRows<TailLanes>(products, order, outcome, new Vector<double>(optimism), ref at, rows - 1);
        for (var row = 0; valid != Vector<long>.AllBitsSet && row < rows; row++) products.Check(row).NotNegative(order[row], nameof(order)).At(row).OrThrow();
    }

    // Each loop is compiled once, fully optimised and on its own: it may run only once, and needs all the registers.
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static Vector<long> PlanRows<TLanes>(in ProductColumns products, Span<double> orders, Span<double> profits, Vector<double> optimism, ref int next, int last)
        where TLanes : ILanes
    {
        var (at, valid) = (next, Vector<long>.AllBitsSet);
        for (; at <= last; at += Width)
        {
            var product = ProductVector.Load<TLanes>(products, at);
            var demand = DemandVector.Load<TLanes>(products.Demand, at);
            valid &= product.IsValid & demand.IsValid;

            var order = product.BestOrder(demand, optimism);
            TLanes.Store(order, orders, at);
            TLanes.Store(product.Profit(demand.Meet(order, optimism)), profits, at);
        }

        next = at;
        return valid;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static Vector<long> EvaluateRows<TLanes>(
        in ProductColumns products, ReadOnlySpan<double> orders, in OutcomeColumns outcome, Vector<double> optimism, ref int at, int last)
        where TLanes : ILanes
    {
        var valid = Vector<long>.AllBitsSet;
        for (; at <= last; at += Width)
        {
            var product = ProductVector.Load<TLanes>(products, at);
            var demand = DemandVector.Load<TLanes>(products.Demand, at);
            var order = TLanes.Load(orders, at);
            valid &= product.IsValid & demand.IsValid & IsQuantity(order);

            var fit = demand.Meet(order, optimism);
            if (!outcome.Profit.IsEmpty) TLanes.Store(product.Profit(fit), outcome.Profit, at);
            if (!outcome.Sales.IsEmpty) TLanes.Store(fit.Sales, outcome.Sales, at);
            if (!outcome.Shortage.IsEmpty) TLanes.Store(fit.Shortage, outcome.Shortage, at);
            if (!outcome.Leftover.IsEmpty) TLanes.Store(fit.Leftover, outcome.Leftover, at);
            if (!outcome.Service.IsEmpty) TLanes.Store(fit.Service, outcome.Service, at);
        }

        return valid;
    }
}
