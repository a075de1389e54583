using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;

namespace FuzzyNewsboy.Cli;

/// <summary>
/// Finds the cells that the sheet reader shows as empty though they are not: errors such as #N/A, and formulas that
/// were never calculated. Read as empty, they would silently take a column's default.
/// </summary>
internal static class FaultyCells
{
    /// <summary>Text for each such cell of a sheet, by row from 1 and column from 0.</summary>
    public static Dictionary<(int Row, int Column), string> In(ZipArchive workbook, string sheet)
    {
        Dictionary<(int, int), string> faults = [];
        using var xml = XmlReader.Create(Part(workbook, PartOf(workbook, sheet)));
        var (row, column, type, fault) = (0, -1, (string?)null, (string?)null);
        while (xml.Read())
        {
            switch (xml.NodeType, xml.LocalName)
            {
                case (XmlNodeType.Element, "row"):
                    (row, column) = (xml.GetAttribute("r") is { } number ? XmlConvert.ToInt32(number) : row + 1, -1);
                    break;
                case (XmlNodeType.Element, "c"):
                    (column, type, fault) = (
                        xml.GetAttribute("r") is { } cell ? ColumnOf(cell) : column + 1,
                        xml.GetAttribute("t"),
                        null
                    );
                    break;
                case (XmlNodeType.Element, "f"):
                    fault = "#formula with no saved value";
                    break;
                case (XmlNodeType.Element, "v") when type == "str" || (!xml.IsEmptyElement && xml.Read() && xml.HasValue):
                    fault = type == "e" ? xml.Value : null;
                    break;
                case (XmlNodeType.EndElement, "c") when fault is not null:
                    faults[(row, column)] = fault;
                    break;
            }
        }

        return faults;
    }

    private static int ColumnOf(string cell) =>
        cell.TakeWhile(char.IsAsciiLetter).Aggregate(0, (column, letter) => 26 * column + (letter & 31)) - 1;

    private static string PartOf(ZipArchive workbook, string sheet)
    {
        var id = Elements("xl/workbook.xml", "sheet")
            .First(element => (string?)element.Attribute("name") == sheet)
            .Attributes()
            .First(attribute => attribute.Name.LocalName == "id")
            .Value;
        var target = (string?)
            Elements("xl/_rels/workbook.xml.rels", "Relationship")
                .First(element => (string?)element.Attribute("Id") == id)
                .Attribute("Target")
            ?? "";
        return target.StartsWith('/') ? target[1..] : $"xl/{target}";

        IEnumerable<XElement> Elements(string part, string name)
        {
            using var xml = XmlReader.Create(Part(workbook, part));
            return XElement.Load(xml).Descendants().Where(element => element.Name.LocalName == name);
        }
    }

    private static Stream Part(ZipArchive workbook, string name) =>
        workbook
            .Entries.First(entry => entry.FullName.Replace('\\', '/').Equals(name, StringComparison.OrdinalIgnoreCase))
            .Open();
}
