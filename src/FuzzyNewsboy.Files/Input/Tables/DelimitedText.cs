using System.Text;
using Sylvan.Data.Csv;

namespace FuzzyNewsboy.Files.Input;

/// <summary>CSV and its kin: UTF-8 text split at one delimiter.</summary>
internal sealed class DelimitedText(ArraySegment<byte> utf8, char delimiter, int lines) : IRowSource
{
    private ArraySegment<byte>? evened;

    public int MostRows => lines;

    public string? Sheet => null;

    public bool IsCommaSeparated => delimiter == ',';

    /// <summary>The text after the first line; null if a quote or a lone carriage return leaves its end in doubt.</summary>
    public ArraySegment<byte>? BelowFirstLine =>
        utf8.AsSpan().IndexOfAny("\r\n"u8) is var end and >= 0
        && utf8.AsSpan(end) is [(byte)'\n', ..] or [(byte)'\r', (byte)'\n', ..]
        && Array.TrueForAll(
            Encoding.UTF8.GetString(utf8[..end]).Split(delimiter),
            cell => !(cell is ['"', .. var inside, '"'] ? inside : cell).Contains('"', StringComparison.Ordinal)
        )
            ? utf8[(utf8.AsSpan().IndexOf((byte)'\n') + 1)..]
            : default(ArraySegment<byte>?);

    /// <summary>The file under the delimiter that its "sep=" line names, or else under each usual one.</summary>
    public static IRowSource[] Candidates(InputFile file, ReadOptions options, Diagnostics diagnostics)
    {
        var text = TextDecoding.ToUtf8(file.Bytes, options.Encoding, diagnostics);
        var lines = 1 + Math.Max(text.AsSpan().Count((byte)'\n'), text.AsSpan().Count((byte)'\r'));
        if (lines > Limits.Rows + 2)
            throw diagnostics.Fatal($"has more than the limit of {Limits.Rows:N0} rows");

        // Spreadsheets do not count that line as a row.
        var start = text.AsSpan() is [(byte)'"', ..] ? 1 : 0;
        if (
            text.Count > start + 4
            && Ascii.EqualsIgnoreCase(text.AsSpan(start, 4), "sep="u8)
            && text[start + 4] is var named and not ((byte)'"' or (byte)'\r' or (byte)'\n' or > 126)
        )
        {
            var rest = text.AsSpan().IndexOfAny("\r\n"u8) is var end and >= 0
                ? end + (text.AsSpan(end).StartsWith("\r\n"u8) ? 2 : 1)
                : text.Count;
            return [new DelimitedText(text[rest..], (char)named, lines)];
        }

        return [Split(','), Split(';'), Split('\t'), Split('|')];

        DelimitedText Split(char at) => new(text, at, lines);
    }

    private ArraySegment<byte> Text => evened ??= LineEnds.Evened(utf8, (byte)delimiter);

    public RowCursor Open() => Open(Text, firstRow: 1);

    public IEnumerable<(int FirstRow, Func<RowCursor> Open)> Parts(int bytes)
    {
        // The reader has its own way of counting the rows of a file with this line end, so such a file stays whole.
        var (text, row, least) = (Text, 1, Text.AsSpan().IndexOf("\r\r\n"u8) < 0 ? bytes : int.MaxValue);
        for (var start = 0; start < text.Count;)
        {
            // A part begins with the line end before it, from which the reader learns how lines end.
            var (length, rows) = LineEnds.After(text.AsSpan(start), least, (byte)delimiter);
            var (part, first) = start == 0 ? (text[..length], 1) : (text[(start - 1)..(start + length)], row - 1);
            yield return (row, () => Open(part, first));
            (start, row) = (start + length, row + rows);
        }
    }

    private Cursor Open(ArraySegment<byte> text, int firstRow)
    {
        var bytes = new MemoryStream(text.Array ?? [], text.Offset, text.Count);
        return new(new StreamReader(bytes, new UTF8Encoding(false), false, 1 << 13), delimiter, firstRow);
    }

    private sealed class Cursor(TextReader text, char delimiter, int firstRow) : RowCursor
    {
        private CsvDataReader? reader;

        public override ReadOnlySpan<char> CommaSeparated => delimiter == ',' ? reader!.GetRawRecordSpan().TrimEnd("\r\n") : [];

        public override void Dispose()
        {
            reader?.Dispose();
            base.Dispose();
        }

        protected override bool Advance()
        {
            Number = Math.Max(Number + 1, firstRow);
            try
            {
                reader ??= CsvDataReader.Create(
                    text,
                    new CsvDataReaderOptions
                    {
                        HasHeaders = false,
                        Delimiter = delimiter,
                        CsvStyle = CsvStyle.Standard,
                        Quote = '"',
                        Escape = '"',
                        // The default drops every row that starts with #. Decoding has refused any that starts with this.
                        Comment = '\0',
                        // The other mode would end the table at a row of another width.
                        ResultSetMode = ResultSetMode.SingleResult,
                        MaxBufferSize = Limits.RowCharacters,
                    }
                );
                if (!reader.Read())
                    return false;
                Count = reader.RowFieldCount;
            }
            catch (CsvRecordTooLargeException)
            {
                throw new RefusalException(
                    $"is longer than the limit of {Limits.RowCharacters:N0} characters, or has a quote that is never closed",
                    Number
                );
            }
            catch (CsvFormatException)
            {
                throw new RefusalException(
                    "has a quote that is never closed, or text after a closing quote; inside a quoted cell, write a quote twice",
                    Number
                );
            }

            return Count <= Limits.Columns
                ? true
                : throw new RefusalException($"has more than the limit of {Limits.Columns:N0} columns", Number);
        }

        protected override ReadOnlySpan<char> Cell(int column) =>
            reader!.GetFieldSpan(column) is var cell && cell is ['\'' or '=' or ' ', ..]
                ? FormulaGuard.Remove(FormulaGuard.Unwrap(cell))
                : cell;
    }
}
