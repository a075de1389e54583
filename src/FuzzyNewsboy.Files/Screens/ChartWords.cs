namespace FuzzyNewsboy.Files.Output;

/// <summary>A chart for someone who cannot see it: where each line starts, peaks and ends.</summary>
internal static class ChartWords
{
    public static string Of(Flow[] flows) =>
        string.Join(
            " ",
            flows.Select(flow => $"{flow.From} to {flow.To}: {Show.Amount(flow.Asked)} asked, {Show.Amount(flow.Sold)} sold.")
        );

    public static string Of(Chart chart)
    {
        List<string> sentences = [$"{chart.YLabel} by {(chart.IsByDate ? "date" : chart.XLabel)}"];
        sentences.AddRange(chart.Curves.Where(curve => curve.Points.Length > 0).Select(Line));
        if (chart.Band is { Lower: [.., var lower], Upper: [.., var upper] } band)
            sentences.Add($"The band, {band.Name}, ends at {Show.Amount(lower.Y)} to {Show.Amount(upper.Y)}");
        if (chart.Mark is { } mark)
            sentences.Add($"Marked: {mark.Label}");
        return string.Join(". ", sentences) + ".";

        string Line(Curve curve) =>
            (curve.Name.Length > 0 ? $"\"{curve.Name}\"" : "The line")
            + (
                curve.Points is [var first, .., var last]
                    ? $" runs from {At(first)} to {At(last)}, and peaks at {At(curve.Points.MaxBy(point => point.Y))}"
                    : $" is {At(curve.Points[0])}"
            );

        string At(Point point) =>
            Show.Amount(point.Y)
            + (chart.IsByDate ? $" on {Show.Date(DateOnly.FromDayNumber((int)point.X))}" : $" (at {Show.Amount(point.X)})");
    }
}
