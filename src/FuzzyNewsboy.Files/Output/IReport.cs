using System.Text.Json;

namespace FuzzyNewsboy.Files.Output;

/// <summary>
/// A command's result, in each form that an output format needs. All solving is done before a report is written.
/// </summary>
internal interface IReport
{
    /// <summary>For the terminal and the web page.</summary>
    Document Document();

    /// <summary>For CSV.</summary>
    Grid Grid();

    /// <summary>For a workbook.</summary>
    Grid[] Sheets() => [Grid()];

    MemoryStream Workbook() => XlsxWriter.Pack(Sheets());

    string Page() => HtmlPage.Render(Document(), Charts());

    /// <summary>The members of the top-level JSON object.</summary>
    void WriteJson(Utf8JsonWriter json) => JsonRows.Write(json, "rows", Grid());

    /// <summary>For the web page.</summary>
    IEnumerable<ChartGroup> Charts() => [];

    /// <summary>The steps behind the result, made on demand.</summary>
    IEnumerable<Block> Explanation() => [];
}
