using System.Globalization;
using System.Text;

namespace FuzzyNewsboy.Files.Output;

/// <summary>Lays the suppliers' sheets out to print, each on a page of its own.</summary>
internal sealed class SupplierPages(StringBuilder html, IReadOnlyList<Column> columns) : ICellWriter
{
    private const int MostUpright = 9;

    private const string Styles = """
        body { margin: 0; color: #000; background: #fff; font: 11pt/1.4 system-ui, Arial, sans-serif; }
        section { max-width: 60rem; margin: 0 auto; padding: 1.5rem 1rem; overflow-x: auto; }
        section + section { border-top: 1px dashed #888; break-before: page; }
        h1 { margin: 0; font-size: 1.5em; overflow-wrap: anywhere; }
        h2 { margin: 2.5em 0 0; font-size: 1em; break-after: avoid; }
        table { width: 100%; margin-top: 0.8em; border-collapse: collapse; font-variant-numeric: tabular-nums; }
        th, td { padding: 0.3em 0.5em; border-bottom: 1px solid #ccc; text-align: right; }
        td { white-space: nowrap; }
        th { border-color: #000; vertical-align: bottom; }
        tr { break-inside: avoid; }
        tr > :first-child { min-width: 7em; text-align: left; white-space: normal; overflow-wrap: anywhere; }
        tbody tr:last-child td { border: 0; border-top: 1px solid #000; font-weight: 600; }
        h2, h2 + table { color: #555; }
        @page wide { size: landscape; }
        @media print {
          section { max-width: none; padding: 0; border: 0 !important; overflow: visible; }
          .wide { page: wide; font-size: 8pt; }
        }

        """;

    private int column;

    public static string Render(DateOnly today, SupplierSheet[] sheets) =>
        HtmlPage.Around($"Orders of {Show.Date(today)}", Styles, string.Concat(sheets.Select(Section)));

    public void Text(ReadOnlySpan<char> text) =>
        html.Append(column++ == 0 ? "<tr><td>" : "<td>").Append(HtmlPage.Text(text.ToString())).Append("</td>");

    public void Number(double? value) =>
        Text(
            value is not { } number ? ""
            : columns[column].Style == NumberStyle.Amount ? Show.Amount(number)
            : Show.Units(number)
        );

    public void Flag(bool value) => Text(value ? "yes" : "no");

    public void Date(DateTime value) => Text(value.ToString("ddd yyyy-MM-dd", CultureInfo.InvariantCulture));

    public void EndRow()
    {
        html.Append("</tr>\n");
        column = 0;
    }

    private static string Section(SupplierSheet sheet) =>
        $"<section{(sheet.Due?.Columns.Count > MostUpright || sheet.Later?.Columns.Count > MostUpright ? " class=\"wide\"" : "")}>\n"
        + $"<h1>{HtmlPage.Text(sheet.Title)}</h1>\n<p>Order date: {Show.Day(sheet.Today)}</p>\n"
        + (sheet.Due is null ? $"<p>{SupplierSheet.Nothing}</p>\n" : Table(sheet.Due))
        + (sheet.Later is null ? "" : $"<h2>{SupplierSheet.NotYetDue}</h2>\n{Table(sheet.Later)}")
        + "</section>\n";

    private static string Table(Grid grid)
    {
        var headings = string.Concat(grid.Columns.Select(own => $"<th>{HtmlPage.Text(own.Name)}</th>"));
        var html = new StringBuilder($"<table>\n<thead><tr>{headings}</tr></thead>\n<tbody>\n");
        grid.WriteRows(new SupplierPages(html, grid.Columns));
        return html.Append("</tbody>\n</table>\n").ToString();
    }
}
