using System.Net;

namespace FuzzyNewsboy.Files.Output;

/// <summary>Lays a document and its charts out as one page, with no script and no use of the network.</summary>
internal static class HtmlPage
{
    private const int MostRows = 500;

    public static string Around(string title, string styles, string body) =>
        $"""
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
        <title>{Text(title)}</title>
        <style>
        {styles}</style>
        </head>
        <body>
        {body}</body>
        </html>

        """;

    public static string Render(Document document, IEnumerable<ChartGroup> groups)
    {
        var main = $"""
            <main>
            <h1>{Text(document.Title)}</h1>
            <p class="quiet">{Text(document.Settings)}</p>
            {Each(document.Blocks.OrderBy(block => block is not Figures), Block)}
            {Each(groups, Group)}
            </main>

            """;
        return Around(document.Title, Styles(), main);

        static string Group(ChartGroup group) =>
            $"<h2>{Text(group.Title)}</h2>\n{Remark(group.Remark)}"
            + (group.Flows.Length > 0 ? $"<figure class=\"flows\">{SvgFlows.Draw(group.Flows)}</figure>\n" : "")
            + "<div class=\"charts\">\n"
            + Each(group.Charts, chart => $"<figure><figcaption>{Text(chart.Title)}</figcaption>{SvgChart.Draw(chart)}</figure>")
            + "\n</div>";
    }

    private static string Block(Block block) =>
        block switch
        {
            Figures figures =>
                $"<dl>\n{Each(figures.Items, figure => $"<div><dt>{Text(figure.Label)}</dt><dd>{Text(figure.Value)}<small>{Text(figure.Remark)}</small></dd></div>")}\n</dl>",
            Paragraph paragraph => Each(paragraph.Lines, line => $"<p>{Text(line)}</p>"),
            Listing listing => Table(listing),
            _ => "",
        };

    private static string Table(Listing listing)
    {
        int[] shown = [.. Enumerable.Range(0, listing.Count).OrderByDescending(listing.Weight).Take(MostRows).Order()];
        var isGrouped = new bool[listing.Headings.Length];
        foreach (var row in shown)
            listing.NoteGrouped(listing.RowAt(row), isGrouped);
        return (listing.Caption is null ? "" : $"<h2>{Text(listing.Caption)}</h2>\n")
            + Remark(
                listing.Count > MostRows
                    ? $"Only the {MostRows} rows that matter most, of {listing.Count:N0}, are listed; CSV and xlsx output have them all."
                    : null
            )
            + $"<div class=\"scroll\"><table>\n<thead>{Row("th", [.. listing.Headings.Select(heading => heading.Text)])}</thead>\n<tbody>\n{Each(shown, row => Row("td", listing.GroupedRowAt(row, isGrouped)))}\n</tbody>\n</table></div>";

        string Row(string tag, string[] cells) =>
            $"<tr>{string.Concat(cells.Select((cell, i) => $"<{tag}{Class(listing.Headings[i])}>{Text(cell)}</{tag}>"))}</tr>";

        static string Class(Heading heading) =>
            heading.IsText ? " class=\"text\""
            : heading.Dispensability > 1 ? " class=\"lesser\""
            : "";
    }

    private static string Remark(string? remark) => remark is null ? "" : $"<p class=\"quiet\">{Text(remark)}</p>\n";

    private static string Each<T>(IEnumerable<T> items, Func<T, string> render) => string.Join("\n", items.Select(render));

    public static string Text(string text) => WebUtility.HtmlEncode(Names.Safe(text));

    private static string Styles()
    {
        using var styles = new StreamReader(typeof(HtmlPage).Assembly.GetManifestResourceStream("report.css")!);
        return styles.ReadToEnd();
    }
}
