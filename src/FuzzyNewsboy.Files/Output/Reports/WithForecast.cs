using System.Text.Json;

namespace FuzzyNewsboy.Files.Output;

/// <summary>A report whose demands are forecasts: it says for when, and its explanation starts with theirs.</summary>
internal sealed class WithForecast(IReport report, SalesForecast forecast, IEnumerable<int> used, ShareLine[] shares) : IReport
{
    public Document Document()
    {
        var document = report.Document();
        var scope = new Paragraph([$"Demand is forecast for {forecast.Scope}."]);
        return document with { Blocks = [scope, .. document.Blocks, .. SharesReport.Learned(shares)] };
    }

    public Grid Grid() => report.Grid();

    public Grid[] Sheets() => report.Sheets();

    public IEnumerable<ChartGroup> Charts() => report.Charts();

    public IEnumerable<Block> Explanation() =>
        ForecastExplanation.Of(forecast, used.Select(place => forecast.Forecasts[place])).Concat(report.Explanation());

    public void WriteJson(Utf8JsonWriter json)
    {
        json.WriteString("date", Show.Date(forecast.Forecasts[0].Date));
        report.WriteJson(json);
        SharesReport.Write(json, shares);
    }
}
