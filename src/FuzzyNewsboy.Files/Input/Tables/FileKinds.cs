using System.Text;

namespace FuzzyNewsboy.Files.Input;

/// <summary>Tells a file's format from its first bytes, whatever its name.</summary>
internal static class FileKinds
{
    /// <summary>Each way in which the file might be read as rows.</summary>
    public static IRowSource[] Sources(InputFile file, ReadOptions options, Diagnostics diagnostics) =>
        file.Bytes.AsSpan() switch
        {
            [(byte)'P', (byte)'K', 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..] => Workbook.Sheets(file, options, diagnostics),
            // An xls workbook's records with no container, as Excel 4 saved them, and as some tills still do.
            [9, 0, 4, 0, ..] or [9, 2 or 4 or 8, _, 0, ..] => Workbook.Sheets(file, options, diagnostics),
            var bytes when Unreadable(bytes) is { } advice => throw diagnostics.Fatal(advice),
            _ when options.Sheet is not null => throw diagnostics.BadOption(
                $"--sheet picks a sheet of a workbook, but {file.Name} is text"
            ),
            _ => DelimitedText.Candidates(file, options, diagnostics),
        };

    private static string? Unreadable(ReadOnlySpan<byte> bytes)
    {
        const string Save = "open it in a spreadsheet, and save it as xlsx or CSV";
        var start = Names.Trim(Encoding.UTF8.GetString(bytes[..Math.Min(bytes.Length, 2000)])).ToString();
        return bytes is [0x1F, 0x8B, ..] ? "is compressed with gzip; unpack it first"
            : Starts("%PDF-") ? "is a PDF document; export the data as CSV or xlsx instead"
            : Starts("PAR1") && bytes.EndsWith("PAR1"u8) ? "is a Parquet file; export it as CSV"
            : Starts("SQLite format") ? "is an SQLite database; export the table as CSV"
            : Starts("<") && Has("urn:schemas-microsoft-com:office:spreadsheet") ? $"is an Excel 2003 XML workbook; {Save}"
            : Starts("<") && Has("opendocument") ? $"is a flat OpenDocument spreadsheet (.fods); {Save}"
            : Starts("<") && (Has("<html") || Has("<table")) ? $"is a web page, as some systems' .xls exports are; {Save}"
            : Starts("<?xml") ? "is XML; export the data as CSV or xlsx instead"
            : string.Concat(start.Where(letter => !char.IsWhiteSpace(letter))) is ['{', '"', ..] or ['[', '{', '"', ..]
                ? "is JSON; export the data as CSV or xlsx instead"
            : null;

        bool Starts(string text) => start.StartsWith(text, StringComparison.Ordinal);
        bool Has(string text) => start.Contains(text, StringComparison.OrdinalIgnoreCase);
    }
}
