using System.Buffers;
using System.Text;

namespace FuzzyNewsboy.Files.Output;

/// <summary>Writes RFC 4180 text in UTF-8, with LF line ends. A grid in parts is spelt on every core.</summary>
/// <param name="overflow">Takes the text as it mounts up; null to hold it all.</param>
internal sealed class CsvWriter(Stream? overflow) : ICellWriter
{
    private const int MostHeld = 1 << 18;

    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",\"\r\n;\t\0");

    private byte[] bytes = new byte[1 << 12];
    private int count;
    private bool isInRow;

    public static void Write(Grid grid, Stream stream)
    {
        var writer = new CsvWriter(stream);
        foreach (var column in grid.Columns)
            writer.Text(column.Name);
        writer.EndRow();
        writer.MoveTo(stream);
        if (grid.WriteCsvRows is { } writeRows)
        {
            writeRows(stream);
        }
        else if (grid.Parts?.Invoke() is [_, _, ..] parts)
        {
            foreach (var spelt in Threads.InOrder(parts.Length, null, () => new CsvWriter(null), (own, part) => parts[part](own)))
                spelt.MoveTo(stream);
        }
        else
        {
            grid.WriteRows(writer);
            writer.MoveTo(stream);
        }
    }

    public void Text(ReadOnlySpan<char> text)
    {
        if (FormulaGuard.IsNeeded(text))
            text = $"'{text}";

        // Many readers take a line that starts with # for a comment.
        if (!text.IsEmpty && (text.ContainsAny(NeedQuotes) || (!isInRow && text[0] == '#')))
            text = $"\"{text.ToString().Replace("\"", "\"\"", StringComparison.Ordinal)}\"";
        TryCopy(text);
    }

    public void Number(double? value)
    {
        if (value is { } number)
            Number(number);
        else
            NextCell(0);
    }

    public void Number(double value)
    {
        var room = NextCell(ShortestDecimal.Room);
        count += ShortestDecimal.Write(value, room);
    }

    public bool TryCopy(ReadOnlySpan<char> cells)
    {
        var room = NextCell(3 * cells.Length);
        count += Encoding.UTF8.GetBytes(cells, room);
        return true;
    }

    public void Flag(bool value) => Text(value ? "true" : "false");

    public void EndRow()
    {
        isInRow = false;
        NextCell(1)[0] = (byte)'\n';
        (count, isInRow) = (count + 1, false);
        if (count >= MostHeld && overflow is not null)
            MoveTo(overflow);
    }

    private void MoveTo(Stream stream)
    {
        stream.Write(bytes, 0, count);
        count = 0;
    }

    /// <summary>Room for a cell, after its comma.</summary>
    private Span<byte> NextCell(int room)
    {
        if (count + room >= bytes.Length)
            Array.Resize(ref bytes, 2 * (count + room));
        if (isInRow)
            bytes[count++] = (byte)',';
        isInRow = true;
        return bytes.AsSpan(count);
    }
}
