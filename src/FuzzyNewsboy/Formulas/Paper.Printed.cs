namespace FuzzyNewsboy.Formulas;

internal static partial class Paper<T, TTest, TReal>
{
    /// <summary>
    /// The paper's expected profits as it prints them, at a price p, a cost c and an order Q. Its 0.5 is 1 − λ on the left ends
    /// of the cuts, and λ on the right ends.
    /// </summary>
    internal readonly struct Printed(IDemand<T> D, T p, T c, T Q)
    {
        private readonly T λ = D.Optimism;

        /// <summary>The profit with no substitution.</summary>
        public T Alone() => TReal.If(Q <= D.CoreLow, Equation6(), Equation7());

        public T Equation6() => p * (One - λ) * LeftUpTo(Q) + p * Q * (One - (One - λ) * μ(Q)) - c * Q;

        public T Equation7() => p * (One - λ) * LeftUpTo(D.CoreLow) + p * λ * RightFrom(Q) + λ * p * Q * μ(Q) - c * Q;

        /// <summary>The substitute's profit, with a spill of τ·ES₁.</summary>
        public T WithSpill(T spill) => ByCase(spill, Equation15(), Equation16(spill), Equation17(spill));

        /// <summary>The value for the case of d₂₀: below the demand, on its rising side, or beyond.</summary>
        public T ByCase(T spill, T sellsOut, T rising, T falling) =>
            TReal.If(Threshold(Q, spill) <= D.Low, sellsOut, TReal.If(Threshold(Q, spill) <= D.CoreLow, rising, falling));

        public T Equation15() => (p - c) * Q;

        public T Equation16(T spill)
        {
            var (d20, L) = (Threshold(Q, spill), μ(Threshold(Q, spill)));
            return p * (One - λ) * LeftUpTo(d20) + (One - λ) * p * L * spill + (One - (One - λ) * L) * p * Q - c * Q;
        }

        /// <summary>Corrected: the paper prints an extra 0.5 on the spill's term.</summary>
        public T Equation17(T spill)
        {
            var (d20, R) = (Threshold(Q, spill), μ(Threshold(Q, spill)));
            var ends = p * (One - λ) * LeftUpTo(D.CoreLow) + p * λ * RightFrom(d20);
            return ends + p * (One - λ * R) * spill + λ * R * p * Q - c * Q;
        }

        private T μ(T x) => D.Membership(x);

        /// <summary>∫ D_L(α) dα from 0 to L(x).</summary>
        private T LeftUpTo(T x) => TReal.Min(x, D.CoreLow) * μ(x) - D.RisingArea(TReal.Min(x, D.CoreLow));

        /// <summary>∫ D_R(α) dα from R(x) to 1.</summary>
        private T RightFrom(T x) => RightUpTo(D.CoreHigh) - RightUpTo(TReal.Max(x, D.CoreHigh));

        private T RightUpTo(T x) => x * μ(x) + D.FallingArea(x);
    }
}
