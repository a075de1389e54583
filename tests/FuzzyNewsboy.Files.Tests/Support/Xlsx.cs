using System.IO.Compression;
using System.Security;

namespace FuzzyNewsboy.Files.Tests;

/// <summary>Workbooks written as XML, for what no library would write.</summary>
internal static class Xlsx
{
    private const string Main = "xmlns=\"http://schemas.openxmlformats.org/spreadsheetml/2006/main\"";
    private const string Links = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    /// <summary>A row of cells that are parted by bars: each a number, a text, or the cell's own XML.</summary>
    public static string Row(string cells) => $"<row>{string.Concat(cells.Split('|').Select(Cell))}</row>";

    /// <summary>One sheet. Style 1 has the format; the settings go in the workbook, and the rest after the rows.</summary>
    public static InputFile Of(string rows, string format = "General", string settings = "", string after = "") =>
        Zip(
            (
                "xl/workbook.xml",
                $"<workbook {Main} xmlns:r=\"{Links}\">{settings}<sheets><sheet name=\"S\" r:id=\"a\"/></sheets></workbook>"
            ),
            (
                "xl/_rels/workbook.xml.rels",
                $"<Relationships><Relationship Id=\"a\" Type=\"{Links}/worksheet\" Target=\"/xl/data.xml\"/></Relationships>"
            ),
            (
                "xl/styles.xml",
                $"<styleSheet {Main}><numFmts><numFmt numFmtId=\"164\" formatCode=\"{SecurityElement.Escape(format)}\"/></numFmts>"
                    + "<cellXfs><xf/><xf numFmtId=\"164\"/></cellXfs></styleSheet>"
            ),
            ("xl/data.xml", $"<worksheet {Main}><sheetData>{rows}</sheetData>{after}</worksheet>")
        );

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
