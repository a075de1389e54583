using System.Buffers;
using System.Runtime.CompilerServices;
using System.Text;

namespace FuzzyNewsboy.Files.Output;

/// <summary>
/// Writes RFC 4180 text in UTF-8, with LF line ends. Spelling doubles is most of the work, so cells are collected in
/// blocks, which other threads spell while this one collects the next.
/// </summary>
internal sealed class CsvWriter(Stream stream) : ICellWriter
{
    private const int BlockNumbers = 1 << 15;
    private const int BlockBytes = 1 << 18;

    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",\"\r\n;\t\0");

    private readonly Queue<Task<Block>> spelling = new();
    private Block block = new();
    private bool isInRow;

    public static void Write(Grid grid, Stream stream)
    {
        var writer = new CsvWriter(stream);
        foreach (var column in grid.Columns)
            writer.Text(column.Name);
        writer.EndRow();
        if (grid.WriteCsvRows is null)
            grid.WriteRows(writer);
        while (writer.spelling.Count > 0)
            writer.WriteOldest();
        stream.Write(writer.block.Spell().Spelt.WrittenSpan);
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
        block.Numbers.Add((block.Text.WrittenCount, value, NeedsComma: isInRow));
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
        if (block.Numbers.Count < BlockNumbers && block.Text.WrittenCount < BlockBytes)
            return;

        // A browser has one thread, and would wait for ever on another.
        spelling.Enqueue(OperatingSystem.IsBrowser() ? Task.FromResult(block.Spell()) : Task.Run(block.Spell));
        block = spelling.Count > 2 * Environment.ProcessorCount ? WriteOldest() : new Block();
    }

    private Block WriteOldest()
    {
        var oldest = spelling.Dequeue().GetAwaiter().GetResult();
        stream.Write(oldest.Spelt.WrittenSpan);
        oldest.Clear();
        return oldest;
    }

    private void Separate()
    {
        if (isInRow)
            Put((byte)',');
        isInRow = true;
    }

    private void Put(ReadOnlySpan<char> text) =>
        block.Text.Advance(Encoding.UTF8.GetBytes(text, block.Text.GetSpan(3 * text.Length)));

    private void Put(byte mark)
    {
        block.Text.GetSpan(1)[0] = mark;
        block.Text.Advance(1);
    }

    /// <summary>Rows with gaps where their numbers go.</summary>
    private sealed class Block
    {
        public ArrayBufferWriter<byte> Text { get; } = new();

        public List<(int Position, double Value, bool NeedsComma)> Numbers { get; } = [];

        public ArrayBufferWriter<byte> Spelt { get; } = new();

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public Block Spell()
        {
            var text = Text.WrittenSpan;
            var into = Spelt.GetSpan(text.Length + (1 + ShortestDecimal.Longest) * Numbers.Count + ShortestDecimal.Room);
            int copied = 0,
                written = 0;
            foreach (var (position, value, needsComma) in Numbers)
            {
                if (position > copied)
                    text[copied..position].CopyTo(into[written..]);
                written += position - copied;
                if (needsComma)
                    into[written++] = (byte)',';
                written += ShortestDecimal.Write(value, into[written..]);
                copied = position;
            }

            text[copied..].CopyTo(into[written..]);
            Spelt.Advance(written + text.Length - copied);
            return this;
        }

        public void Clear()
        {
            Text.ResetWrittenCount();
            Spelt.ResetWrittenCount();
            Numbers.Clear();
        }
    }
}
