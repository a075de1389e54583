using Column = System.ReadOnlySpan<double>;
using V = System.Numerics.Vector<double>;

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
    // Each loop is compiled once, fully optimised and on its own: it may run only once, and needs all the registers.
    private const MethodImplOptions Loop = MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining;

    private static int Width => V.Count;

    /// <summary>Writes each product's best order and its expected profit: Proposition 1.</summary>
    public static void Plan(in ProductColumns products, Span<double> order, Span<double> profit, double optimism = 0.5)
    {
        var rows = products.Length;
        Checks
            .That.Share(optimism)
            .Rows(order, rows)
            .Rows(profit, rows)
            .Apart(products.Overlaps(order), nameof(order))
            .Apart(products.Overlaps(profit) || profit.Overlaps(order), nameof(profit))
            .OrThrow();

        var doubt =
            rows < Width ? PlanRows<FewLanes>(products, order, profit, optimism)
            : products.IsPlain ? PlanRows<PlainLanes>(products, order, profit, optimism)
            : PlanRows<FullLanes>(products, order, profit, optimism);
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
        var (rows, checks) = (products.Length, Checks.That.Share(optimism).Rows(order, products.Length));
        for (var column = 0; column < OutcomeColumns.Count; column++)
        {
            var shared = products.Overlaps(outcome[column]) || order.Overlaps(outcome[column]);
            for (var earlier = 0; earlier < column; earlier++)
                shared |= outcome[earlier].Overlaps(outcome[column]);
            checks = checks.RowsIfAny(outcome[column], rows, nameof(outcome)).Apart(shared, nameof(outcome));
        }

        checks.OrThrow();
        var doubt = rows < Width
            ? EvaluateRows<FewLanes>(products, order, outcome, optimism)
            : EvaluateRows<FullLanes>(products, order, outcome, optimism);
        for (var row = 0; Doubt.IsRaised(doubt) && row < rows; row++)
            products.Check(row).NotNegative(order[row], nameof(order)).At(row).OrThrow();
    }

    /// <summary>Where a vector of rows starts. The last overlaps the one before, and writes the same values again.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Start(int next, int rows) => next > rows - Width ? Math.Max(rows - Width, 0) : next;

    [MethodImpl(Loop)]
    private static V PlanRows<TLanes>(in ProductColumns products, Span<double> orders, Span<double> profits, double optimism)
        where TLanes : ILanes
    {
        var (doubt, λ) = (V.Zero, Wide.Of(optimism));
        for (var next = 0; next < orders.Length && Start(next, orders.Length) is var at; next += Width)
        {
            var product = products.Load<TLanes>(at);
            var demand = products.Demand.Load<TLanes>(at, λ);
            doubt |= Doubt.Of(product, demand, TLanes.IsPlain);

            TLanes.Store(WidePaper.Peak(product, demand, TLanes.IsPlain, out var profit, out _, out _), orders, at);
            TLanes.Store(profit, profits, at);
        }

        return doubt;
    }

    [MethodImpl(Loop)]
    private static V EvaluateRows<TLanes>(in ProductColumns products, Column orders, in OutcomeColumns outcome, double optimism)
        where TLanes : ILanes
    {
        var (doubt, λ) = (V.Zero, Wide.Of(optimism));
        for (var next = 0; next < orders.Length && Start(next, orders.Length) is var at; next += Width)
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
