using System.Globalization;
using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;

namespace FuzzyNewsboy.Files.Input;

/// <summary>
/// The parts of an xlsx workbook that its sheets share. It is read here, and not by the library that reads .xls, because
/// that one shows errors and uncalculated formulas as empty cells, misses date1904="true", and refuses Strict OOXML.
/// Names are matched without their namespaces, which is where Strict differs.
/// </summary>
internal sealed partial class XlsxBook
{
    private readonly ZipArchive zip;
    private readonly XElement workbook;
    private readonly List<(string Id, string Type, string Part)> links;

    public XlsxBook(ZipArchive zip)
    {
        this.zip = zip;
        var main = Links("").Find(link => link.Type == "officeDocument").Part ?? "xl/workbook.xml";
        (workbook, links) = (Load(main), Links(main));
        CountsFrom1904 = Named(workbook, "workbookPr").Any(settings => IsOn((string?)settings.Attribute("date1904")));
        IsStale = Named(workbook, "calcPr").Any(settings => IsOn((string?)settings.Attribute("fullCalcOnLoad")));
        IsCalculatedByHand = Named(workbook, "calcPr")
            .Any(settings =>
                (string?)settings.Attribute("calcMode") == "manual" && (string?)settings.Attribute("calcOnSave") is "0" or "false"
            );
        Formats = PartOfType("styles") is { } styles ? FormatsIn(Load(styles)) : [];
        if (PartOfType("sharedStrings") is not { } strings)
            return;

        using var xml = Open(strings);
        while (xml.Read())
        {
            if (xml is { NodeType: XmlNodeType.Element, LocalName: "si" })
                Strings.Add(RichText(xml));
        }
    }

    public bool CountsFrom1904 { get; }

    /// <summary>
    /// Whether its writer asks for every formula to be calculated on opening, as those do that cannot calculate.
    /// </summary>
    public bool IsStale { get; }

    public bool IsCalculatedByHand { get; }

    /// <summary>Each cell style's number format.</summary>
    public CellFormat[] Formats { get; }

    public List<string> Strings { get; } = [];

    public static bool IsOn(string? flag) => flag?.Trim() is "1" or "true";

    public static ZipArchiveEntry? Entry(ZipArchive zip, string name) =>
        zip.Entries.FirstOrDefault(entry =>
            entry.FullName.Replace('\\', '/').TrimStart('/').Equals(name, StringComparison.OrdinalIgnoreCase)
        );

    /// <summary>The text of the string that the reader is on: its runs, without their phonetic guides.</summary>
    public static string RichText(XmlReader xml)
    {
        var (text, depth, isGuide) = ((string?)null, xml.Depth, false);
        StringBuilder? runs = null;
        while (!(xml.IsEmptyElement && xml.Depth == depth) && xml.Read() && xml.Depth > depth)
        {
            if (xml.LocalName == "rPh")
                isGuide = xml is { NodeType: XmlNodeType.Element, IsEmptyElement: false };
            else if (xml is not { NodeType: XmlNodeType.Element, LocalName: "t" } || isGuide)
                continue;
            else if (text is null)
                text = Content(xml);
            else
                (runs ??= new StringBuilder(text)).Append(Content(xml));
        }

        return Unescaped(runs?.ToString() ?? text ?? "");
    }

    /// <summary>The text inside the element that the reader is on, which it leaves on the element's end.</summary>
    public static string Content(XmlReader xml) => xml.IsEmptyElement || !xml.Read() ? "" : xml.ReadContentAsString();

    /// <summary>A workbook spells what XML cannot hold as _x001B_.</summary>
    public static string Unescaped(string text) =>
        text.Contains("_x", StringComparison.Ordinal)
            ? Escape()
                .Replace(
                    text,
                    match => $"{(char)int.Parse(match.ValueSpan[2..6], NumberStyles.HexNumber, CultureInfo.InvariantCulture)}"
                )
            : text;

    public IEnumerable<SheetEntry> Sheets() =>
        from sheet in Named(workbook, "sheet")
        let id = sheet.Attributes().First(attribute => attribute.Name.LocalName == "id").Value
        select new SheetEntry(
            Unescaped((string?)sheet.Attribute("name") ?? ""),
            (string?)sheet.Attribute("state") is null or "visible",
            builder =>
            {
                using var xml = Open(links.First(link => link.Id == id).Part);
                new XlsxSheet(this, xml, builder).Read();
            }
        );

    private static IEnumerable<XElement> Named(XElement parent, string name) =>
        parent.Descendants().Where(element => element.Name.LocalName == name);

    private static CellFormat[] FormatsIn(XElement styles)
    {
        Dictionary<int, CellFormat> own = [];
        foreach (var format in Named(styles, "numFmts").SelectMany(list => Named(list, "numFmt")))
            own[IdOf(format)] = new CellFormat((string?)format.Attribute("formatCode") ?? "");
        return
        [
            .. Named(styles, "cellXfs")
                .SelectMany(list => Named(list, "xf"))
                .Select(style => own.GetValueOrDefault(IdOf(style)) ?? (own[IdOf(style)] = CellFormat.BuiltIn(IdOf(style)))),
        ];

        static int IdOf(XElement element) => (int?)element.Attribute("numFmtId") ?? 0;
    }

    [GeneratedRegex("_x[0-9A-Fa-f]{4}_")]
    private static partial Regex Escape();

    /// <summary>The parts that a part refers to, by their names in the archive.</summary>
    private List<(string Id, string Type, string Part)> Links(string part)
    {
        var folder = part[..(part.LastIndexOf('/') + 1)];
        var list = $"{folder}_rels/{part[folder.Length..]}.rels";
        return Entry(zip, list) is null
            ? []
            :
            [
                .. from link in Named(Load(list), "Relationship")
                let target = (string?)link.Attribute("Target") ?? ""
                select (
                    (string?)link.Attribute("Id") ?? "",
                    ((string?)link.Attribute("Type") ?? "").Split('/')[^1],
                    target.StartsWith('/') ? target[1..] : folder + target.Replace($"../{folder}", "", StringComparison.Ordinal)
                ),
            ];
    }

    private string? PartOfType(string type) =>
        new[] { links.Find(link => link.Type == type).Part, $"xl/{type}.xml" }.FirstOrDefault(part =>
            part is not null && Entry(zip, part) is not null
        );

    private XElement Load(string part)
    {
        using var xml = Open(part);
        return XElement.Load(xml);
    }

    private XmlReader Open(string part) =>
        XmlReader.Create(
            (Entry(zip, part) ?? throw new InvalidDataException($"There is no {part}.")).Open(),
            new XmlReaderSettings
            {
                CloseInput = true,
                DtdProcessing = DtdProcessing.Prohibit,
                IgnoreComments = true,
                IgnoreProcessingInstructions = true,
                IgnoreWhitespace = false,
            }
        );
}
