using System.Globalization;
using ExcelDataReader;

namespace FuzzyNewsboy.Files.Input;

/// <summary>The cells of the sheet that ExcelDataReader is on.</summary>
internal sealed class Cells(IExcelDataReader reader)
{
    /// <summary>Day 0 under each of the two ways of counting. A time of day alone falls on it.</summary>
    private static readonly DateTime[] NoDays = [new(1899, 12, 31), new(1904, 1, 1)];

    private readonly Dictionary<string, CellFormat> formats = [];
    private int row;

    /// <summary>Fills in a sheet of an xls workbook, of which the library tells all that matters.</summary>
    public void CopyTo(SheetBuilder sheet)
    {
        while (reader.Read())
        {
            sheet.Row(++row, isHidden: reader.RowHeight == 0);
            for (var column = 0; column < reader.FieldCount; column++)
                sheet.Set(column, At(column));
        }

        foreach (var range in reader.MergeCells ?? [])
            sheet.Merge((range.FromRow + 1, range.FromColumn), (range.ToRow + 1, range.ToColumn));
    }

    /// <summary>Steps on to a row, numbered from 1.</summary>
    public void MoveTo(int number)
    {
        while (row < number && reader.Read())
            row++;
        if (row != number)
            throw new InvalidDataException("The rows are out of order.");
    }

    public string? TextAt(int column) => reader.GetValue(column) as string;

    public SheetCell At(int column) =>
        reader.GetValue(column) switch
        {
            null => new(ErrorText(reader.GetCellError(column))),
            DateTime date => Moment(date),
            TimeSpan time => Time(time),
            double number => SheetCell.Number(number, FormatAt(column)),
            int number => SheetCell.Number(number, FormatAt(column)),
            var other => new(Convert.ToString(other, CultureInfo.InvariantCulture)),
        };

    public CellFormat FormatAt(int column)
    {
        var code = reader.GetNumberFormatString(column, CultureInfo.InvariantCulture) ?? "";
        return formats.TryGetValue(code, out var known) ? known : formats[code] = new CellFormat(code);
    }

    private static string? ErrorText(CellError? error) =>
        error switch
        {
            null => null,
            CellError.NA => "#N/A",
            CellError.DIV0 => "#DIV/0!",
            CellError.NAME => "#NAME?",
            CellError.NULL or CellError.NUM or CellError.REF or CellError.VALUE => $"#{error}!",
            _ => "#ERROR!",
        };

    /// <summary>To the second, so that midnight less a rounding error is not the day before.</summary>
    private static SheetCell Moment(DateTime date) =>
        NoDays.Contains(date.Date) ? Time(date.TimeOfDay) : new(DateCell.Text(date.Date + ToSeconds(date.TimeOfDay)));

    private static SheetCell Time(TimeSpan time) => new(ToSeconds(time).ToString("c", CultureInfo.InvariantCulture));

    private static TimeSpan ToSeconds(TimeSpan time) => TimeSpan.FromSeconds(Math.Round(time.TotalSeconds));
}
