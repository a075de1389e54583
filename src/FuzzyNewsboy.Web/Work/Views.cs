using System.Text.RegularExpressions;
using FuzzyNewsboy.Files.Output;

namespace FuzzyNewsboy.Web;

/// <summary>Turns what the command line would print or draw into values that the worker can send to the page.</summary>
internal static partial class Views
{
    public static ReportView View(this Report report)
    {
        var document = report.Content.Document();
        var figures = document.Blocks.OfType<Figures>().SelectMany(block => block.Items);
        var preface = document.Blocks.TakeWhile(block => block is Paragraph).ToList();
        return new(
            document.Settings,
            LinesOf(preface),
            [.. figures.Select(figure => new ReportFigure(figure.Label, figure.Value, figure.Remark))],
            [.. document.Blocks.OfType<Listing>().Select(TableOf)],
            LinesOf(document.Blocks.Skip(preface.Count))
        );
    }

    public static IReadOnlyList<Gallery> DrawCharts(this Report report) => [.. Galleries(report)];

    /// <summary>A plan's spills and its risk. Its products' charts come after those, and take most of the time.</summary>
    public static IReadOnlyList<Gallery> DrawOverview(this Report report)
    {
        List<Gallery> galleries = [];
        foreach (var gallery in Galleries(report))
        {
            galleries.Add(gallery);
            if (gallery.Charts is not [{ Title: null }])
                break;
        }

        return galleries;
    }

    private static IEnumerable<Gallery> Galleries(Report report) =>
        report.Content.Charts().Select(group => new Gallery(group.Title, group.Remark, [.. Drawings(group)]));

    private static string[] LinesOf(IEnumerable<Block> blocks) =>
        [.. blocks.OfType<Paragraph>().SelectMany(paragraph => paragraph.Lines)];

    private static IEnumerable<ReportChart> Drawings(ChartGroup group)
    {
        if (group.Flows.Length > 0)
            yield return new(null, SvgFlows.Draw(group.Flows), ChartWords.Of(group.Flows));
        foreach (var chart in group.Charts)
            yield return new(chart.Title, Style().Replace(SvgChart.Draw(chart), AsAttributes), ChartWords.Of(chart));
    }

    private static ReportTable TableOf(Listing listing)
    {
        var isGrouped = new bool[listing.Headings.Length];
        for (var row = 0; row < listing.Count; row++)
            listing.NoteGrouped(listing.RowAt(row), isGrouped);
        return new(
            listing.Caption,
            Array.ConvertAll(listing.Headings, heading => heading.Text),
            Array.ConvertAll(listing.Headings, heading => heading.IsText),
            [.. Enumerable.Range(0, listing.Count).Select(row => listing.GroupedRowAt(row, isGrouped))]
        );
    }

    /// <summary>The page's content security policy blocks inline styles, but each of these is an attribute in SVG too.</summary>
    private static string AsAttributes(Match style) =>
        string.Concat(
            from rule in style.Groups["rules"].Value.Split(';', StringSplitOptions.RemoveEmptyEntries)
            let parts = rule.Split(':', 2, StringSplitOptions.TrimEntries)
            select $" {parts[0]}=\"{parts[1]}\""
        );

    // It looks back to the start of the tag, so that a name which ends in ` style=` is not taken for one.
    [GeneratedRegex(""" style(?<=<\w+(?: [\w-]+="[^"]*")* style)="(?<rules>[^"]*)["]""")]
    private static partial Regex Style();
}
