using System.Numerics;
using System.Runtime.CompilerServices;
using static FuzzyNewsboy.VectorMath;

namespace FuzzyNewsboy;

/// <summary><see cref="Corners"/> for a vector of rows: the same operations in the same order, so the same bits.</summary>
internal readonly record struct DemandVector(
    Vector<double> Low,
    Vector<double> CoreLow,
    Vector<double> CoreHigh,
    Vector<double> High
)
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static DemandVector Load<TLanes>(in DemandColumns columns, int at)
        where TLanes : ILanes
    {
        var coreLow = TLanes.Load(columns.CoreLow, at);
        return new(
            TLanes.Load(columns.Low, at),
            coreLow,
            TLanes.IsPlain ? coreLow : TLanes.Load(columns.CoreHigh, at),
            TLanes.Load(columns.High, at)
        );
    }

    /// <summary>
    /// Negative for any row that may break a rule, or whose other figures have too large a sum; see
    /// <see cref="IsAnyNegative"/>.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<double> Doubt<TLanes>(Vector<double> others)
        where TLanes : ILanes
    {
        var doubt = Low | (CoreLow - Low) | (High - CoreHigh) | TooLarge(others + (Low + CoreLow) + (CoreHigh + High));
        return TLanes.IsPlain ? doubt : doubt | (CoreHigh - CoreLow);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<double> Mean(in Weights weights) =>
        weights.HalfPessimism * (Low + CoreLow) + weights.HalfOptimism * (CoreHigh + High);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Fit Meet(Vector<double> stock, in Weights weights)
    {
        Uniform left = new(Low, CoreLow, stock),
            right = new(CoreHigh, High, stock);
        var leftover = weights.Pessimism * left.Leftover + weights.Optimism * right.Leftover;
        var shortage = weights.Pessimism * left.Shortage + weights.Optimism * right.Shortage;
        var sales = If(Vector.LessThanOrEqual(leftover, shortage), stock - leftover, Mean(weights) - shortage);
        return new Fit(sales, leftover, shortage, weights.Pessimism * left.Below + weights.Optimism * right.Below);
    }

    /// <summary>
    /// The expected leftover of a stock that is not above the support, to within rounding. Its divisions do not wait
    /// for the stock, which in a pair is the last thing known.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<double> LeftoverWithin(Vector<double> stock, in Weights weights)
    {
        var narrowest = new Vector<double>(1e-300);
        Vector<double> risingBend = weights.HalfPessimism / Max(CoreLow - Low, narrowest),
            fallingBend = weights.HalfOptimism / Max(High - CoreHigh, narrowest);
        Vector<double> rising = Plus(Min(stock, CoreLow) - Low),
            falling = Plus(stock - CoreHigh);
        return risingBend * rising * rising + (weights.Pessimism * Plus(stock - CoreLow) + fallingBend * falling * falling);
    }

    internal readonly record struct Fit(
        Vector<double> Sales,
        Vector<double> Leftover,
        Vector<double> Shortage,
        Vector<double> Service
    );

    private readonly struct Uniform
    {
        public readonly Vector<double> Below;
        public readonly Vector<double> Leftover;
        public readonly Vector<double> Shortage;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Uniform(Vector<double> from, Vector<double> to, Vector<double> x)
        {
            var inside = Min(Max(x, from), to);

            // A vertical side gives 0/0, which the two masks discard.
            Below = If(Vector.GreaterThanOrEqual(x, to), One, Where(Vector.GreaterThan(x, from), (inside - from) / (to - from)));
            Leftover = 0.5 * (inside - from) * Below + Plus(x - to);
            Shortage = 0.5 * (to - inside) * (One - Below) + Plus(from - x);
        }
    }
}
