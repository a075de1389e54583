using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;

namespace FuzzyNewsboy.Files.Input;

/// <summary>
/// What ExcelDataReader does not tell of an xlsx workbook: its settings, and where each sheet's XML is. Names are matched
/// without their namespaces, which is where Strict OOXML differs.
/// </summary>
internal sealed class XlsxBook
{
    private readonly ZipArchive zip;
    private readonly XElement workbook;
    private readonly string main;

    public XlsxBook(ZipArchive zip)
    {
        this.zip = zip;
        main = Linked("", link => $"{link.Attribute("Type")?.Value}".Split('/')[^1] == "officeDocument") ?? "xl/workbook.xml";
        workbook = Load(main);
    }

    public bool CountsFrom1904 => IsOn(Setting("workbookPr", "date1904"));

    /// <summary>
    /// Whether its writer asks for every formula to be calculated on opening, as those do that cannot calculate.
    /// </summary>
    public bool IsStale => IsOn(Setting("calcPr", "fullCalcOnLoad"));

    public bool IsCalculatedByHand =>
        Setting("calcPr", "calcMode") == "manual" && Setting("calcPr", "calcOnSave") is "0" or "false";

    public static bool IsOn(string? flag) => flag?.Trim() is "1" or "true";

    public static ZipArchiveEntry? Entry(ZipArchive zip, string name) =>
        zip.Entries.FirstOrDefault(entry => entry.FullName.Replace('\\', '/').Equals(name, StringComparison.OrdinalIgnoreCase));

    public XmlReader OpenSheet(int place)
    {
        var id = Named(workbook, "sheet").ElementAt(place).Attributes().First(own => own.Name.LocalName == "id").Value;
        return Open(Linked(main, link => link.Attribute("Id")?.Value == id));
    }

    private static IEnumerable<XElement> Named(XElement parent, string name) =>
        parent.Descendants().Where(element => element.Name.LocalName == name);

    private string? Setting(string element, string name) => Named(workbook, element).Attributes(name).FirstOrDefault()?.Value;

    /// <summary>The name in the archive of a part that another refers to.</summary>
    private string? Linked(string part, Func<XElement, bool> isWanted)
    {
        var folder = part[..(part.LastIndexOf('/') + 1)];
        var list = $"{folder}_rels/{part[folder.Length..]}.rels";
        return Entry(zip, list) is not null && Load(list).Elements().FirstOrDefault(isWanted)?.Attribute("Target") is { } target
            ? Uri.UnescapeDataString(new Uri(new Uri($"zip://book/{part}"), target.Value).AbsolutePath[1..])
            : null;
    }

    private XElement Load(string part)
    {
        using var xml = Open(part);
        return XElement.Load(xml);
    }

    private XmlReader Open(string? part) =>
        XmlReader.Create(
            (Entry(zip, part ?? "") ?? throw new InvalidDataException($"There is no {part}.")).Open(),
            new XmlReaderSettings { CloseInput = true, DtdProcessing = DtdProcessing.Prohibit, IgnoreWhitespace = false }
        );
}
