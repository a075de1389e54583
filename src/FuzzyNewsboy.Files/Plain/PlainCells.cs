using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Text;
using FuzzyNewsboy.Files.Input;

namespace FuzzyNewsboy.Files.Plain;

/// <summary>One part of a plain file at a time, split at commas and line ends. Rows must be as wide as the header.</summary>
internal sealed class PlainCells(PlainText text, int width)
{
    /// <summary>A character for each byte, so that any but ASCII stay recognisably foreign.</summary>
    private char[] letters = [];

    /// <summary>Where each cell starts, row after row, and then where one more would.</summary>
    private int[] starts = [];
    private int offset;

    public int FirstRow { get; private set; }

    public int Count { get; private set; }

    /// <summary>Whether any number read so far had a decimal point.</summary>
    public bool HasSeenPoint { get; private set; }

    /// <summary>A cell without the quotes around it. Those inside it stay doubled.</summary>
    public ReadOnlySpan<char> this[int row, int column]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get =>
            column == Table.Absent ? []
            : Whole(row, column) is var cell && cell is ['"', .. var inside, '"'] ? inside
            : cell;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Load(int part)
    {
        (offset, FirstRow, Count) = (text.Start(part), text.FirstRow(part), text.FirstRow(part + 1) - text.FirstRow(part));
        var bytes = text.Bytes.AsSpan(offset..text.Start(part + 1));
        if (letters.Length < bytes.Length + 2)
            (letters, starts) = (new char[2 * bytes.Length + 2], new int[2 * bytes.Length + 2]);
        Encoding.Latin1.GetChars(bytes, letters);

        var (found, cells, at, isQuoted) = (starts, 0, 0, false);
        var lastBlock = bytes.Contains((byte)'"') ? -1 : bytes.Length - Vector128<byte>.Count;
        for (; at <= lastBlock; at += Vector128<byte>.Count)
        {
            var some = Vector128.Create<byte>(bytes[at..]);
            var ends = Vector128.Equals(some, Vector128.Create((byte)',')) | Vector128.Equals(some, Vector128.Create((byte)'\n'));
            for (var bits = ends.ExtractMostSignificantBits(); bits != 0; bits &= bits - 1)
                found[++cells] = at + BitOperations.TrailingZeroCount(bits) + 1;
        }

        for (; at < bytes.Length; at++)
        {
            isQuoted ^= bytes[at] == '"';
            if (bytes[at] is (byte)',' or (byte)'\n' && !isQuoted)
                found[++cells] = at + 1;
        }

        if (bytes[^1] != '\n')
            (found[++cells], letters[bytes.Length]) = (bytes.Length + 1, '\n');
        PlainText.Require(cells == (long)Count * width);
        for (var row = 1; row <= Count; row++)
            PlainText.Require(letters[found[row * width] - 1] == '\n');
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<char> Line(int row) => Between(row * width, (row + 1) * width);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<byte> LineBytes(int row) => text.Bytes.AsSpan(offset + starts[row * width], Line(row).Length);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsQuoted(int row, int column) => Whole(row, column) is ['"', .., '"'];

    /// <summary>Where a cell lies in the whole text, without the quotes around it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Range Place(int row, int column)
    {
        var start = offset + starts[row * width + column] + (IsQuoted(row, column) ? 1 : 0);
        return start..(start + this[row, column].Length);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<byte> Bytes(int row, int column) => text.Bytes.AsSpan(Place(row, column));

    /// <summary>A column's numbers. An empty cell is 0, where that is allowed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void ReadNumbers(int column, Span<double> into, bool mayBeEmpty)
    {
        var hasAnyPoint = HasSeenPoint;
        for (var row = 0; row < Count; row++)
        {
            var cell = this[row, column];
            PlainText.Require(NumberText.IsPlain(cell, out var value, out var hasPoint) || (mayBeEmpty && cell.IsEmpty));
            (into[row], hasAnyPoint) = (value, hasAnyPoint | hasPoint);
        }

        HasSeenPoint = hasAnyPoint;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ReadOnlySpan<char> Whole(int row, int column) => Between(row * width + column, row * width + column + 1);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ReadOnlySpan<char> Between(int first, int next)
    {
        var (start, end) = (starts[first], starts[next] - 1);
        return letters.AsSpan(start, end - start - (end > start && letters[end - 1] == '\r' && letters[end] == '\n' ? 1 : 0));
    }
}
