using System.Numerics;
using System.Runtime.CompilerServices;

namespace FuzzyNewsboy;

/// <summary>
/// The closed forms for triangular and trapezoidal demand, over columns, in vector instructions, on the calling thread.
/// They allocate nothing, and give the values of <see cref="Product"/> and <see cref="Pair"/>: to the bit, except that
/// the profits of <see cref="Plan"/> and <see cref="PlanPairs"/> agree to rounding.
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
        var (rows, at, doubt) = (products.Length, 0, Vector<double>.Zero);
        Checks
            .That.Share(optimism)
            .Rows(order, rows)
            .Rows(profit, rows)
            .Apart(products.Overlaps(order), nameof(order))
            .Apart(products.Overlaps(profit) || profit.Overlaps(order), nameof(profit))
            .OrThrow();

        if (products.IsPlain && rows >= Width)
            doubt |= PlanRows<PlainLanes>(products, order, profit, optimism, ref at, rows - Width);
        if (at <= rows - Width)
            doubt |= PlanRows<FullLanes>(products, order, profit, optimism, ref at, rows - Width);
        if (at < rows)
            doubt |= PlanRows<TailLanes>(products, order, profit, optimism, ref at, rows - 1);
        for (var row = 0; Doubt.IsRaised(doubt) && row < rows; row++)
            products.Check(row).At(row).OrThrow();
    }

    /// <summary>Writes what each given order is expected to bring: equations (6) and (7).</summary>
    public static void Evaluate(
        in ProductColumns products,
        ReadOnlySpan<double> order,
        in OutcomeColumns outcome,
        double optimism = 0.5
    )
    {
        var (rows, at, doubt) = (products.Length, 0, Vector<double>.Zero);
        var checks = Checks.That.Share(optimism).Rows(order, rows);
        for (var column = 0; column < OutcomeColumns.Count; column++)
        {
            var shared = products.Overlaps(outcome[column]) || order.Overlaps(outcome[column]);
            for (var earlier = 0; earlier < column; earlier++)
                shared |= outcome[earlier].Overlaps(outcome[column]);
            checks = checks.RowsIfAny(outcome[column], rows, nameof(outcome)).Apart(shared, nameof(outcome));
        }

        checks.OrThrow();
        var lastFull = rows - Width;
        if (at <= lastFull)
            doubt |= EvaluateRows<FullLanes>(products, order, outcome, optimism, ref at, lastFull);
        if (at < rows)
            doubt |= EvaluateRows<TailLanes>(products, order, outcome, optimism, ref at, rows - 1);
        for (var row = 0; Doubt.IsRaised(doubt) && row < rows; row++)
            products.Check(row).NotNegative(order[row], nameof(order)).At(row).OrThrow();
    }

    // Each loop is compiled once, fully optimised and on its own: it may run only once, and needs all the registers.
    // That takes milliseconds, which is why callers skip a loop with no rows to do.
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static Vector<double> PlanRows<TLanes>(
        in ProductColumns products,
        Span<double> orders,
        Span<double> profits,
        double optimism,
        ref int next,
        int last
    )
        where TLanes : ILanes
    {
        var (at, doubt, λ) = (next, Vector<double>.Zero, Wide.Of(optimism));
        for (; at <= last; at += Width)
        {
            var product = products.Load<TLanes>(at);
            var demand = products.Demand.Load<TLanes>(at, λ);
            doubt |= Doubt.Of(product, demand, TLanes.IsPlain);

            TLanes.Store(WidePaper.Peak(product, demand, TLanes.IsPlain, out var profit, out _, out _), orders, at);
            TLanes.Store(profit, profits, at);
        }

        next = at;
        return doubt;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static Vector<double> EvaluateRows<TLanes>(
        in ProductColumns products,
        ReadOnlySpan<double> orders,
        in OutcomeColumns outcome,
        double optimism,
        ref int at,
        int last
    )
        where TLanes : ILanes
    {
        var (doubt, λ) = (Vector<double>.Zero, Wide.Of(optimism));
        for (; at <= last; at += Width)
        {
            var product = products.Load<TLanes>(at);
            var demand = products.Demand.Load<TLanes>(at, λ);
            var order = TLanes.Load(orders, at);
            doubt |= Doubt.Of(product, demand) | order.Rows | Doubt.Above(order.Rows);

            var (fit, service) = (demand.Meet(order), demand.Phi(order));
            if (!outcome.Profit.IsEmpty)
                TLanes.Store(product.Profit(fit), outcome.Profit, at);
            if (!outcome.Sales.IsEmpty)
                TLanes.Store(fit.Sales, outcome.Sales, at);
            if (!outcome.Shortage.IsEmpty)
                TLanes.Store(fit.Shortage, outcome.Shortage, at);
            if (!outcome.Leftover.IsEmpty)
                TLanes.Store(fit.Leftover, outcome.Leftover, at);
            if (!outcome.Service.IsEmpty)
                TLanes.Store(service, outcome.Service, at);
        }

        return doubt;
    }
}
