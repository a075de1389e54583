namespace FuzzyNewsboy.Formulas;

internal static partial class Paper<T, TTest, TReal>
{
    /// <summary>
    /// Q* with what it brings, for the batch path, and proved equal to the general forms. There Φ is the critical ratio, so the
    /// smaller tail of the demand is one triangle of known height, and one division does. A plain product is a triangle with no
    /// salvage or penalty. Out parameters stay in registers, where a struct of four vectors goes through the stack.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Peak(in Money money, in Trapezoid D, bool isPlain, out T profit, out T leftover, out T shortage)
    {
        T under = isPlain ? money.Price - money.Cost : money.Under(),
            over = isPlain ? money.Cost : money.Over(),
            mean = D.Mean(),
            stake = under + over,
            λ = D.Optimism,
            zero = Zero,
            one = One;
        TTest rising = IsRising(under, stake, λ),
            paysNothing = under <= zero;
        T foot = TReal.If(rising, D.Low, D.High),
            core = isPlain ? D.CoreLow : TReal.If(rising, D.CoreLow, D.CoreHigh),
            weight = TReal.If(rising, one - λ, λ),
            share = TReal.If(rising, under, over) / (weight * stake),
            step = share * (core - foot),
            order = TReal.If(paysNothing, zero, TReal.If(share >= one, core, foot + step)),
            halfStep = Half * step;

        // The mean demand within that tail, and the tail's area: EL on the rising side, and −ES on the falling side.
        var tailMean = TReal.If(paysNothing, zero, foot + halfStep);
        var area = TReal.If(paysNothing, zero, share * weight * halfStep);
        profit = TReal.If(
            rising,
            isPlain ? under * tailMean : under * tailMean - money.Penalty * mean,
            (isPlain ? money.Price : money.Price - money.Salvage) * mean - over * tailMean
        );
        leftover = TReal.If(rising, area, order - mean - area);
        shortage = TReal.If(rising, mean - order + area, zero - area);
        return order;
    }

    /// <summary>U at an order that is not above the support, and proved equal. Its divisions do not wait for the spill.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T SubstitutedWithin(in Trapezoid D, T order, T leftover, T spill)
    {
        T pessimism = One - D.Optimism,
            d20 = Threshold(order, spill),
            narrowest = TReal.Of(1e-300),
            risingBend = pessimism / TReal.Max(D.CoreLow - D.Low, narrowest),
            fallingBend = D.Optimism / TReal.Max(D.High - D.CoreHigh, narrowest),
            rising = Plus(TReal.Min(d20, D.CoreLow) - D.Low),
            falling = Plus(d20 - D.CoreHigh),
            left = Half * (risingBend * rising * rising + fallingBend * falling * falling) + pessimism * Plus(d20 - D.CoreLow);
        return Plus(leftover - left);
    }
}
