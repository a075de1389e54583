using System.Globalization;
using System.Text.RegularExpressions;
using ClosedXML.Excel;

namespace FuzzyNewsboy.Web.Checks;

/// <summary>Compares a download with the command line's file, which lacks only the last column, plan_date.</summary>
internal static partial class Same
{
    /// <summary>The browser's exp and log may differ from the machine's in the last place.</summary>
    private const double Share = 1e-9;

    public static void Text(string expected, string actual) => Words(File.ReadAllText(expected), File.ReadAllText(actual));

    public static void Csv(string expected, string actual)
    {
        var lines = File.ReadAllLines(actual);
        Assert.EndsWith(",plan_date", lines[0], StringComparison.Ordinal);
        var undated = lines.Select(line => line[..line.LastIndexOf(',')]);
        Words(string.Join('\n', File.ReadAllLines(expected)), string.Join('\n', undated));
    }

    public static void Workbook(string expected, string actual) => Words(Cells(expected), Cells(actual));

    private static string Cells(string path)
    {
        using var file = File.OpenRead(path);
        using var book = new XLWorkbook(file);
        return string.Join(
            '\n',
            from sheet in book.Worksheets
            from cell in sheet.CellsUsed()
            where sheet.Cell(1, cell.Address.ColumnNumber).GetString() != "plan_date"
            select $"{sheet.Name} {cell.Address} {cell.DataType} {cell.Value.ToString(CultureInfo.InvariantCulture)}"
        );
    }

    private static void Words(string expected, string actual)
    {
        Assert.Equal(Number().Replace(expected, "#"), Number().Replace(actual, "#"));
        Assert.NotEmpty(Numbers(expected));
        Assert.Equal(Numbers(expected), Numbers(actual), (one, other) => Math.Abs(one - other) <= Share * Math.Max(1, one));
    }

    private static double[] Numbers(string text) =>
        [.. Number().Matches(text).Select(number => double.Parse(number.Value, CultureInfo.InvariantCulture))];

    [GeneratedRegex(@"\d+(\.\d+)?(E[-+]\d+)?")]
    private static partial Regex Number();
}
