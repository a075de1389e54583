using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml;

namespace FuzzyNewsboy.Files.Input;

/// <summary>
/// Walks a sheet's XML in step with ExcelDataReader, which gives the shared texts, formats and dates. Alone, it would take a
/// formula with no value or a newer error for an empty cell, miss LibreOffice's hidden rows, guess at text in a column of dates,
/// and trim the texts that our releases saved.
/// </summary>
internal sealed partial class XlsxSheet(XlsxBook book, XmlReader xml, Cells cells, SheetBuilder sheet)
{
    private const int DaysFrom1900To1904 = 1462;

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

    /// <summary>A workbook spells what XML cannot hold as _x001B_.</summary>
    [GeneratedRegex("_x([0-9A-Fa-f]{4})_")]
    private static partial Regex Escape();

    private SheetCell Cell()
    {
        var (type, depth) = (xml.GetAttribute("t"), xml.Depth);
        var (value, isFormula, isPhonetic, element) = ((string?)null, false, false, "");
        while (xml.Read() && xml.Depth > depth)
        {
            if (xml.LocalName == "rPh")
                isPhonetic = xml is { NodeType: XmlNodeType.Element, IsEmptyElement: false };
            if (xml.NodeType is XmlNodeType.Element or XmlNodeType.EndElement)
                element = xml is { NodeType: XmlNodeType.Element, IsEmptyElement: false } ? xml.LocalName : "";
            isFormula |= xml.LocalName == "f";
            if (!isPhonetic && (element is "v" or "t" || xml.LocalName is "v" or "t"))
                value += xml.Value;
        }

        if (isFormula && (value is null || (value.Length == 0 && type is not ("str" or "inlineStr"))))
            return new SheetCell(CellText.Uncalculated);
        if (isFormula && value is "0" or "0.0" or "")
            blankFormulas.Add((row, column));
        else
            hasOtherFormulas |= isFormula;

        if (string.IsNullOrEmpty(value))
            return default;

        // Before the library steps that far.
        sheet.Reach(row, column);
        cells.MoveTo(row);
        return type switch
        {
            "s" => new(cells.TextAt(column) ?? throw new InvalidDataException("A shared text is missing.")),
            "b" => new(XlsxBook.IsOn(value) ? "True" : "False"),
            "d" => new(value.EndsWith("T00:00:00", StringComparison.Ordinal) ? value[..^9] : value.Replace('T', ' ')),
            null or "n" when double.TryParse(value, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) =>
                cells.FormatAt(column) is var format && format.IsDate && number >= 0
                    ? cells.At(column)
                    : SheetCell.Number(number, format),
            _ => new(Escape().Replace(value, code => $"{(char)Convert.ToUInt16(code.Groups[1].Value, 16)}")),
        };
    }
}
