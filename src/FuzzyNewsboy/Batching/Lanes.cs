using System.Numerics;
using System.Runtime.InteropServices;

namespace FuzzyNewsboy.Batching;

/// <summary>Moves one vector of rows to and from a column.</summary>
internal interface ILanes
{
    /// <summary>Whether all rows are triangles with no salvage or penalty, so that the compiler can drop those terms.</summary>
    static virtual bool IsPlain => false;

    static abstract Wide Load(ReadOnlySpan<double> column, int at);

    static abstract void Store(Wide values, Span<double> column, int at);
}

/// <summary>A whole vector of rows. The caller has checked that every column reaches that far.</summary>
internal readonly struct FullLanes : ILanes
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Wide Load(ReadOnlySpan<double> column, int at) =>
        Wide.From(Vector.LoadUnsafe(ref MemoryMarshal.GetReference(column), (nuint)at));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Store(Wide values, Span<double> column, int at) =>
        values.Rows.StoreUnsafe(ref MemoryMarshal.GetReference(column), (nuint)at);
}

/// <summary>A whole vector of the paper's own kind of product.</summary>
internal readonly struct PlainLanes : ILanes
{
    public static bool IsPlain => true;

    public static Wide Load(ReadOnlySpan<double> column, int at) => FullLanes.Load(column, at);

    public static void Store(Wide values, Span<double> column, int at) => FullLanes.Store(values, column, at);
}

/// <summary>Fewer rows than a vector holds, padded with zeros, which are a valid product.</summary>
internal readonly struct FewLanes : ILanes
{
    public static Wide Load(ReadOnlySpan<double> column, int at)
    {
        Span<double> padded = stackalloc double[Vector<double>.Count];
        column[at..].CopyTo(padded);
        return new(new(padded));
    }

    public static void Store(Wide values, Span<double> column, int at)
    {
        for (var row = at; row < column.Length; row++)
            column[row] = values.Rows[row - at];
    }
}
