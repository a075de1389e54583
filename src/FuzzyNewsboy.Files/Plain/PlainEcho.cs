using System.Buffers;
using System.Runtime.CompilerServices;
using System.Text;
using FuzzyNewsboy.Files.Input;
using FuzzyNewsboy.Files.Output;

namespace FuzzyNewsboy.Files.Plain;

/// <summary>
/// A plain file's own cells in its plan. As in <see cref="InputEcho"/>, a line with quotes, accents or rarer marks is written
/// cell by cell, and any other is copied.
/// </summary>
internal sealed class PlainEcho(PlainCells cells, Layout layout)
{
    private static readonly SearchValues<byte> Unsafe = SearchValues.Create("\0\t\r\n;"u8);

    private readonly Field?[] fields = [.. layout.Keys.Select((_, column) => layout.FieldAt(column))];
    private char[] decoded = [];

    /// <summary>Requires that no text needs trimming or guarding, and that no name may mean something else.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Check()
    {
        for (var row = 0; row < cells.Count; row++)
        {
            if (InputEcho.IsPortable(cells.Line(row)))
            {
                CheckNames(cells[row, layout[Field.Product]], Field.Product);
                CheckNames(cells[row, layout[Field.Substitute]], Field.Substitute);
                continue;
            }

            for (var column = 0; column < fields.Length; column++)
            {
                if (fields[column] is not { IsNumeric: true })
                    CheckText(cells.Bytes(row, column), cells.IsQuoted(row, column), fields[column]);
            }
        }
    }

    /// <summary>The most bytes that <see cref="Write"/> may touch.</summary>
    public int RoomFor(int row) => cells.Line(row).Length + fields.Length * ShortestDecimal.Longest + ShortestDecimal.Room;

    /// <summary>Returns how many bytes it wrote.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Write(int row, Span<byte> into)
    {
        if (InputEcho.IsPortable(cells.Line(row)))
        {
            cells.LineBytes(row).CopyTo(into);
            return cells.Line(row).Length;
        }

        var at = 0;
        for (var column = 0; column < fields.Length; column++)
        {
            at += fields[column] is { IsNumeric: true } && NumberText.IsPlain(cells[row, column], out var number, out _)
                ? ShortestDecimal.Write(number, into[at..])
                : WriteText(cells.Bytes(row, column), into[at..]);
            into[at++] = (byte)',';
        }

        return at - 1;
    }

    private static int WriteText(ReadOnlySpan<byte> text, Span<byte> into)
    {
        var quotes = text.ContainsAny((byte)',', (byte)'"') ? 1 : 0;
        into[0] = into[text.Length + quotes] = (byte)'"';
        text.CopyTo(into[quotes..]);
        return text.Length + 2 * quotes;
    }

    private static void CheckNames(ReadOnlySpan<char> text, Field? field) =>
        PlainText.Require(
            field == Field.Product
                ? text is [not '#', ..] && !TotalsRows.MayBeLabel(text)
                : field != Field.Substitute || !CellText.MeansNothing(text)
        );

    private void CheckText(ReadOnlySpan<byte> bytes, bool isQuoted, Field? field)
    {
        PlainText.Require(!bytes.ContainsAny(Unsafe) && bytes.Count((byte)'"') == (isQuoted ? 2 * bytes.Count("\"\""u8) : 0));
        if (decoded.Length < bytes.Length)
            decoded = new char[2 * bytes.Length];

        var text = decoded.AsSpan(0, Encoding.UTF8.GetChars(bytes, decoded));
        PlainText.Require(
            text is not ['#' or '=' or '\'', ..] && Names.Trim(text).Length == text.Length && !FormulaGuard.IsNeeded(text)
        );
        CheckNames(text, field);
    }
}
