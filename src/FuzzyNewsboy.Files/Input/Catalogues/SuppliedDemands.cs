using FuzzyNewsboy.Forecasting;

namespace FuzzyNewsboy.Files.Input;

/// <summary>
/// Matches a catalogue's rows with a history's series, whatever their case and spacing, and gives them its forecasts.
/// </summary>
internal sealed class SuppliedDemands
{
    private readonly CatalogueSheet sheet;
    private readonly History history;
    private readonly SeriesIndex index;
    private readonly Dictionary<int, int> seriesOfRow = [];
    private readonly SortedDictionary<int, int> rowOfSeries = [];
    private readonly HashSet<int> filledRows = [];
    private readonly List<(int Row, string Name)> replaced = [];
    private bool isAmbiguous;

    private SuppliedDemands(CatalogueSheet sheet, History history, SeriesIndex index, CatalogueLinks links) =>
        (this.sheet, this.history, this.index, Links) = (sheet, history, index, links);

    /// <summary>Null for a backtest. A row's demand is then its mean sales, which share out a group.</summary>
    public SalesForecast? Forecast { get; private init; }

    public CatalogueLinks Links { get; }

    /// <summary>What the forecast's history says of each tau cell.</summary>
    public ShareLine[] Shares => Links.Lines(Forecast?.Shares ?? []);

    /// <summary>The places in the history of the series that have a row.</summary>
    public IEnumerable<int> Used => rowOfSeries.Keys;

    /// <summary>The first row whose own demand a plan replaces, if that was not an earlier forecast.</summary>
    public int? FirstLost => !OnlyFills && replaced is [var first, ..] ? first.Row : null;

    public Column[] AddedColumns => sheet.Layout.Has(Field.Demand) ? [] : [new Column(Field.Demand.Name)];

    /// <summary>
    /// Whether the catalogue is only being filled in. A row may then stay without demand, and lose its own on purpose.
    /// </summary>
    private bool OnlyFills => sheet.Purpose == Purpose.Fill;

    /// <summary>Gives a sheet its demands and shares. A forecast that did not know of the file's links is made again.</summary>
    public static SuppliedDemands To(CatalogueSheet sheet, InputFile file, ReadOptions options, SalesForecast forecast)
    {
        if (forecast.Forecasts.Count > forecast.History.Series.Count)
            throw new ArgumentException("A catalogue takes the forecasts of one day.", nameof(forecast));

        var index = new SeriesIndex(forecast.History);
        var links = CatalogueLinks.Quietly(file, options, index);
        var own = links.Spillovers.Count > 0 ? forecast.With(links.Spillovers, sheet.Diagnostics) : forecast;
        sheet.Learned = links.Filling(own.Shares.Select(share => share.Planned));
        return sheet.Supplied = new(sheet, own.History, index, links) { Forecast = own };
    }

    /// <summary>Matches a sheet with a history that is to be replayed, and will give its demands and shares day by day.</summary>
    public static SuppliedDemands To(CatalogueSheet sheet, InputFile file, ReadOptions options, History history)
    {
        var index = new SeriesIndex(history);
        sheet.Learned = _ => CatalogueLinks.Unknown;
        return sheet.Supplied = new(sheet, history, index, CatalogueLinks.Quietly(file, options, index));
    }

    public static string SameSalesAs(int row) =>
        $"would take the same sales as row {row}; the history must tell them apart, by shop or by name";

    public static string NoneOf((string? Shop, string Product) example) =>
        $"names none of the history's products, such as {SeriesNames.Of(example.Shop, example.Product)}; "
        + "if another column has those names, give --column catalogue:product=HEADER";

    public Series? SeriesAt(int row) => seriesOfRow.TryGetValue(row, out var place) ? history.Series[place] : null;

    /// <summary>Copies a row with the demand that <see cref="Match"/> gave it, so that the copy plans as the row did.</summary>
    public void Write(InputEcho echo, RowCursor row, ICellWriter writer)
    {
        var text = filledRows.Contains(row.Number)
            ? QuantilesText.Of(Forecast!.Forecasts[seriesOfRow[row.Number]].Demand!)
            : null;
        echo.Write(row, writer, field => text is not null && Replace(field));
        if (!sheet.Layout.Has(Field.Demand))
            writer.Text(text);

        bool Replace(Field field)
        {
            var isReplaced =
                field == Field.Demand
                || (sheet.HasShapeOrCorners(row) ? Field.Corners.Contains(field) : field.Percent > 0);
            if (isReplaced)
                writer.Text(field == Field.Demand ? text : "");
            return isReplaced;
        }
    }

    /// <summary>Finds a row's demand, once for each row; null if it has one of its own and no forecast to replace it.</summary>
    public FuzzyNumber? Match(RowCursor row)
    {
        var (shop, product) = (
            sheet.Text(row, Field.Shop) is { IsEmpty: false } text ? text.ToString() : null,
            sheet.Text(row, Field.Product).ToString()
        );
        var (name, errors) = (SeriesNames.Of(shop, product), sheet.Diagnostics.ErrorCount);
        var place = Find(row, shop, product);
        if (sheet.Diagnostics.ErrorCount > errors || product.Length == 0)
            return Triangle.Crisp(0);
        if (Forecast is null)
        {
            if (place is null)
                sheet.Diagnostics.Warn(row.Number, $"{name} is not in the history, so it is left out");
            return Triangle.Crisp(place is { } own ? history.Series[own].Sales.Average(sale => sale.Quantity) ?? 0 : 0);
        }

        var (forecast, hasOwn) = (place is { } found ? Forecast.Forecasts[found] : null, sheet.HasDemand(row));
        if (
            forecast is { Demand: { } demand }
            && !(hasOwn && forecast.Basis is ForecastBasis.Discontinued or ForecastBasis.NeverSold or ForecastBasis.OutOfSeason)
        )
        {
            filledRows.Add(row.Number);
            if (hasOwn && !QuantilesText.IsForecast(sheet.Text(row, Field.Demand)))
                replaced.Add((row.Number, name));
            return demand;
        }

        var lack = forecast is null ? $"is not in the history{Suggestion(product)}" : "has too few sales in the history";
        if (hasOwn || OnlyFills)
            sheet.Diagnostics.Warn(row.Number, $"{name} {lack}, so its demand is left as it is");
        else if (forecast is not null)
            sheet.Diagnostics.Warn(row.Number, $"{name} {lack}, so it is planned with no demand until you give it one");
        else
            sheet.Diagnostics.Error(row.Number, $"{name} {lack}, so give it a demand, such as triangle 40 50 60, or crisp 0");
        return hasOwn ? null : Triangle.Crisp(0);
    }

    /// <summary>Reports the typed demands that were replaced, the series that no row took, and the shares in doubt.</summary>
    public void Close()
    {
        if (replaced is [var first, ..])
        {
            var names = SeriesNames.List(replaced.ConvertAll(own => own.Name));
            sheet.Diagnostics.Warn(first.Row, $"the forecast from the history replaces the demand that is given for {names}");
        }

        if (rowOfSeries.Count == 0 && !isAmbiguous)
        {
            sheet.Diagnostics.Error(NoneOf(index[0]));
        }
        else if (rowOfSeries.Count < history.Series.Count && sheet.Diagnostics.ErrorCount == 0)
        {
            var unused = history.Series.Where((_, place) => !rowOfSeries.ContainsKey(place));
            sheet.Diagnostics.Note(
                $"has no row for {SeriesNames.List([.. unused.Select(series => SeriesNames.Of(series.Shop, series.Product))])}"
            );
        }

        if (sheet.Diagnostics.ErrorCount > 0)
            return;

        ShareWarnings.OfUsing(Shares, sheet.Diagnostics);
        if (Links.Fault is { } fault)
        {
            sheet.Diagnostics.Warn(
                fault.Rows is [var row, ..] ? row : 0,
                "no spill is taken out of the sales, nor any share learned, as the links have an error: "
                    + (fault.Column is null ? fault.Text : $"the {fault.Column} {fault.Text}")
            );
        }
    }

    private int? Find(RowCursor row, string? shop, string product)
    {
        var alike = index.Alike(shop, product);
        if (alike.Skip(1).Any())
        {
            isAmbiguous = true;
            sheet.Error(
                row,
                Field.Product,
                $"is sold in {alike.Count():N0} of the history's shops; give its shop in a shop column, or "
                    + $"{Diagnostics.Option("--where", $"history:shop={history.Series[alike.First()].Shop}")} for one shop, "
                    + "or --column history:shop= for their total"
            );
            return null;
        }

        if (!alike.Any())
            return null;

        var place = seriesOfRow[row.Number] = alike.First();
        if (!rowOfSeries.TryAdd(place, row.Number))
            sheet.Error(row, Field.Product, SameSalesAs(rowOfSeries[place]));
        return place;
    }

    // A slip in a name is likelier than a new product.
    private string Suggestion(string product) =>
        sheet.Diagnostics.KeepsWarnings && index.Nearest(product) is { } nearest
            ? $" (which has {Diagnostics.Quote(nearest)})"
            : "";
}
