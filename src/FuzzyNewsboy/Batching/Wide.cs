using System.Numerics;
using System.Runtime.Intrinsics.X86;
using static System.Runtime.CompilerServices.Unsafe;
using V = System.Numerics.Vector<double>;
using Y = System.Runtime.Intrinsics.Vector256<double>;

namespace FuzzyNewsboy.Batching;

/// <summary>
/// A vector of rows, as the formulas see it. A test gives a mask, with every bit set where it holds. Results are cast, as each
/// constructor call would use up one of the locals that the compiler can keep in registers.
/// </summary>
internal readonly struct Wide(V rows)
    : IReal<Wide, Wide>, IAdditionOperators<Wide, Wide, Wide>, ISubtractionOperators<Wide, Wide, Wide>,
        IMultiplyOperators<Wide, Wide, Wide>, IDivisionOperators<Wide, Wide, Wide>, IComparisonOperators<Wide, Wide, Wide>
{
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    public readonly V Rows = rows;

    // Not in a browser, whose interpreter gets the cast wrong in a hot loop. The compiler folds this test at no cost.
    [MethodImpl(Inline)] public static Wide From(V rows) => X86Base.IsSupported ? BitCast<V, Wide>(rows) : new(rows);

    [MethodImpl(Inline)] public static Wide operator +(Wide x, Wide y) => From(x.Rows + y.Rows);
    [MethodImpl(Inline)] public static Wide operator -(Wide x, Wide y) => From(x.Rows - y.Rows);
    [MethodImpl(Inline)] public static Wide operator *(Wide x, Wide y) => From(x.Rows * y.Rows);
    [MethodImpl(Inline)] public static Wide operator /(Wide x, Wide y) => From(x.Rows / y.Rows);
    [MethodImpl(Inline)]
    public static Wide operator <=(Wide x, Wide y) => From(Vector.LessThanOrEqual<double>(x.Rows, y.Rows));
    [MethodImpl(Inline)]
    public static Wide operator >=(Wide x, Wide y) => From(Vector.GreaterThanOrEqual<double>(x.Rows, y.Rows));
    public static Wide operator <(Wide x, Wide y) => new(Vector.LessThan<double>(x.Rows, y.Rows));
    public static Wide operator >(Wide x, Wide y) => y < x;
    static Wide IEqualityOperators<Wide, Wide, Wide>.operator ==(Wide x, Wide y) => new((x <= y).Rows & (x >= y).Rows);
    static Wide IEqualityOperators<Wide, Wide, Wide>.operator !=(Wide x, Wide y) => new((x < y).Rows | (x > y).Rows);

    [MethodImpl(Inline)] public static Wide Of(double value) => From(new V(value));

    // NaN is checked for apart, so the processor's own min and max do.
#if NET9_0_OR_GREATER
    [MethodImpl(Inline)] public static Wide Min(Wide x, Wide y) => From(Vector.MinNative(x.Rows, y.Rows));
    [MethodImpl(Inline)] public static Wide Max(Wide x, Wide y) => From(Vector.MaxNative(x.Rows, y.Rows));
#else
    [MethodImpl(Inline)] public static Wide Min(Wide x, Wide y) => From(Vector.Min(x.Rows, y.Rows));
    [MethodImpl(Inline)] public static Wide Max(Wide x, Wide y) => From(Vector.Max(x.Rows, y.Rows));
#endif

    // For a test that is used twice, the portable form takes three instructions where AVX has one.
    [MethodImpl(Inline)]
    public static Wide If(Wide test, Wide then, Wide otherwise) =>
        Avx.IsSupported && V.Count == Y.Count
            ? BitCast<Y, Wide>(Avx.BlendVariable(BitCast<Wide, Y>(otherwise), BitCast<Wide, Y>(then), BitCast<Wide, Y>(test)))
            : From(Vector.ConditionalSelect(test.Rows, then.Rows, otherwise.Rows));
}
