using System.Globalization;
using System.Xml;

namespace FuzzyNewsboy.Files.Input;

/// <summary>Reads one sheet of an xlsx workbook.</summary>
internal sealed class XlsxSheet(XlsxBook book, XmlReader xml, SheetBuilder sheet)
{
    private const int DaysFrom1900To1904 = 1462;
    private const double DaysTo10000 = 2_950_000;

    /// <summary>Formulas whose saved value is 0 or empty, which is what a writer that cannot calculate saves.</summary>
    private readonly List<(int Row, int Column)> blankFormulas = [];
    private bool hasOtherFormulas;
    private int row;
    private int column;

    public void Read()
    {
        var isStale = book.IsStale;
        List<string> merges = [];
        sheet.DayCountShift = book.CountsFrom1904 ? DaysFrom1900To1904 : 0;
        while (xml.Read())
        {
            switch (xml.NodeType == XmlNodeType.Element ? xml.LocalName : null)
            {
                case "row" when xml.Depth == 2:
                    (row, column) = (xml.GetAttribute("r") is { } number ? XmlConvert.ToInt32(number) : row + 1, -1);
                    sheet.Row(row, XlsxBook.IsOn(xml.GetAttribute("hidden")) || xml.GetAttribute("ht") == "0");
                    break;
                case "c" when xml.Depth == 3:
                    column = xml.GetAttribute("r") is { } place ? ColumnOf(place) : column + 1;
                    sheet.Set(column, xml.IsEmptyElement ? default : Cell());
                    break;
                case "mergeCell":
                    merges.Add(xml.GetAttribute("ref") ?? "");
                    break;
                case "sheetCalcPr":
                    isStale |= XlsxBook.IsOn(xml.GetAttribute("fullCalcOnLoad"));
                    break;
            }
        }

        foreach (var (number, at) in isStale ? blankFormulas : [])
            sheet.Replace(number, at, new SheetCell(CellText.Uncalculated));
        if (hasOtherFormulas && (isStale || book.IsCalculatedByHand))
        {
            sheet.Caveat =
                "its formulas await recalculation, so their saved values may be out of date; recalculate and save it to be sure";
        }

        foreach (var range in merges)
        {
            if (range.Split(':') is [var from, var to])
                sheet.Merge(PlaceOf(from), PlaceOf(to));
        }
    }

    private static int ColumnOf(string place)
    {
        var number = 0;
        for (var i = 0; i < place.Length && char.IsAsciiLetter(place[i]); i++)
            number = checked(26 * number + (place[i] & 31));
        return number - 1;
    }

    private static (int, int) PlaceOf(string place) =>
        (XmlConvert.ToInt32(string.Concat(place.Where(char.IsAsciiDigit))), ColumnOf(place.TrimStart('$')));

    private SheetCell Cell()
    {
        var (type, style, depth) = (xml.GetAttribute("t"), xml.GetAttribute("s"), xml.Depth);
        var (value, isFormula) = ((string?)null, false);
        while (xml.Read() && xml.Depth > depth)
        {
            if (xml is not { NodeType: XmlNodeType.Element } || xml.Depth > depth + 1)
                continue;

            isFormula |= xml.LocalName == "f";
            if (xml.LocalName == "is")
                (value, type) = (XlsxBook.RichText(xml), "text");
            else if (xml.LocalName == "v" && type != "text")
                value = XlsxBook.Content(xml);
        }

        if (isFormula && (value is null || (value.Length == 0 && type is not ("str" or "text"))))
            return new SheetCell(CellText.Uncalculated);
        if (isFormula && value is "0" or "0.0" or "")
            blankFormulas.Add((row, column));
        else
            hasOtherFormulas |= isFormula;

        return string.IsNullOrEmpty(value)
            ? default
            : type switch
            {
                "s" => new(book.Strings[XmlConvert.ToInt32(value)]),
                "b" => new(XlsxBook.IsOn(value) ? "True" : "False"),
                "d" => new(value.EndsWith("T00:00:00", StringComparison.Ordinal) ? value[..^9] : value.Replace('T', ' ')),
                "text" => new(value),
                null or "n" when double.TryParse(value, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) =>
                    Number(
                        number,
                        style is not null && book.Formats.ElementAtOrDefault(XmlConvert.ToInt32(style)) is { } format
                            ? format
                            : CellFormat.General
                    ),
                _ => new(XlsxBook.Unescaped(value)),
            };
    }

    private SheetCell Number(double number, CellFormat format)
    {
        if (!double.IsFinite(number))
            return new SheetCell("#NUM!");
        if (!format.IsDate || number is < 0 or > DaysTo10000)
            return SheetCell.Number(number, format);

        // To the second, so that midnight less a rounding error is not the day before.
        var time = TimeSpan.FromSeconds(Math.Round(number * TimeSpan.SecondsPerDay));
        return format.IsDuration || number < 1
            ? new SheetCell(time.ToString("c", CultureInfo.InvariantCulture))
            : SheetCell.Date(DateTime.FromOADate(book.CountsFrom1904 ? DaysFrom1900To1904 : number < 60 ? 1 : 0) + time);
    }
}
