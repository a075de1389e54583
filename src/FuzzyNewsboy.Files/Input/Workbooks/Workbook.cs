using System.IO.Compression;
using System.Text;
using System.Xml;
using ExcelDataReader;
using ExcelDataReader.Exceptions;

namespace FuzzyNewsboy.Files.Input;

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
            var xlsx = zip is null ? null : InZip(zip, diagnostics);
            using var reader = Open(file, isZip);
            return Pick(reader, xlsx, options, diagnostics);
        }
        catch (ExcelReaderException failure) when (failure is InvalidPasswordException || IsLocked(file))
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

    /// <summary>A password puts an xlsx workbook inside a file of the old kind, under this name.</summary>
    private static bool IsLocked(InputFile file) =>
        file.Bytes.AsSpan().IndexOf(Encoding.Unicode.GetBytes("EncryptedPackage")) >= 0;

    private static IExcelDataReader Open(InputFile file, bool isZip)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        var settings = new ExcelReaderConfiguration
        {
            // For workbooks from before 1997 that name no encoding.
            FallbackEncoding = Encoding.GetEncoding(1252),
            Password = null,
            LeaveOpen = false,
            // A first pass finds the merged cells, which in xlsx are found anyway.
            SinglePassMode = isZip,
        };
        return isZip
            ? ExcelReaderFactory.CreateOpenXmlReader(file.Open(), settings)
            : ExcelReaderFactory.CreateBinaryReader(file.Open(), settings);
    }

    private static XlsxBook InZip(ZipArchive zip, Diagnostics diagnostics)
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
        return other is null ? new XlsxBook(zip) : throw diagnostics.Fatal($"is {other}");

        bool Has(string name) => XlsxBook.Entry(zip, name) is not null;
    }

    private static string MediaType(ZipArchive zip)
    {
        if (zip.GetEntry("mimetype") is not { Length: < 200 } entry)
            return "";

        using var text = new StreamReader(entry.Open(), Encoding.ASCII);
        return text.ReadToEnd();
    }

    private static IRowSource[] Pick(IExcelDataReader reader, XlsxBook? xlsx, ReadOptions options, Diagnostics diagnostics)
    {
        List<string> names = [];
        List<IRowSource> sheets = [];
        do
        {
            var name = XmlConvert.DecodeName(reader.Name) ?? throw new InvalidDataException("There is no sheet.");
            names.Add(name);
            var isVisible = reader.VisibleState is null or "visible";
            if (options.Sheet is null ? !isVisible : Names.Fold(name) != Names.Fold(options.Sheet))
                continue;

            var (cells, sheet) = (new Cells(reader), new SheetBuilder(name));
            using var xml = xlsx?.OpenSheet(names.Count - 1);
            if (xlsx is null)
                cells.CopyTo(sheet);
            else
                new XlsxSheet(xlsx, xml!, cells, sheet).Read();
            sheets.Add(sheet.Build(names));
        } while (reader.NextResult());

        var wanted = options.Sheet is null ? "visible sheet" : $"sheet called {Diagnostics.Quote(options.Sheet)}";
        return sheets.Count > 0
            ? [.. sheets]
            : throw diagnostics.Fatal(
                $"has no {wanted}; --sheet can be {Diagnostics.List(names.Select(name => options.OptionPrefix + name))}"
            );
    }
}
