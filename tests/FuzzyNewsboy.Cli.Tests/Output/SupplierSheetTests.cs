using System.IO.Compression;
using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace FuzzyNewsboy.Cli.Tests;

public class SupplierSheetTests
{
    private const string Shop = """
        shop,product,supplier,cost,price,demand,pack,delivery_days
        Mall,Roll,Bakehouse,0.5,7.77,crisp 40,10,
        Station,Roll,bakehouse,0.5,7.77,crisp 20,10,
        Mall,=Tart,Bakehouse,2,7.77,crisp 3,,
        Mall,Flour,Bakehouse,1,7.77,crisp 1,,fri
        Mall,Milk,<b>Dairy,1,7.77,crisp 0,,
        """;

    private static readonly string[] Bakehouse =
    [
        "Product|Delivery|Mall|Station|Total units|Cases|Cost",
        "Roll|Tue 2026-03-24|40|20|60|6|30.00",
        "=Tart|Tue 2026-03-24|3||3||6.00",
        "Total||||||36.00",
        "Product|Order by|Delivery|Mall|Total units|Cases|Cost",
        "Flour|Thu 2026-03-26|Fri 2026-03-27|7|7||7.00",
        "Total||||||7.00",
    ];

    [Fact]
    public void The_page_has_a_section_for_each_supplier_with_later_orders_apart()
    {
        var page = Ordered("html", Shop).Output;
        var rows = Regex
            .Matches(page, "<tr>.*</tr>")
            .Select(row => string.Join('|', XElement.Parse(row.Value).Elements().Select(cell => cell.Value)));

        Assert.Equal(Bakehouse, rows);
        Assert.Matches(
            "(?s)<h1>Order for Bakehouse.*Monday 2026-03-23.*=Tart.*Not yet due.*Flour.*&lt;b&gt;Dairy.*Nothing to order",
            page
        );
        Assert.DoesNotMatch(@"(?i)7\.77|profit|price|<b>", page);
    }

    [Fact]
    public void The_workbook_has_the_same_as_numbers_dates_and_text()
    {
        var parts = Parts(Ordered("xlsx", Shop));
        var rows = Named(parts["xl/worksheets/sheet1.xml"], "row")
            .Select(row => string.Join('|', row.Elements().Select(cell => cell.Value)));

        // Day 46104 is 2026-03-23.
        Assert.Equal(
            ["Order for Bakehouse", "Order date|46104", "", Bakehouse[0], "Roll|46105|40|20|60|6|30", "=Tart|46105|3||3||6"],
            rows.Take(6)
        );
        Assert.Equal(["Bakehouse", "<b>Dairy"], SheetNames(parts));
        Assert.All(parts.Values, part => Assert.DoesNotMatch(@"(?i)7\.77|profit|price|<f>", $"{part}"));
    }

    [Fact]
    public void Any_supplier_gets_a_sheet_name_that_a_spreadsheet_accepts()
    {
        const string lengthy = "The Very Long Name of a Wholesaler";
        string[] suppliers =
        [
            "A/B [c]: *?",
            "A\\B c",
            "'=1+1'",
            "History",
            "???",
            $"{lengthy} North",
            $"{lengthy} South",
            "a_x0041_",
            "",
        ];
        var shop =
            "product,supplier,cost,price,demand\n"
            + string.Concat(suppliers.Select((name, row) => $"P{row},{name},1,2,crisp 1\n"));

        Assert.Equal(
            ["A B c", "A B c (2)", "1+1", "History (2)", "Supplier", lengthy[..31], $"{lengthy[..27]} (2)", "a x0041_", "Order"],
            SheetNames(Parts(Ordered("xlsx", shop)))
        );
    }

    [Fact]
    public void The_buyer_sees_the_table_while_the_sheets_go_to_a_file()
    {
        using var scratch = new Scratch();
        var table = Run.Of($"order - --today 2026-03-23 -o {scratch["orders.xlsx"]}", Shop).Succeeded.Output;

        Assert.Equal(Ordered("table", Shop).Output, table);
        Assert.DoesNotMatch("(?i)piep|tau|crisp|quantile", table);
        Assert.All(table.Split('\n'), line => Assert.InRange(line.Length, 0, 80));
    }

    private static Run Ordered(string format, string shop) =>
        Run.Of($"order - --today 2026-03-23 --format {format}", shop).Succeeded;

    private static IEnumerable<XElement> Named(XDocument part, string name) =>
        part.Descendants().Where(element => element.Name.LocalName == name);

    private static IEnumerable<string> SheetNames(Dictionary<string, XDocument> parts) =>
        Named(parts["xl/workbook.xml"], "sheet").Select(sheet => sheet.Attribute("name")!.Value);

    private static Dictionary<string, XDocument> Parts(Run run)
    {
        using var workbook = new ZipArchive(new MemoryStream(run.Bytes));
        return workbook.Entries.ToDictionary(entry => entry.FullName, entry => XDocument.Load(entry.Open()));
    }
}
