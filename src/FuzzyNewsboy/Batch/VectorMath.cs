using System.Numerics;
using System.Runtime.CompilerServices;

namespace FuzzyNewsboy;

/// <summary>Vector operations on inputs that are checked for NaN elsewhere, so the processor's own min and max will do.</summary>
internal static class VectorMath
{
    public static Vector<double> Zero => Vector<double>.Zero;

    public static Vector<double> One => Vector<double>.One;

#if NET9_0_OR_GREATER
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<double> Min(Vector<double> x, Vector<double> y) => Vector.MinNative(x, y);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<double> Max(Vector<double> x, Vector<double> y) => Vector.MaxNative(x, y);
#else
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<double> Min(Vector<double> x, Vector<double> y) => Vector.Min(x, y);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<double> Max(Vector<double> x, Vector<double> y) => Vector.Max(x, y);
#endif

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<double> Plus(Vector<double> x) => Max(x, Zero);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<double> If(Vector<long> condition, Vector<double> then, Vector<double> otherwise) => Vector.ConditionalSelect(condition, then, otherwise);

    /// <summary>The value where the condition holds, and 0 elsewhere.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<double> Where(Vector<long> condition, Vector<double> value) => Vector.AsVectorDouble(condition) & value;

    /// <summary>Whether low ≤ x ≤ high, which NaN never is.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<long> Between(Vector<double> low, Vector<double> x, Vector<double> high) => Vector.LessThanOrEqual(low, x) & Vector.LessThanOrEqual(x, high);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<long> IsQuantity(Vector<double> x) => Between(Zero, x, new Vector<double>(Checks.Largest));
}
