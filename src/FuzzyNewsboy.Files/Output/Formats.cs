using System.Text;
using System.Text.Json;

namespace FuzzyNewsboy.Files.Output;

/// <summary>Writes a report in a format. What can fail for any reason but the stream fails before a byte is written.</summary>
internal static class Formats
{
    public static void Write(IReport report, ReportFormat format, Stream stream)
    {
        switch (format)
        {
            case ReportFormat.Table:
                Text(report.Document(), stream);
                break;
            case ReportFormat.Json:
                Json(report, stream);
                break;
            case ReportFormat.Csv or ReportFormat.CsvWithBom:
                var grid = report.Grid();
                stream.Write(format == ReportFormat.CsvWithBom ? Encoding.UTF8.Preamble : []);
                CsvWriter.Write(grid, stream);
                break;
            case ReportFormat.Xlsx:
                report.Workbook().WriteTo(stream);
                break;
            case ReportFormat.Html:
                stream.Write(Encoding.UTF8.GetBytes(report.Page()));
                break;
            default:
                throw new ArgumentOutOfRangeException(nameof(format));
        }
    }

    private static void Text(Document document, Stream stream)
    {
        using var writer = new StreamWriter(stream, new UTF8Encoding(false), 1 << 16, leaveOpen: true) { NewLine = "\n" };
        TextPage.Write(document, writer);
    }

    private static void Json(IReport report, Stream stream)
    {
        using (var json = new Utf8JsonWriter(stream, new JsonWriterOptions { Indented = true, NewLine = "\n" }))
        {
            json.WriteStartObject();
            report.WriteJson(json);
            json.WriteEndObject();
        }

        stream.WriteByte((byte)'\n');
    }
}
