using System.Text;

namespace FuzzyNewsboy.Files.Output;

/// <summary>
/// Fits a listing into the page: lesser columns go first, and then the names wrap. No figure or name is ever cut short.
/// </summary>
internal static class TextTable
{
    private const int Gap = 2;
    private const int RoomForNames = 26;
    private const int LeastForNames = 8;

    public static void Write(Listing listing, TextWriter writer)
    {
        var isGrouped = new bool[listing.Headings.Length];
        var widths = Widths(listing, isGrouped);
        if (listing.Caption is { } caption)
            TextPage.Write(new Paragraph([caption]), writer);
        WriteRow(Array.ConvertAll(listing.Headings, heading => heading.Text));
        WriteRow(Array.ConvertAll(widths, width => new string('-', width)));
        for (var row = 0; row < listing.Count; row++)
            WriteRow(listing.GroupedRowAt(row, isGrouped));

        void WriteRow(string[] cells)
        {
            var names = TextWidth.Wrap(Names.Safe(cells[0]), widths[0]);
            var line = new StringBuilder();
            for (var column = 0; column < cells.Length; column++)
            {
                if (widths[column] == 0)
                    continue;

                var cell = column == 0 ? names[0] : cells[column];
                var (padding, isText) = (Math.Max(0, widths[column] - TextWidth.Of(cell)), listing.Headings[column].IsText);
                line.Append(' ', isText ? 0 : padding).Append(cell).Append(' ', (isText ? padding : 0) + Gap);
            }

            writer.WriteLine(line.ToString().TrimEnd());
            for (var more = 1; more < names.Count; more++)
                writer.WriteLine($"  {names[more]}");
        }
    }

    /// <summary>Each column's width; 0 for one that is left out.</summary>
    private static int[] Widths(Listing listing, bool[] isGrouped)
    {
        var widths = Array.ConvertAll(listing.Headings, heading => heading.Text.Length);
        for (var row = 0; row < listing.Count; row++)
        {
            var cells = listing.RowAt(row);
            listing.NoteGrouped(cells, isGrouped);
            for (var column = 0; column < cells.Length; column++)
                widths[column] = Math.Max(widths[column], TextWidth.Of(Names.Safe(cells[column])));
        }

        while (Room() < Math.Min(widths[0], RoomForNames) && MostDispensable() is var column and > 0)
            widths[column] = 0;
        widths[0] = Math.Min(widths[0], Math.Max(Room(), LeastForNames));
        return widths;

        int Room() => TextPage.Width - widths.Skip(1).Sum(width => width > 0 ? width + Gap : 0);

        int MostDispensable() =>
            Enumerable.Range(0, widths.Length).MaxBy(column => widths[column] > 0 ? listing.Headings[column].Dispensability : 0);
    }
}
