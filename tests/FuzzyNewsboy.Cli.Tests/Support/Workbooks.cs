using ClosedXML.Excel;

namespace FuzzyNewsboy.Cli.Tests;

/// <summary>Workbooks made and read by a different library from the product's.</summary>
internal static class Workbooks
{
    public static byte[] Example(Action<IXLWorksheet>? change = null)
    {
        using var book = new XLWorkbook();
        var sheet = book.AddWorksheet("Spring");
        sheet
            .Cell(1, 1)
            .InsertData(
                new object[][]
                {
                    ["product", "cost", "price", "low", "likely", "high", "substitute", "tau"],
                    ["P-I", 10, 15, 400, 500, 600, "P-II", 1],
                    ["P-II", 6, 10, 600, 700, 800],
                }
            );
        change?.Invoke(sheet);
        return Save(book);
    }

    public static XLWorkbook Open(Run run) => new(new MemoryStream(run.Succeeded.Bytes));

    public static byte[] Save(XLWorkbook book)
    {
        using var bytes = new MemoryStream();
        book.SaveAs(bytes);
        return bytes.ToArray();
    }
}
