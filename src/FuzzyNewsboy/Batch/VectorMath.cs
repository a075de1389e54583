using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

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

    // For a condition that is used twice, the portable form takes three instructions where AVX has one.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<double> If(Vector<long> condition, Vector<double> then, Vector<double> otherwise) =>
        Avx.IsSupported && Vector<double>.Count == Vector256<double>.Count
            ? Avx.BlendVariable(otherwise.AsVector256(), then.AsVector256(), condition.AsVector256().AsDouble()).AsVector()
            : Vector.ConditionalSelect(condition, then, otherwise);

    /// <summary>The value where the condition holds, and 0 elsewhere.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<double> Where(Vector<long> condition, Vector<double> value) => Vector.AsVectorDouble(condition) & value;

    /// <summary>Negative where x is above the limit, or is NaN.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<double> TooLarge(Vector<double> x) =>
        ~Vector.AsVectorDouble(Vector.LessThanOrEqual(x, new Vector<double>(Checks.Largest)));

    /// <summary>
    /// Rows are screened cheaply: everything that must not be negative is joined by bitwise or, and only the sign is
    /// looked at. That may doubt a valid row, such as one with a −0, so the scalar rules have the last word.
    /// </summary>
    public static bool IsAnyNegative(Vector<double> doubt) => Vector.LessThanAny(Vector.AsVectorInt64(doubt), Vector<long>.Zero);
}
