using System.Globalization;
using System.Text.Json;
using ClosedXML.Excel;
using Microsoft.VisualBasic.FileIO;

namespace FuzzyNewsboy.Cli.Tests;

/// <summary>An output as JSON, read by other libraries than the product's. A table becomes rows of named cells.</summary>
internal static class Contents
{
    public static JsonElement Of(string path) =>
        Path.GetExtension(path) switch
        {
            ".csv" => JsonSerializer.SerializeToElement(Named([.. Lines(path)])),
            ".xlsx" => Workbook(path),
            _ => JsonSerializer.Deserialize<JsonElement>(File.ReadAllBytes(path)),
        };

    private static IEnumerable<object[]> Lines(string path)
    {
        using var parser = new TextFieldParser(path) { Delimiters = [","], TrimWhiteSpace = false };
        while (parser.ReadFields() is { } cells)
            yield return [.. cells.Select(Value)];

        // A name such as 00123 is text, and must keep its zeros.
        static object Value(string cell) =>
            cell is not ['0', >= '0' and <= '9', ..] && double.TryParse(cell, CultureInfo.InvariantCulture, out var number)
                ? number
                : cell;
    }

    private static JsonElement Workbook(string path)
    {
        using var book = new XLWorkbook(path);
        return JsonSerializer.SerializeToElement(book.Worksheets.ToDictionary(sheet => sheet.Name, sheet => Named(Rows(sheet))));

        static object[][] Rows(IXLWorksheet sheet) =>
            [.. sheet.RangeUsed()!.Rows().Select(row => row.Cells().Select(cell => Value(cell.Value)).ToArray())];

        static object Value(XLCellValue cell) =>
            cell.IsNumber ? cell.GetNumber()
            : cell.IsDateTime ? $"{DateOnly.FromDateTime(cell.GetDateTime()):O}"
            : cell.ToString(CultureInfo.InvariantCulture);
    }

    private static Dictionary<string, object>[] Named(object[][] rows) =>
        [.. rows.Skip(1).Select(row => rows[0].Cast<string>().Zip(row).ToDictionary())];
}
