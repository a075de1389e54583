using System.Text;
using System.Text.Json;

namespace FuzzyNewsboy.Cli;

internal enum Format
{
    Table,
    Json,
    Csv,
    Xlsx,
    Html,
}

/// <summary>
/// Prepares a report in a format. What can fail for any reason but the disk fails here, before a byte is written.
/// </summary>
internal static class Formats
{
    public static Action<Stream> Prepare(IReport report, Format format) =>
        format switch
        {
            Format.Table => Text(report.Document()),
            Format.Json => stream => Json(report, stream),
            Format.Csv => stream => CsvWriter.Write(report.Grid(), stream),
            Format.Xlsx => XlsxWriter.Pack(report.Sheets()).WriteTo,
            _ => Bytes(Encoding.UTF8.GetBytes(HtmlPage.Render(report.Document(), report.Charts()))),
        };

    public static StreamWriter WriterOn(Stream stream) =>
        new(stream, new UTF8Encoding(encoderShouldEmitUTF8Identifier: false), 1 << 16, leaveOpen: true) { NewLine = "\n" };

    private static Action<Stream> Bytes(byte[] bytes) => stream => stream.Write(bytes);

    private static Action<Stream> Text(Document document) =>
        stream =>
        {
            using var writer = WriterOn(stream);
            TextPage.Write(document, writer);
        };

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
