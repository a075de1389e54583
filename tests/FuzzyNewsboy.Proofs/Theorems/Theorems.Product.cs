namespace FuzzyNewsboy.Proofs;

// One product: equations (6) and (7), and Proposition 1.
internal static partial class Theorems
{
    public static Theorem The_one_line_profit_is_revenue_less_costs
    {
        get
        {
            var fit = D.Meet(Q);
            var plainly = M.Price * fit.Sales + M.Salvage * fit.Leftover - M.Penalty * fit.Shortage - M.Cost * Q;
            return new(IsValid(D), new Step(M.Profit(fit) == plainly, Conserves(D, Q)).ForAny(Figures(fit)));
        }
    }

    public static Theorem Equations_6_and_7_equal_the_one_line_profit
    {
        get
        {
            var (printed, profit) = (new Paper.Printed(D, M.Price, M.Cost, Q), Plain.Profit(D.Meet(Q)));
            return new(
                IsValid(D),
                Each(
                    (Q <= D.CoreLow).Implies(printed.Equation6() == profit),
                    (Q >= D.CoreLow).Implies(printed.Equation7() == profit),
                    printed.Alone() == profit
                )
            );
        }
    }

    public static Theorem No_order_beats_Q_star
    {
        get
        {
            var best = D.BestOrder(M.Under(), M.Over());
            Mismatch<Term> fit = D.Meet(Q),
                peak = D.Meet(best);
            var isBest = new Step(
                M.Profit(fit) <= M.Profit(peak),
                IsBest(D, M.Under(), M.Over(), Q),
                Conserves(D, Q),
                Conserves(D, best)
            );
            return new(
                IsValid(D) & IsValid(M) & Q >= 0,
                Each(IsAnOrder(D, M.Under(), M.Over()), isBest.ForAny([.. Figures(fit), .. Figures(peak), best, D.Mean()]))
            );
        }
    }

    public static Theorem Q_star_is_as_Proposition_1_prints_it
    {
        get
        {
            var (p, c, demand) = (M.Price, M.Cost, D with { Optimism = 0.5 });
            var best = demand.BestOrder(Plain.Under(), Plain.Over());
            var (isLeft, isRight) = (best.IsBetween(D.Low, D.CoreLow), best.IsBetween(D.CoreHigh, D.High));
            return new(
                IsValid(D) & IsValid(Plain),
                Each(
                    (p <= c).Implies(best == 0),
                    (p > c & 2 * c >= p).Implies(isLeft & (D.Low < D.CoreLow).Implies(D.Membership(best) * p == 2 * (p - c))),
                    (2 * c < p).Implies(isRight & (D.CoreHigh < D.High).Implies(D.Membership(best) * p == 2 * c))
                )
            );
        }
    }

    private static Step IsAnOrder(Paper.Trapezoid demand, Term under, Term over)
    {
        var isOrder = new Step((over >= 0).Implies(demand.BestOrder(under, over) >= 0)).ForAny(under, over);
        return new Step(demand.BestOrder(under, over) >= 0, isOrder, over >= 0).ForAny(demand.BestOrder(under, over), over);
    }

    /// <summary>
    /// No stock earns more than Q*, if each sale earns <paramref name="under"/> and each leftover loses <paramref name="over"/>.
    /// Where a sale pays, not even a negative stock does. The critical ratio is the slope of a tangent to the leftover at Q*.
    /// </summary>
    private static Step IsBest(Paper.Trapezoid demand, Term under, Term over, Term x)
    {
        var (best, ratio) = (demand.BestOrder(under, over), under / (under + over));
        Term left = demand.Meet(x).Leftover,
            bestLeft = demand.Meet(best).Leftover;
        var pays = over >= 0 & under > 0;
        var share = new Step(pays.Implies(ratio > 0 & ratio <= 1 & ratio * (under + over) == under)).ForAny(under, over);
        var (α, β) = (ratio / (1 - λ), (1 - ratio) / λ);
        var tangent = Each(
            OnSide(ratio <= 1 - λ, α, demand.LeftEnd(α), slope: (1 - λ) * α),
            OnSide(ratio > 1 - λ, β, demand.RightEnd(β), slope: 1 - λ * β)
        );
        var nothing = new Step((under <= 0).Implies(best == 0 & bestLeft == 0)).ForAny(under, over);
        var bounds = new Step(left >= 0 & (x >= 0).Implies(left <= x)).ForAny(x);
        var earnsNoMore = under * (x - left) - over * left <= under * (best - bestLeft) - over * bestLeft;
        return new Step((over >= 0 & (under > 0 | x >= 0)).Implies(earnsNoMore), tangent, share, nothing, bounds).ForAny(
            x,
            best,
            left,
            bestLeft,
            ratio,
            under,
            over
        );

        // Φ may jump at Q*, so the slope is taken from the level of the cut that ends there.
        Step OnSide(Claim side, Term level, Term end, Term slope)
        {
            var endLeft = demand.Meet(end).Leftover;
            var isAtEnd = new Step((pays & side).Implies(best == end & slope == ratio & level.IsBetween(0, 1))).ForAny(
                under,
                over
            );
            var isSame = new Step((best == end).Implies(bestLeft == endLeft)).ForAny(best, end);
            var isAbove = new Step(level.IsBetween(0, 1).Implies(left >= endLeft + slope * (x - end))).ForAny(x, level);
            return new Step((pays & side).Implies(left >= bestLeft + ratio * (x - best)), isAtEnd, isSame, isAbove).ForAny(
                x,
                best,
                end,
                left,
                bestLeft,
                endLeft,
                level,
                slope,
                ratio,
                under,
                over
            );
        }
    }
}
