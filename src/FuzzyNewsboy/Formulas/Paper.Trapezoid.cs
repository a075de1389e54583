namespace FuzzyNewsboy.Formulas;

internal static partial class Paper<T, TTest, TReal>
{
    /// <summary>A trapezoid at one optimism. Each end of its cut is uniform, so each figure mixes two uniform ones.</summary>
    internal readonly record struct Trapezoid(T Low, T CoreLow, T CoreHigh, T High, T Optimism) : IDemand<T>
    {
        /// <summary>D_L(α), the left end of the cut.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public T LeftEnd(T α) => TReal.If(α >= One, CoreLow, Low + α * (CoreLow - Low));

        /// <summary>D_R(α), the right end of the cut.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public T RightEnd(T α) => TReal.If(α >= One, CoreHigh, High + α * (CoreHigh - High));

        /// <summary>Equation (1).</summary>
        public T Membership(T x) => TReal.Min(Below(Low, CoreLow, x), Below(Zero - High, Zero - CoreHigh, Zero - x));

        public T RisingArea(T x) => Half * (x - Low) * Membership(x);

        public T FallingArea(T x) => Half * (High - x) * Membership(x);

        /// <summary>Equation (5), for the demand itself.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public T Mean() => Half * Mix(Low + CoreLow, CoreHigh + High);

        /// <summary>Φ(x), the credibility that the demand is at most x.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public T Phi(T x) => Mix(Below(Low, CoreLow, x), Below(CoreHigh, High, x));

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Mismatch<T> Meet(T stock)
        {
            var left = Uniform(Low, CoreLow, stock);
            var right = Uniform(CoreHigh, High, stock);
            return Fit(stock, Mean(), Mix(left.Leftover, right.Leftover), Mix(left.Shortage, right.Shortage));
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public T BestOrder(T under, T over) => TReal.If(under <= Zero, Zero, Proposition1(this, margin: under, c: over));

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private T Mix(T left, T right) => (One - Optimism) * left + Optimism * right;

        /// <summary>P(U ≤ x), for U uniform between two values, which may be equal.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static T Below(T from, T to, T x) => TReal.If(x >= to, One, TReal.If(x <= from, Zero, (x - from) / (to - from)));

        /// <summary>E(x − U)⁺ and E(U − x)⁺, for the same. A number that can branch takes a quicker form, proved equal.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static (T Leftover, T Shortage) Uniform(T from, T to, T x)
        {
            if (typeof(TTest) == typeof(bool))
            {
                return (x >= to) is true ? (Half * (to - from) + (x - to), Zero)
                    : (x <= from) is true ? (Zero, Half * (to - from) + (from - x))
                    : Within(from, to, x, (x - from) / (to - from));
            }

            var (leftover, shortage) = Within(from, to, TReal.Min(TReal.Max(x, from), to), Below(from, to, x));
            return (leftover + Plus(x - to), shortage + Plus(from - x));
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static (T, T) Within(T from, T to, T x, T below) => (Half * (x - from) * below, Half * (to - x) * (One - below));
    }
}
