using System.Numerics;
using System.Runtime.CompilerServices;
using static FuzzyNewsboy.VectorMath;

namespace FuzzyNewsboy;

/// <summary><see cref="Corners"/> for a vector of rows: the same operations in the same order, so the same bits.</summary>
internal readonly struct DemandVector(Vector<double> low, Vector<double> coreLow, Vector<double> coreHigh, Vector<double> high)
{
    public Vector<long> IsValid
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Between(Zero, low, coreLow) & Between(coreLow, coreHigh, high) & Vector.LessThanOrEqual(high, new Vector<double>(Checks.Largest));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static DemandVector Load<TLanes>(in DemandColumns columns, int at)
        where TLanes : ILanes =>
        new(TLanes.Load(columns.Low, at), TLanes.Load(columns.CoreLow, at), TLanes.Load(columns.CoreHigh, at), TLanes.Load(columns.High, at));

    /// <summary>For levels above 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<double> Quantile(Vector<double> level, Vector<double> optimism)
    {
        var rising = Vector.LessThanOrEqual(level, (One - optimism) * (1 + FuzzyNumber.LevelRounding));
        var share = If(rising, level, One - level) / If(rising, One - optimism, optimism);
        Vector<double> from = If(rising, low, high), to = If(rising, coreLow, coreHigh);
        return If(Vector.GreaterThanOrEqual(share, One), to, from + share * (to - from));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Fit Meet(Vector<double> stock, Vector<double> optimism)
    {
        var pessimism = One - optimism;
        Uniform left = new(low, coreLow, stock), right = new(coreHigh, high, stock);
        var leftover = pessimism * left.Leftover + optimism * right.Leftover;
        var shortage = pessimism * left.Shortage + optimism * right.Shortage;
        var mean = pessimism * (0.5 * (low + coreLow)) + optimism * (0.5 * (coreHigh + high));
        var sales = If(Vector.LessThanOrEqual(leftover, shortage), stock - leftover, mean - shortage);
        return new Fit(sales, leftover, shortage, pessimism * left.Below + optimism * right.Below);
    }

    /// <summary><see cref="PaperModel.Substituted"/> for a vector of links.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<double> Substituted(Vector<double> order, Vector<double> leftover, Vector<double> spill, Vector<double> optimism)
    {
        Uniform left = new(low, coreLow, order - spill), right = new(coreHigh, high, order - spill);
        return Min(Plus(leftover - ((One - optimism) * left.Leftover + optimism * right.Leftover)), spill);
    }

    internal readonly record struct Fit(Vector<double> Sales, Vector<double> Leftover, Vector<double> Shortage, Vector<double> Service);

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
