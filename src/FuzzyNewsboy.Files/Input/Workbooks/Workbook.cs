using System.IO.Compression;
using System.Text;
using ExcelDataReader.Exceptions;

namespace FuzzyNewsboy.Files.Input;

/// <summary>A workbook's sheet, whose cells are read only if it is wanted.</summary>
internal sealed record SheetEntry(string Name, bool IsVisible, Action<SheetBuilder> Fill);

/// <summary>Opens a workbook of any kind, and picks its sheets.</summary>
internal static class Workbook
{
    /// <summary>The chosen sheet, or else every sheet that is not hidden.</summary>
    public static IRowSource[] Sheets(InputFile file, ReadOptions options, Diagnostics diagnostics)
    {
        var isZip = file.Bytes[0] == 'P';
        try
        {
            using var zip = isZip ? new ZipArchive(file.Open()) : null;
            return Pick(zip is null ? XlsBook.Sheets(file) : InZip(zip, diagnostics), options, diagnostics);
        }
        catch (InvalidPasswordException)
        {
            throw diagnostics.Fatal("has a password; save a copy without one");
        }
        catch (Exception failure) when (failure is not (RefusalException or OutOfMemoryException))
        {
            // A damaged workbook can surface as almost any exception from the zip, XML or sheet reader.
            throw diagnostics.Fatal(
                isZip
                    ? "is damaged, or is not an xlsx workbook; save it again as xlsx or CSV"
                    : "is an old Office file, but cannot be read as an .xls workbook; save it as xlsx or CSV"
            );
        }
    }

    private static IEnumerable<SheetEntry> InZip(ZipArchive zip, Diagnostics diagnostics)
    {
        // The zip reader never yields more than an entry declares, so the declared sizes can be trusted as a cap.
        if (zip.Entries.Sum(entry => (double)entry.Length) > Limits.WorkbookBytes)
            throw diagnostics.Fatal($"unpacks to more than the limit of {Limits.WorkbookBytes:N0} bytes");

        const string SaveAs = "use File, Save As, and choose xlsx or CSV";
        var other =
            Has("xl/workbook.bin") ? $"an Excel binary workbook (.xlsb); {SaveAs}"
            : MediaType(zip).Contains("opendocument.spreadsheet", StringComparison.Ordinal)
                ? $"an OpenDocument spreadsheet (.ods); {SaveAs}"
            : Has("Index/Document.iwa") ? "an Apple Numbers file; use File, Export To, and choose Excel or CSV"
            : Has("word/document.xml") ? "a Word document; copy its table into a spreadsheet, and save that"
            : Has("[Content_Types].xml") || Has("xl/workbook.xml") ? null
            : "a zip archive, and not a workbook; unpack it, and give the file inside";
        return other is null ? new XlsxBook(zip).Sheets() : throw diagnostics.Fatal($"is {other}");

        bool Has(string name) => XlsxBook.Entry(zip, name) is not null;
    }

    private static string MediaType(ZipArchive zip)
    {
        if (zip.GetEntry("mimetype") is not { Length: < 200 } entry)
            return "";

        using var text = new StreamReader(entry.Open(), Encoding.ASCII);
        return text.ReadToEnd();
    }

    private static IRowSource[] Pick(IEnumerable<SheetEntry> entries, ReadOptions options, Diagnostics diagnostics)
    {
        List<string> names = [];
        List<IRowSource> sheets = [];
        foreach (var entry in entries)
        {
            names.Add(entry.Name);
            if (options.Sheet is null ? !entry.IsVisible : Names.Fold(entry.Name) != Names.Fold(options.Sheet))
                continue;

            var builder = new SheetBuilder(entry.Name);
            entry.Fill(builder);
            sheets.Add(builder.Build(names));
        }

        var wanted = options.Sheet is null ? "visible sheet" : $"sheet called {Diagnostics.Quote(options.Sheet)}";
        return sheets.Count > 0
            ? [.. sheets]
            : throw diagnostics.Fatal(
                $"has no {wanted}; --sheet can be {Diagnostics.List(names.Select(name => options.OptionPrefix + name))}"
            );
    }
}
