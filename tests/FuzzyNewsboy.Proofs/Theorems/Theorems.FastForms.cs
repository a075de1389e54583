using Branched = FuzzyNewsboy.Formulas.Paper<FuzzyNewsboy.Proofs.Branching, bool, FuzzyNewsboy.Proofs.Branching>;

namespace FuzzyNewsboy.Proofs;

// Each form that is kept for its speed equals the general one.
internal static partial class Theorems
{
    private static Paper.Trapezoid Triangle => D with { CoreHigh = D.CoreLow };

    public static Theorem The_branches_for_doubles_equal_the_general_forms
    {
        get
        {
            Term[] general = [.. Figures(D.Meet(Q)), D.BestOrder(Term.Named("under"), M.Over())];
            return new(IsValid(D) & IsValid(M), Each([.. Branched().Zip(general, (fast, plain) => new Step(fast == plain))]));
        }
    }

    public static Theorem The_batch_peak_equals_the_general_forms =>
        new(
            IsValid(D) & IsValid(Triangle) & IsValid(M),
            Each(PeakIsGeneral(M, D, isPlain: false), PeakIsGeneral(Plain, Triangle, isPlain: true))
        );

    public static Theorem The_batch_substitution_equals_the_general_form
    {
        get
        {
            var (best, d20, left) = (Peak(M, D, isPlain: false)[0], Paper.Threshold(Q, S), D.Meet(Q).Leftover);
            var (fast, below) = (Paper.SubstitutedWithin(D, Q, left, S), D.Meet(d20).Leftover);
            var subtracts = new Step((d20 <= D.High).Implies(fast == Term.Max(left - below, 0))).ForAny(left, d20);
            var equals = new Step((Q <= D.High).Implies(fast == Substituted(Q, S)), subtracts, IsWithinTheSpill(Q, S));
            return new(
                IsValid(D) & IsValid(M) & S >= 0 & IsWide(D.CoreLow - D.Low) & IsWide(D.High - D.CoreHigh),
                Each(equals.ForAny(fast, left, below), new Step(best <= D.High).ForAny(M.Under()))
            );

            static Claim IsWide(Term side) => Term.Narrowest > 0 & (side == 0 | side >= Term.Narrowest);
        }
    }

    private static Term[] Branched()
    {
        var demand = new Branched.Trapezoid(D.Low, D.CoreLow, D.CoreHigh, D.High, λ);
        return
        [
            Branching.OnEveryPath(() => demand.Meet(Q).Sales),
            Branching.OnEveryPath(() => demand.Meet(Q).Leftover),
            Branching.OnEveryPath(() => demand.Meet(Q).Shortage),
            Branching.OnEveryPath(() => demand.BestOrder(Term.Named("under"), M.Over())),
        ];
    }

    private static Term[] Peak(Paper.Money money, Paper.Trapezoid demand, bool isPlain) =>
        [Paper.Peak(money, demand, isPlain, out var profit, out var leftover, out var shortage), profit, leftover, shortage];

    private static Step PeakIsGeneral(Paper.Money money, Paper.Trapezoid demand, bool isPlain)
    {
        var peak = Peak(money, demand, isPlain);
        var (order, profit, leftover, shortage) = (peak[0], peak[1], peak[2], peak[3]);
        var fit = demand.Meet(order);
        Step left = leftover == fit.Leftover,
            balances = leftover - shortage == order - demand.Mean(),
            earns = profit == money.Profit(new(order - leftover, leftover, shortage));
        var rest = new Step(
            shortage == fit.Shortage & profit == money.Profit(fit),
            left,
            balances,
            earns,
            Conserves(demand, order)
        );
        return Each(order == demand.BestOrder(money.Under(), money.Over()), left, rest.ForAny([.. peak, .. Figures(fit)]));
    }
}
