using System.Numerics;

namespace FuzzyNewsboy.Formulas;

/// <summary>The closed forms, written once for any number. The proofs run this very code on symbolic terms.</summary>
internal static partial class Paper<T, TTest, TReal>
    where T : IAdditionOperators<T, T, T>, ISubtractionOperators<T, T, T>, IMultiplyOperators<T, T, T>,
        IDivisionOperators<T, T, T>, IComparisonOperators<T, T, TTest>
    where TReal : IReal<T, TTest>
{
    private static T Zero { [MethodImpl(MethodImplOptions.AggressiveInlining)] get => default!; }
    private static T Half { [MethodImpl(MethodImplOptions.AggressiveInlining)] get => TReal.Of(0.5); }
    private static T One { [MethodImpl(MethodImplOptions.AggressiveInlining)] get => TReal.Of(1); }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Plus(T x) => TReal.Max(x, Zero);

    /// <summary>Takes the sales from whichever identity subtracts less, so that neither cancels.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Mismatch<T> Fit(T stock, T mean, T leftover, T shortage) =>
        new(TReal.If(leftover <= shortage, stock - leftover, mean - shortage), leftover, shortage);

    /// <summary>
    /// Proposition 1: L(Q*) = 2(p − c)/p if 2c ≥ p, and R(Q*) = 2c/p otherwise. It takes p − c, above 0, to keep its digits.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Proposition1(in Trapezoid D, T margin, T c)
    {
        var (p, λ) = (margin + c, D.Optimism);
        if (typeof(TTest) == typeof(bool))
            return IsRising(margin, p, λ) is true ? D.LeftEnd(margin / ((One - λ) * p)) : D.RightEnd(c / (λ * p));
        return TReal.If(IsRising(margin, p, λ), D.LeftEnd(margin / ((One - λ) * p)), D.RightEnd(c / (λ * p)));
    }

    /// <summary>The paper's 2c ≥ p: whether Φ reaches (p − c)/p on the rising side.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TTest IsRising(T margin, T p, T λ) => margin <= p * ((One - λ) * TReal.Of(1 + TReal.Rounding));

    /// <summary>Equation (14): d₂₀, the demand above which the substitute sells out, for a spill of τ·ES₁.</summary>
    public static T Threshold(T order, T spill) => order - spill;

    /// <summary>U = EL₂(Q₂) − EL₂(d₂₀): (15) to (17) in one line. Its bounds take off nothing but rounding.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Substituted<TDemand>(TDemand demand, T order, T leftover, T spill)
        where TDemand : IDemand<T> =>
        TReal.Min(Plus(leftover - demand.Meet(Threshold(order, spill)).Leftover), spill);

    /// <summary>The percentage increase in expected profit, over a baseline above 0.</summary>
    public static T Piep(T profit, T baseline) => TReal.Of(100) * (profit - baseline) / baseline;

    /// <summary>Whether the substitute is worth stocking alone, has no penalty, and sells to the spill at its price.</summary>
    public static TTest HasJointForm(Money substitute, T bestAlone, T r) =>
        TReal.If(bestAlone <= Zero, One, substitute.Penalty + TReal.Max(r - substitute.Price, substitute.Price - r)) <= Zero;

    /// <summary>
    /// The best stocks of such a pair. The spill is a known number, so the substitute stocks it on top of its own best order.
    /// Each unit that the premium product falls short then earns τ(p₂ − c₂), as if its price were that much lower.
    /// </summary>
    public static (T, T) JointStocks<TDemand>(Money premium, TDemand demand, T τ, Money substitute, T bestAlone)
        where TDemand : IDemand<T>
    {
        var stock = demand.BestOrder(premium.Under() - τ * (substitute.Price - substitute.Cost), premium.Over());
        return (stock, bestAlone + τ * demand.Meet(stock).Shortage);
    }

    /// <summary>One product's c, p, s and g, and what they make of a demand.</summary>
    internal readonly record struct Money(T Cost, T Price, T Salvage, T Penalty)
    {
        /// <summary>p + g − c: what a unit too few loses.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public T Under() => Price + Penalty - Cost;

        /// <summary>c − s: what a unit too many loses.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public T Over() => Cost - Salvage;

        /// <summary>(6) and (7) in one line: p·sales + s·EL − g·ES − c·Q, grouped so that thin margins lose no digits.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public T Profit(Mismatch<T> fit) => (Price - Cost) * fit.Sales - Over() * fit.Leftover - Penalty * fit.Shortage;

        /// <summary>A profit plus that of units sold at the price r, which would have been salvaged.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public T WithSubstituted(T profit, T r, T units) => profit + (r - Salvage) * units;
    }
}
