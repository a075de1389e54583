namespace FuzzyNewsboy.Proofs;

// The paper's model of substitution: equations (14) to (17), Proposition 3, and the joint closed form.
internal static partial class Theorems
{
    private static readonly Term r = Term.Named("r");

    /// <summary>The paper's own substitute, with the spill.</summary>
    public static Term ProfitWithSpill => Plain.WithSubstituted(Plain.Profit(D.Meet(Q)), M.Price, Substituted(Q, S));

    public static (Term, Term) JointStocks => Paper.JointStocks(M1, D1, τ, M, D.BestOrder(M.Under(), M.Over()));

    public static Theorem Equations_15_to_17_equal_the_one_line_form
    {
        get
        {
            var (printed, d20) = (new Paper.Printed(D, M.Price, M.Cost, Q), Paper.Threshold(Q, S));
            var (fit, below, units) = (D.Meet(Q), D.Meet(d20).Leftover, Substituted(Q, S));
            var reduced = (M.Price - M.Cost) * Q - M.Price * below;
            var reduces = new Step(ProfitWithSpill == reduced, Conserves(D, Q), IsUnclamped(Q, S)).ForAny([
                .. Figures(fit),
                below,
                units,
            ]);
            return new(
                IsValid(D) & S >= 0,
                Each(
                    Equal(d20 <= D.Low, printed.Equation15()),
                    Equal(d20.IsBetween(D.Low, D.CoreLow), printed.Equation16(S)),
                    Equal(d20 >= D.CoreLow, printed.Equation17(S)),
                    Equal(Claim.True, printed.WithSpill(S))
                )
            );

            Step Equal(Claim inItsCase, Term profit) =>
                new Step(inItsCase.Implies(profit == ProfitWithSpill), reduces, inItsCase.Implies(profit == reduced)).ForAny(
                    profit,
                    ProfitWithSpill,
                    reduced
                );
        }
    }

    public static Theorem The_cases_meet_at_their_boundaries
    {
        get
        {
            var (printed, d20) = (new Paper.Printed(D, M.Price, M.Cost, Q), Paper.Threshold(Q, S));
            return new(
                IsValid(D),
                Each(
                    (Q == D.CoreLow).Implies(printed.Equation6() == printed.Equation7()),
                    (d20 == D.Low).Implies(printed.Equation15() == printed.Equation16(S)),
                    (d20 == D.CoreLow).Implies(printed.Equation16(S) == printed.Equation17(S))
                )
            );
        }
    }

    /// <summary>The code also clamps U, so the claim is made of the difference before that.</summary>
    public static Theorem Substituted_units_lie_between_zero_and_the_spill =>
        new(IsValid(D) & S >= 0, Each(IsUnclamped(Q, S), IsWithinTheSpill(Q, S), Paper.Threshold(Q, S) + S == Q));

    public static Theorem Substituted_units_never_fall_as_tau_rises
    {
        get
        {
            var (higher, shortage) = (Term.Named("higherTau"), D1.Meet(Q1).Shortage);
            var (less, more) = (τ * shortage, higher * shortage);
            Term lessLeft = D.Meet(Paper.Threshold(Q, less)).Leftover,
                moreLeft = D.Meet(Paper.Threshold(Q, more)).Leftover;
            var spills = new Step(less.IsBetween(0, more), shortage >= 0).ForAny(shortage);
            var leftovers = new Step((Paper.Threshold(Q, more) <= Paper.Threshold(Q, less)).Implies(moreLeft <= lessLeft)).ForAny(
                Paper.Threshold(Q, less),
                Paper.Threshold(Q, more)
            );
            return new(
                IsValid(D) & IsValid(D1) & τ.IsBetween(0, higher) & higher <= 1,
                new Step(Substituted(Q, less) <= Substituted(Q, more), spills, leftovers).ForAny(
                    less,
                    more,
                    lessLeft,
                    moreLeft,
                    D.Meet(Q).Leftover
                )
            );
        }
    }

    public static Theorem PIEP_is_never_negative
    {
        get
        {
            var (baseline, shortage) = (Baseline(Q1, Q), D1.Meet(Q1).Shortage);
            var (units, total) = (Substituted(Q, τ * shortage), Total(Q1, Q));
            var piep = Paper.Piep(total, baseline);
            var sells = new Step(units >= 0, shortage >= 0).ForAny(
                shortage,
                D.Meet(Q).Leftover,
                D.Meet(Paper.Threshold(Q, τ * shortage)).Leftover
            );
            return new(
                IsValidPair & baseline > 0,
                new Step(piep >= 0 & baseline * (100 + piep) == 100 * total, sells).ForAny(baseline, units)
            );
        }
    }

    public static Theorem At_tau_zero_the_products_are_independent =>
        new(
            IsValidPair & τ == 0,
            new Step(Total(Q1, Q) == Baseline(Q1, Q), Substituted(Q, τ * D1.Meet(Q1).Shortage) == 0).ForAny(
                Baseline(Q1, Q),
                Substituted(Q, τ * D1.Meet(Q1).Shortage)
            )
        );

    /// <summary>The total parts into a term in Q₁ and one in d₂₀, and Proposition 1 gives the best of each.</summary>
    public static Theorem The_joint_closed_form_is_optimal
    {
        get
        {
            var alone = D.BestOrder(M.Under(), M.Over());
            var (first, second) = JointStocks;
            var (lowered, applies) = (M1.Under() - τ * (M.Price - M.Cost), Paper.HasJointForm(M, alone, r));
            var pays = new Step(M.Under() > 0 & M.Penalty == 0 & r == M.Price, (M.Under() <= 0).Implies(alone == 0)).ForAny(
                alone
            );
            var (any, best) = (Parts(Q1, Q), Parts(first, second));
            var atPeak = new Step(best.Threshold == alone).ForAny(alone, D1.Meet(first).Shortage);
            var same = new Step(best.Left == D.Meet(alone).Leftover, atPeak).ForAny(best.Threshold, alone);
            Term[] figures =
            [
                Total(Q1, Q),
                Total(first, second),
                first,
                alone,
                any.Threshold,
                best.Threshold,
                any.Left,
                best.Left,
                D.Meet(alone).Leftover,
                D1.Meet(Q1).Leftover,
                D1.Meet(first).Leftover,
                D1.Mean(),
                lowered,
            ];
            Step[] lemmas =
            [
                any.Sum,
                best.Sum,
                pays,
                atPeak,
                same,
                IsBest(D1, lowered, M1.Over(), Q1),
                IsBest(D, M.Under(), M.Over(), any.Threshold),
            ];
            var areOrders = new Step(
                first >= 0 & second >= 0,
                IsAnOrder(D1, lowered, M1.Over()),
                IsAnOrder(D, M.Under(), M.Over()),
                new Step(D1.Meet(first).Shortage >= 0).ForAny(first)
            ).ForAny(first, alone, D1.Meet(first).Shortage);
            var isBest = new Step(Total(Q1, Q) <= Total(first, second), lemmas).ForAny(figures);
            return new(IsValidPair & applies, Each(areOrders, isBest));

            (Step Sum, Term Threshold, Term Left) Parts(Term premium, Term substitute)
            {
                Mismatch<Term> one = D1.Meet(premium),
                    two = D.Meet(substitute);
                var spill = τ * one.Shortage;
                var (d20, units) = (Paper.Threshold(substitute, spill), Substituted(substitute, spill));
                var left = D.Meet(d20).Leftover;
                var sum =
                    (lowered * (premium - one.Leftover) - M1.Over() * one.Leftover)
                    + (M.Under() * (d20 - left) - M.Over() * left)
                    + (τ * (M.Price - M.Cost) - M1.Penalty) * D1.Mean();
                var isShort = new Step(one.Shortage >= 0).ForAny(premium);
                Step[] facts = [pays, isShort, Conserves(D1, premium), Conserves(D, substitute), IsUnclamped(substitute, spill)];
                Term[] hidden = [.. Figures(one), .. Figures(two), left, units, premium, substitute, alone, D1.Mean(), D.Mean()];
                return (new Step(Total(premium, substitute) == sum, facts).ForAny(hidden), d20, left);
            }
        }
    }

    private static Claim IsValidPair =>
        IsValid(D) & IsValid(D1) & IsValid(M) & IsValid(M1) & τ.IsBetween(0, 1) & r >= M.Salvage & Q >= 0 & Q1 >= 0;

    private static Term Substituted(Term order, Term spill) => Paper.Substituted(D, order, D.Meet(order).Leftover, spill);

    private static Term Baseline(Term premium, Term substitute) => M1.Profit(D1.Meet(premium)) + M.Profit(D.Meet(substitute));

    /// <summary>Equation (3), put together as <see cref="Pair.Evaluate"/> does.</summary>
    private static Term Total(Term premium, Term substitute) =>
        M.WithSubstituted(Baseline(premium, substitute), r, Substituted(substitute, τ * D1.Meet(premium).Shortage));

    private static Step IsWithinTheSpill(Term order, Term spill)
    {
        var d20 = Paper.Threshold(order, spill);
        var rise = D.Meet(order).Leftover - D.Meet(d20).Leftover;
        return new Step((d20 <= order).Implies(rise.IsBetween(0, order - d20))).ForAny(order, d20);
    }

    private static Step IsUnclamped(Term order, Term spill)
    {
        Term left = D.Meet(order).Leftover,
            below = D.Meet(Paper.Threshold(order, spill)).Leftover;
        return new Step((spill >= 0).Implies(Substituted(order, spill) == left - below), IsWithinTheSpill(order, spill)).ForAny(
            left,
            below,
            order,
            spill
        );
    }
}
