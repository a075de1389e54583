using System.Globalization;
using System.Text;
using ExcelDataReader;

namespace FuzzyNewsboy.Files.Input;

/// <summary>Reads the .xls workbooks of Excel 2003 and before.</summary>
internal static class XlsBook
{
    /// <summary>Each sheet can be filled only until the next is asked for.</summary>
    public static IEnumerable<SheetEntry> Sheets(InputFile file)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        using var reader = ExcelReaderFactory.CreateBinaryReader(
            file.Open(),
            // The encoding is for workbooks from before 1997 that name none.
            new ExcelReaderConfiguration { FallbackEncoding = Encoding.GetEncoding(1252), Password = null, LeaveOpen = false }
        );
        do
        {
            yield return new SheetEntry(reader.Name, reader.VisibleState is null or "visible", sheet => Fill(sheet, reader));
        } while (reader.NextResult());
    }

    private static void Fill(SheetBuilder sheet, IExcelDataReader reader)
    {
        sheet.Caveat =
            "in this old format, an error such as #N/A looks like an empty cell; save it as xlsx to have those reported";
        Dictionary<string, CellFormat> formats = [];
        for (var number = 1; reader.Read(); number++)
        {
            sheet.Row(number, isHidden: reader.RowHeight == 0);
            for (var column = 0; column < reader.FieldCount; column++)
                sheet.Set(column, CellAt(column));
        }

        foreach (var range in reader.MergeCells ?? [])
            sheet.Merge((range.FromRow + 1, range.FromColumn), (range.ToRow + 1, range.ToColumn));

        SheetCell CellAt(int column) =>
            reader.GetValue(column) switch
            {
                DateTime date => SheetCell.Date(date),
                double number => SheetCell.Number(number, FormatAt(column)),
                int number => SheetCell.Number(number, FormatAt(column)),
                var other => new(Convert.ToString(other, CultureInfo.InvariantCulture)),
            };

        CellFormat FormatAt(int column)
        {
            var code = reader.GetNumberFormatString(column) ?? "";
            return formats.TryGetValue(code, out var known) ? known : formats[code] = new CellFormat(code);
        }
    }
}
