using System.Buffers;
using System.Runtime.CompilerServices;
using System.Text;

namespace FuzzyNewsboy.Files.Output;

/// <summary>Writes RFC 4180 text in UTF-8, with LF line ends.</summary>
internal sealed class CsvWriter(Stream stream) : ICellWriter
{
    private const int BlockBytes = 1 << 18;

    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",\"\r\n;\t\0");

    private byte[] buffer = [];
    private int length;
    private bool isInRow;

    public static void Write(Grid grid, Stream stream)
    {
        var writer = new CsvWriter(stream);
        foreach (var column in grid.Columns)
            writer.Text(column.Name);
        writer.EndRow();
        if (grid.WriteCsvRows is null)
            grid.WriteRows(writer);
        writer.Flush();
        grid.WriteCsvRows?.Invoke(stream);
    }

    public void Text(ReadOnlySpan<char> text)
    {
        var startsRow = !isInRow;
        Separate();
        if (text.IsEmpty)
            return;

        if (FormulaGuard.IsNeeded(text))
            text = $"'{text}";

        // Many readers take a line that starts with # for a comment.
        if (text.ContainsAny(NeedQuotes) || (startsRow && text[0] == '#'))
            text = $"\"{text.ToString().Replace("\"", "\"\"", StringComparison.Ordinal)}\"";
        Put(text);
    }

    public void Number(double? value)
    {
        if (value is { } number)
            Number(number);
        else
            Separate();
    }

    public void Number(double value)
    {
        var into = Room(1 + ShortestDecimal.Room);
        var comma = isInRow ? 1 : 0;
        into[0] = (byte)',';
        length += comma + ShortestDecimal.Write(value, into[comma..]);
        isInRow = true;
    }

    public bool TryCopy(ReadOnlySpan<char> cells)
    {
        Separate();
        Put(cells);
        return true;
    }

    public void Flag(bool value) => Text(value ? "true" : "false");

    public void EndRow()
    {
        Put((byte)'\n');
        isInRow = false;
        if (length >= BlockBytes)
            Flush();
    }

    private void Flush()
    {
        stream.Write(buffer, 0, length);
        length = 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Separate()
    {
        if (isInRow)
            Put((byte)',');
        isInRow = true;
    }

    private void Put(ReadOnlySpan<char> text) => length += Encoding.UTF8.GetBytes(text, Room(3 * text.Length));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Put(byte mark)
    {
        Room(1)[0] = mark;
        length++;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<byte> Room(int bytes)
    {
        if (buffer.Length - length < bytes)
            Array.Resize(ref buffer, 2 * (length + bytes));
        return buffer.AsSpan(length);
    }
}
