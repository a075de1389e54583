using System.Globalization;
using System.IO.Compression;
using System.Text;
using ExcelDataReader;

namespace FuzzyNewsboy.Cli;

/// <summary>Reads an xlsx workbook's sheets.</summary>
internal static class Workbook
{
    /// <summary>The chosen sheet, or else every sheet that is not hidden.</summary>
    public static IRowSource[] Sheets(InputFile file, string? chosen, Diagnostics diagnostics)
    {
        try
        {
            // The zip reader never yields more than an entry declares, so the declared sizes can be trusted as a cap.
            using var zip = new ZipArchive(file.Open());
            if (zip.Entries.Sum(entry => (double)entry.Length) > Limits.WorkbookBytes)
                throw diagnostics.Fatal($"unpacks to more than the limit of {Limits.WorkbookBytes:N0} bytes");

            Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
            using var reader = ExcelReaderFactory.CreateOpenXmlReader(file.Open());
            List<string> names = [];
            List<IRowSource> sheets = [];
            do
            {
                names.Add(reader.Name);
                if (chosen is null ? reader.VisibleState == "visible" : Names.Fold(reader.Name) == Names.Fold(chosen))
                    sheets.Add(new Worksheet(reader.Name, Rows(reader, zip, diagnostics), names));
            } while (reader.NextResult());

            return sheets.Count > 0
                ? [.. sheets]
                : throw diagnostics.Fatal(
                    $"has no {(chosen is null ? "visible sheet" : $"sheet called {Diagnostics.Quote(chosen)}")}; --sheet can be {string.Join(", ", names.Select(name => Diagnostics.Quote(name)))}"
                );
        }
        catch (Exception failure) when (failure is not (Failure or OutOfMemoryException))
        {
            // A damaged workbook can surface as almost any exception from the zip, XML or sheet reader.
            throw diagnostics.Fatal("is damaged, or is not an xlsx workbook; save it again as xlsx or CSV");
        }
    }

    private static List<Worksheet.Row> Rows(IExcelDataReader reader, ZipArchive zip, Diagnostics diagnostics)
    {
        if (
            (long)reader.RowCount * reader.FieldCount > Limits.WorkbookCells
            || reader.RowCount > Limits.Rows
            || reader.FieldCount > Limits.Columns
        )
        {
            throw diagnostics.Fatal(
                $"sheet {Diagnostics.Quote(reader.Name)} spans more than the limit of {Limits.WorkbookCells:N0} cells"
            );
        }

        List<Worksheet.Row> rows = [];
        var faults = FaultyCells.In(zip, reader.Name);
        var cells = new Worksheet.Cell[
            Math.Min(Limits.Columns, faults.Keys.Select(cell => cell.Column + 1).Append(reader.FieldCount).Max())
        ];
        for (var number = 1; reader.Read(); number++)
        {
            for (var column = 0; column < cells.Length; column++)
            {
                cells[column] = faults.TryGetValue((number, column), out var fault)
                    ? new(fault, IsNumber: false)
                    : CellAt(reader, column);
            }

            if (Array.Exists(cells, cell => cell.Text.Length > Limits.RowCharacters))
                throw diagnostics.Fatal($"row {number} has a cell longer than the limit of {Limits.RowCharacters:N0} characters");
            if (Array.FindLastIndex(cells, cell => cell.Text.Length > 0) is var last and >= 0)
                rows.Add(new Worksheet.Row(number, cells[..(last + 1)]));
        }

        return rows;
    }

    private static Worksheet.Cell CellAt(IExcelDataReader reader, int column) =>
        (column < reader.FieldCount ? reader.GetValue(column) : null) switch
        {
            DateTime date => new(
                date.ToString(
                    date.TimeOfDay == TimeSpan.Zero ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm:ss",
                    CultureInfo.InvariantCulture
                ),
                IsNumber: false
            ),
            double number => Number(number, reader.GetNumberFormatString(column) ?? ""),
            int number => Number(number, reader.GetNumberFormatString(column) ?? ""),
            var other => new(Convert.ToString(other, CultureInfo.InvariantCulture) ?? "", IsNumber: false),
        };

    private static Worksheet.Cell Number(double number, string format) =>
        new(number.ToString(CultureInfo.InvariantCulture), IsNumber: true, format);
}
