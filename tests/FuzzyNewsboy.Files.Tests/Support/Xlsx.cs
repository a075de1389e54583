using System.IO.Compression;
using System.Security;

namespace FuzzyNewsboy.Files.Tests;

/// <summary>Workbooks written as XML, for what no library would write.</summary>
internal static class Xlsx
{
    /// <summary>A row of cells that are parted by bars: each a number, a text, or the cell's own XML.</summary>
    public static string Row(string cells) => $"<row>{string.Concat(cells.Split('|').Select(Cell))}</row>";

    /// <summary>One sheet, after a chart. Style 1 has the format; the settings go in the workbook, and the rest after the rows.</summary>
    public static InputFile Of(
        string rows,
        string format = "General",
        string settings = "",
        string after = "",
        bool isStrict = false
    )
    {
        var (site, year) = isStrict ? ("http://purl.oclc.org/ooxml", "") : ("http://schemas.openxmlformats.org", "2006/");
        var (main, links) = ($"xmlns=\"{site}/spreadsheetml/{year}main\"", $"{site}/officeDocument/{year}relationships");
        return Zip(
            (
                "xl/workbook.xml",
                $"<workbook {main} xmlns:r=\"{links}\">{settings}<sheets><sheet name=\"Chart\" sheetId=\"2\" r:id=\"c\"/>"
                    + "<sheet name=\"S\" sheetId=\"1\" r:id=\"a\"/></sheets></workbook>"
            ),
            (
                "xl/_rels/workbook.xml.rels",
                "<Relationships xmlns=\"http://schemas.openxmlformats.org/package/2006/relationships\">"
                    + $"<Relationship Id=\"a\" Type=\"{links}/worksheet\" Target=\"/xl/data.xml\"/>"
                    + $"<Relationship Id=\"c\" Type=\"{links}/chartsheet\" Target=\"chart.xml\"/>"
                    + $"<Relationship Id=\"b\" Type=\"{links}/styles\" Target=\"styles.xml\"/></Relationships>"
            ),
            (
                "xl/styles.xml",
                $"<styleSheet {main}><numFmts><numFmt numFmtId=\"164\" formatCode=\"{SecurityElement.Escape(format)}\"/></numFmts>"
                    + "<cellXfs><xf/><xf numFmtId=\"164\"/></cellXfs></styleSheet>"
            ),
            ("xl/chart.xml", $"<chartsheet {main}/>"),
            (
                "xl/data.xml",
                $"<worksheet {main}><cols><col min=\"1\" max=\"1\"/></cols><sheetData>{rows}</sheetData>{after}</worksheet>"
            )
        );
    }

    public static InputFile Zip(params (string Name, string Text)[] parts)
    {
        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (var (name, text) in parts)
            {
                using var writer = new StreamWriter(zip.CreateEntry(name).Open());
                writer.Write(text);
            }
        }

        return Given.File(bytes.ToArray());
    }

    private static string Cell(string cell) =>
        cell.Length == 0 ? "<c/>"
        : cell.StartsWith('<') ? cell
        : cell.All(char.IsAsciiDigit) ? $"<c><v>{cell}</v></c>"
        : $"<c t=\"inlineStr\"><is><t>{cell}</t></is></c>";
}
