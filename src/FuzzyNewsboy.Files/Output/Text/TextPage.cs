namespace FuzzyNewsboy.Files.Output;

/// <summary>Lays a document out for a terminal 80 columns wide.</summary>
internal static class TextPage
{
    public const int Width = 80;

    public static void Write(Document document, TextWriter writer)
    {
        writer.WriteLine($"{document.Title}: {document.Settings}");
        Write(document.Blocks, writer);
    }

    public static void Write(IEnumerable<Block> blocks, TextWriter writer)
    {
        foreach (var block in blocks)
        {
            writer.WriteLine();
            switch (block)
            {
                case Listing listing:
                    TextTable.Write(listing, writer);
                    break;
                case Figures figures:
                    Write(figures, writer);
                    break;
                case Paragraph paragraph:
                    Write(paragraph, writer);
                    break;
            }
        }
    }

    public static void Write(Paragraph paragraph, TextWriter writer)
    {
        foreach (var line in paragraph.Lines)
        {
            var indent = line.StartsWith("  ", StringComparison.Ordinal) ? "  " : "";
            foreach (var part in TextWidth.Wrap(Names.Safe(line[indent.Length..]), Width - indent.Length))
                writer.WriteLine(indent + part);
        }
    }

    private static void Write(Figures figures, TextWriter writer)
    {
        int labels = 0,
            values = 0;
        foreach (var figure in figures.Items)
            (labels, values) = (Math.Max(labels, figure.Label.Length), Math.Max(values, figure.Value.Length));
        foreach (var (label, value, remark) in figures.Items)
            writer.WriteLine($"{label.PadRight(labels)}  {value.PadLeft(values)}  {remark}".TrimEnd());
    }
}
