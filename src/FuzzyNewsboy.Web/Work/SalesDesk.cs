using System.Text.Json;
using FuzzyNewsboy.Forecasting;

namespace FuzzyNewsboy.Web;

/// <summary>Reads a sales export and forecasts from it, each only when its own choices have changed.</summary>
internal sealed class SalesDesk(Func<HeldFile, InputFile> open, Func<string, IProgress<double>> begin)
{
    public const string Reading = "Reading the sales";
    public const string Forecasting = "Forecasting";

    private readonly Latest<ReportTable?> preview = new();
    private readonly Latest<Result<SalesHistory>> history = new();
    private readonly Latest<Result<SalesForecast>> forecast = new();
    private readonly Latest<IReadOnlyList<Gallery>> charts = new();

    public ReportTable? Preview(Sales sales) =>
        preview.For($"{sales.File.Id} {sales.Sheet}", () =>
            SalesHistory.Preview(open(sales.File), new() { Sheet = sales.Sheet }).Value is { } top
                ? new ReportTable(null, top.Headers, [.. top.Headers.Select(_ => true)], [.. top.Rows.Take(5)])
                : null
        );

    /// <summary>Of the catalogue, only a change to the links makes a new forecast.</summary>
    public SalesForecast? Forecast(Sales sales, Func<SalesHistory, IReadOnlyList<Spillover>> spilloversIn, Notebook notebook)
    {
        var options = notebook.ForecastOptions(sales);
        if (Read(sales, notebook) is not { } read || notebook.HasErrors)
            return null;

        options = options with { Spillovers = spilloversIn(read) };
        var made = forecast.For(Key(sales, options), () => read.Forecast(options, Figures(sales), begin(Forecasting), default));
        return notebook.Take(Part.Sales, made);
    }

    public IReadOnlyList<Gallery> Charts(Sales sales, SalesForecast made) =>
        charts.For(Key(sales, made.Options), () => Report.OfForecast(made).DrawCharts());

    public History? History(Sales sales, Notebook notebook) =>
        Read(sales, notebook) is { } read ? notebook.Take(Part.Sales, read.ToHistory(Figures(sales))) : null;

    private static string Key(Sales sales) => JsonSerializer.Serialize(sales, Wire.Default.Sales);

    private static string Key(Sales sales, ForecastOptions options) =>
        Key(sales)
        + string.Concat(
            from link in options.Spillovers
            select $"\n{link.Shop}\t{link.Product}\t{link.Group}\t{link.Tau:R}\t{string.Join('\t', link.Substitutes)}"
        );

    private static HistoryOptions Figures(Sales sales) => new() { MissingIsZero = sales.MissingIsZero };

    private SalesHistory? Read(Sales sales, Notebook notebook)
    {
        if (notebook.ReadOptions(sales) is not { } options)
            return null;

        var key = Key(sales with { Date = "", Days = "", Holidays = "", MissingIsZero = false });
        return notebook.Take(Part.Sales, history.For(key, () =>
        {
            begin(Reading);
            return SalesHistory.Read(open(sales.File), options);
        }));
    }
}
