namespace FuzzyNewsboy.Proofs;

// A trapezoid, and how a stock meets it.
internal static partial class Theorems
{
    public static Theorem Cuts_are_the_level_sets_of_equation_1
    {
        get
        {
            var α = Term.Named("alpha");
            return new(IsValid(D) & α > 0 & α <= 1, (D.Membership(Q) >= α).IfAndOnlyIf(Q.IsBetween(D.LeftEnd(α), D.RightEnd(α))));
        }
    }

    public static Theorem Phi_is_the_credibility =>
        new(
            IsValid(D),
            Each(
                (Q < D.CoreLow).Implies(D.Phi(Q) == (1 - λ) * D.Membership(Q)),
                (D.CoreLow <= Q & Q < D.CoreHigh).Implies(D.Phi(Q) == 1 - λ),
                (D.CoreHigh <= Q & Q < D.High).Implies(D.Phi(Q) == 1 - λ * D.Membership(Q)),
                (D.High <= Q).Implies(D.Phi(Q) == 1)
            )
        );

    /// <summary>A function with Φ as a tangent's slope everywhere, and 0 at the foot, is the integral of Φ.</summary>
    public static Theorem The_leftover_is_the_integral_of_Phi =>
        new(IsValid(D), Each(D.Meet(D.Low).Leftover == 0, LiesAboveItsTangent(D, Q, at: Q1, D.Phi(Q1))));

    public static Theorem The_areas_under_the_sides_are_the_leftover_and_the_shortage =>
        new(
            IsValid(D),
            Each(
                Q.IsBetween(D.Low, D.CoreLow).Implies((1 - λ) * D.RisingArea(Q) == D.Meet(Q).Leftover),
                Q.IsBetween(D.CoreHigh, D.High).Implies(λ * D.FallingArea(Q) == D.Meet(Q).Shortage)
            )
        );

    public static Theorem Units_are_conserved => new(IsValid(D), Conserves(D, Q));

    public static Theorem Sales_leftover_and_shortage_are_never_negative
    {
        get
        {
            var fit = D.Meet(Q);
            var sales = new Step(fit.Sales >= 0, Conserves(D, Q), fit.Leftover <= Q).ForAny(Figures(fit));
            return new(IsValid(D) & Q >= 0, Each(sales, fit.Leftover >= 0, fit.Shortage >= 0));
        }
    }

    public static Theorem No_division_by_zero_reaches_a_result
    {
        get
        {
            var (printed, fit) = (new Paper.Printed(D, M.Price, M.Cost, Q), D.Meet(Q));
            Term[] results =
            [
                D.Membership(Q),
                D.Phi(Q),
                M.Profit(fit),
                printed.Alone(),
                printed.WithSpill(S),
                Paper.Substituted(D, Q, fit.Leftover, S),
                Paper.SubstitutedWithin(D, Q, fit.Leftover, S),
                // The joint form asks for Q* at a lowered price, so a unit too few may lose any amount, or gain it.
                D.BestOrder(Term.Named("under"), M.Over()),
                .. Peak(M, D, isPlain: false),
                .. Peak(Plain, Triangle, isPlain: true),
                .. Branched(),
            ];
            return new(
                IsValid(D) & IsValid(M) & Term.Narrowest > 0,
                Each([.. results.Select(result => new Step(Claim.AreDefined(result)))])
            );
        }
    }

    private static Step Conserves(Paper.Trapezoid demand, Term stock)
    {
        var (sales, leftover, shortage) = demand.Meet(stock);
        var balance = new Step(leftover - shortage == stock - demand.Mean()).ForAny(stock);
        return new Step(sales + leftover == stock & sales + shortage == demand.Mean(), balance).ForAny(leftover, shortage, stock);
    }

    private static Step LiesAboveItsTangent(Paper.Trapezoid demand, Term x, Term at, Term slope) =>
        new Step(demand.Meet(x).Leftover >= demand.Meet(at).Leftover + slope * (x - at)).ForAny(x, at);
}
