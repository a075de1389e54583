using System.Numerics;
using Column = System.ReadOnlySpan<double>;
using V = System.Numerics.Vector<double>;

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
        var (rows, λ) = (pairs.Length, Wide.Of(optimism));
        Checks
            .That.Share(optimism)
            .Rows(premiumOrder, rows)
            .Rows(substituteOrder, rows)
            .Rows(profit, rows)
            .Apart(pairs.Overlaps(premiumOrder), nameof(premiumOrder))
            .Apart(pairs.Overlaps(substituteOrder) || substituteOrder.Overlaps(premiumOrder), nameof(substituteOrder))
            .Apart(pairs.Overlaps(profit) || profit.Overlaps(premiumOrder) || profit.Overlaps(substituteOrder), nameof(profit))
            .OrThrow();

        var isPlain = pairs.Premium.IsPlain && pairs.Substitute.IsPlain && pairs.SubstitutePrice.IsEmpty;
        var doubt =
            rows < Width ? PairRows<FewLanes>(pairs, premiumOrder, substituteOrder, profit, λ)
            : isPlain ? PairRows<PlainLanes>(pairs, premiumOrder, substituteOrder, profit, λ)
            : PairRows<FullLanes>(pairs, premiumOrder, substituteOrder, profit, λ);
        for (var row = 0; Doubt.IsRaised(doubt) && row < rows; row++)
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
        var rows = demand.Length;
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

        var doubt = rows < Width
            ? SubstituteRows<FewLanes>(demand, order, spill, substituted, Wide.Of(optimism))
            : SubstituteRows<FullLanes>(demand, order, spill, substituted, Wide.Of(optimism));
        for (var row = 0; Doubt.IsRaised(doubt) && row < rows; row++)
            demand.Check(row).NotNegative(order[row], nameof(order)).NotNegative(spill[row], nameof(spill)).At(row).OrThrow();
    }

    [MethodImpl(Loop)]
    private static V PairRows<TLanes>(in PairColumns pairs, Span<double> q1, Span<double> q2, Span<double> profits, in Wide λ)
        where TLanes : ILanes
    {
        var doubt = V.Zero;
        ProductColumns premiums = pairs.Premium,
            substitutes = pairs.Substitute;
        for (var next = 0; next < profits.Length && Start(next, profits.Length) is var at; next += Width)
        {
            var money = premiums.Load<TLanes>(at);
            var demand = premiums.Demand.Load<TLanes>(at, λ);
            var tau = TLanes.Load(pairs.Tau, at);
            doubt |= Doubt.Of(money, demand, TLanes.IsPlain) | tau.Rows | Doubt.Above(tau.Rows, 1);
            var order = WidePaper.Peak(money, demand, TLanes.IsPlain, out var first, out _, out var shortage);
            TLanes.Store(order, q1, at);
            var spill = tau * shortage;

            money = substitutes.Load<TLanes>(at);
            demand = substitutes.Demand.Load<TLanes>(at, λ);
            var price = TLanes.IsPlain || pairs.SubstitutePrice.IsEmpty ? money.Price : TLanes.Load(pairs.SubstitutePrice, at);
            doubt |= Doubt.Of(money, demand, TLanes.IsPlain);
            if (!TLanes.IsPlain)
                doubt |= (price.Rows - money.Salvage.Rows) | Doubt.Above(Vector.Abs(price.Rows));

            order = WidePaper.Peak(money, demand, TLanes.IsPlain, out var second, out var leftover, out _);
            var substituted = WidePaper.SubstitutedWithin(demand, order, leftover, spill);
            TLanes.Store(order, q2, at);
            TLanes.Store(money.WithSubstituted(first + second, price, substituted), profits, at);
        }

        return doubt;
    }

    [MethodImpl(Loop)]
    private static V SubstituteRows<TLanes>(in DemandColumns demands, Column orders, Column spills, Span<double> units, in Wide λ)
        where TLanes : ILanes
    {
        var doubt = V.Zero;
        for (var next = 0; next < orders.Length && Start(next, orders.Length) is var at; next += Width)
        {
            var demand = demands.Load<TLanes>(at, λ);
            var (order, spill) = (TLanes.Load(orders, at), TLanes.Load(spills, at));
            doubt |= Doubt.Of(demand, order.Rows + spill.Rows) | order.Rows | spill.Rows;
            TLanes.Store(WidePaper.Substituted(demand, order, demand.Meet(order).Leftover, spill), units, at);
        }

        return doubt;
    }
}
