using System.Globalization;

namespace FuzzyNewsboy.Files.Output;

/// <summary>
/// Draws flows as bands from the products that run short, on the left, to their substitutes, on the right. A customer moves
/// once, so two columns hold any network, loops too.
/// </summary>
internal static class SvgFlows
{
    private const double Width = 780;
    private const double Left = 220;
    private const double Right = Width - Left;
    private const double Top = 28;
    private const double Bar = 6;

    /// <summary>Room for a name and a figure.</summary>
    private const double LeastRoom = 32;
    private const double Gap = 8;
    private const int LongestName = 24;

    public static string Draw(Flow[] flows)
    {
        var most = Math.Max(flows.DistinctBy(flow => flow.From).Count(), flows.DistinctBy(flow => flow.To).Count());
        var scale = Math.Min(44.0 * most, 220 + 8.0 * most) / flows.Sum(flow => flow.Asked);
        var from = Stack(flows.GroupBy(flow => flow.From), scale);

        // Each substitute faces the middle of its sources, so that few bands cross.
        var to = Stack(
            flows.GroupBy(flow => flow.To).OrderBy(inflow => inflow.Average(flow => from.Nodes[flow.From].Y)),
            scale
        );
        var height = Math.Max(from.Height, to.Height);
        var (starts, ends) = (Centred(from, height), Centred(to, height));
        var (outlets, inlets) = (Ports(starts, flow => ends[flow.To].Y, scale), Ports(ends, flow => starts[flow.From].Y, scale));
        string[] parts =
        [
            Label(Left - 2 * Bar, 14, "end", "quiet", "SHORT OF"),
            Label(Right + 2 * Bar, 14, "start", "quiet", "THEY TRY"),
            .. flows.Select(flow =>
                $"<g><title>{HtmlPage.Text($"{flow.From} to {flow.To}")}: "
                + $"{Units(flow.Asked)} asked, {Units(flow.Sold)} sold</title>"
                + Band(outlets[flow], inlets[flow], flow.Asked * scale, "")
                + Band(outlets[flow], inlets[flow], flow.Sold * scale, "sold")
                + "</g>"
            ),
            .. starts.Values.Select(node => Draw(node, isSource: true)),
            .. ends.Values.Select(node => Draw(node, isSource: false)),
        ];
        return $"""<svg viewBox="0 0 {Width} {Top + height:F0}" role="img" aria-label="Who spills to whom">"""
            + $"{string.Concat(parts)}</svg>";
    }

    private static Side Stack(IEnumerable<IGrouping<string, Flow>> products, double scale)
    {
        var (nodes, y) = (new Dictionary<string, Node>(), 0.0);
        foreach (var flows in products)
        {
            var height = flows.Sum(flow => flow.Asked) * scale;
            var room = Math.Max(height, LeastRoom) + Gap;
            nodes[flows.Key] = new Node(flows.Key, [.. flows], y + (room - height) / 2, height);
            y += room;
        }

        return new Side(nodes, y);
    }

    private static Dictionary<string, Node> Centred(Side side, double height) =>
        side.Nodes.Values.ToDictionary(node => node.Name, node => node with { Y = Top + node.Y + (height - side.Height) / 2 });

    /// <summary>Where the top of each band meets its node, in the order of the bands' other ends.</summary>
    private static Dictionary<Flow, double> Ports(Dictionary<string, Node> nodes, Func<Flow, double> otherEnd, double scale)
    {
        Dictionary<Flow, double> ports = [];
        foreach (var node in nodes.Values)
        {
            var y = node.Y;
            foreach (var flow in node.Flows.OrderBy(otherEnd))
                (ports[flow], y) = (y, y + flow.Asked * scale);
        }

        return ports;
    }

    private static string Band(double start, double end, double width, string style)
    {
        const double Middle = Width / 2;
        return $"""<path class="{style}" d="M{Left} {start:F1}C{Middle} {start:F1} {Middle} {end:F1} {Right} {end:F1}"""
            + $"""v{width:F2}C{Middle} {end + width:F1} {Middle} {start + width:F1} {Left} {start + width:F1}Z"/>""";
    }

    private static string Draw(Node node, bool isSource)
    {
        var (x, anchor, middle) = (
            isSource ? Left - 2 * Bar : Right + 2 * Bar,
            isSource ? "end" : "start",
            node.Y + node.Height / 2
        );
        var (asked, sold) = (Units(node.Flows.Sum(flow => flow.Asked)), Units(node.Flows.Sum(flow => flow.Sold)));
        return $"""<rect x="{(isSource ? Left - Bar : Right)}" y="{node.Y:F1}" width="{Bar}" """
            + $"""height="{Math.Max(1, node.Height):F1}"/>"""
            + Label(x, middle - 2, anchor, "", Shortened(node.Name))
            + Label(x, middle + 12, anchor, "quiet", isSource ? $"{asked} try another" : $"{sold} sold of {asked} asked");
    }

    private static string Label(double x, double y, string anchor, string style, string text) =>
        $"""<text class="{style}" x="{x}" y="{y:F1}" text-anchor="{anchor}">{HtmlPage.Text(text)}</text>""";

    /// <summary>Keeps the end too, which often has the size or the shop.</summary>
    private static string Shortened(string name) =>
        new StringInfo(name) is { LengthInTextElements: > LongestName and var length } letters
            ? $"{letters.SubstringByTextElements(0, LongestName - 10)}…{letters.SubstringByTextElements(length - 9)}"
            : name;

    private static string Units(double units) => Show.Amount(units, units < 10 ? 2 : units < 1000 ? 1 : 0);

    private sealed record Node(string Name, Flow[] Flows, double Y, double Height);

    private sealed record Side(Dictionary<string, Node> Nodes, double Height);
}
