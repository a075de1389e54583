using System.Collections.Immutable;
using FuzzyNewsboy.Forecasting;

namespace FuzzyNewsboy.Web;

/// <summary>Does the page's jobs, by the same calls as the command line. It knows nothing of the browser.</summary>
/// <param name="open">Gives a file's bytes.</param>
/// <param name="begin">Announces a stage of the work, and gives what takes its progress.</param>
public sealed class Desk(Func<HeldFile, InputFile> open, Func<string, IProgress<double>> begin)
{
    private const string AskForSales =
        "Now open your past sales, below, and demand is forecast from them. Or give each product a low, likely and high demand.";

    private readonly SalesDesk salesDesk = new(open, begin);
    private readonly Latest<Result<Plan>> best = new();
    private readonly Latest<(Reply Reply, Report? Report, SalesForecast? Forecast)> planned = new();
    private readonly Latest<(Reply Reply, Report? Report, DateOnly? Last)> replayed = new();

    public Reply Answer(Request request) =>
        request.Job switch
        {
            Job.OpenCatalogue => OpenCatalogue(request.Opening!),
            Job.OpenSales => OpenSales(request.Opening!),
            Job.Plan => Planned(request.Work).Reply,
            Job.Charts => Charts(request.Work, Views.DrawOverview),
            Job.AllCharts => Charts(request.Work, Views.DrawCharts),
            Job.Download => WrittenPlan(request),
            Job.Backtest => Replayed(request.Work).Reply,
            Job.DownloadBacktest => WrittenBacktest(request),
        };

    private static CatalogueCells CellsOf(Sheet sheet) =>
        new(sheet.Headers, [.. sheet.Rows.Select(row => (IReadOnlyList<string>)row)]);

    private static ReadOptions ReadingOf(Sheet sheet) => new() { Columns = sheet.Roles, DecimalMark = sheet.DecimalMark };

    private Reply OpenCatalogue(Opening opening)
    {
        begin("Reading the catalogue");
        var (file, notebook) = (open(opening.File), new Notebook());
        var options = new ReadOptions { Sheet = opening.Sheet, DecimalMark = opening.DecimalMark };
        if (notebook.Take(Part.Catalogue, CatalogueCells.Read(file, options)) is not { } cells)
            return new(notebook.Notes, Sheets: file.Sheets());

        var sheet = new Sheet(file.Name, [.. cells.Headers], [.. cells.Rows.Select(row => (ImmutableArray<string>)[.. row])])
        {
            DecimalMark = cells.DecimalMark,
            Remarks = [.. notebook.Notes.Select(note => $"{note}")],
        };
        return sheet.Fits ? new([], sheet) : new([Note.Error(Part.Catalogue, Sheet.TooLarge)]);
    }

    private Reply OpenSales(Opening opening)
    {
        begin(SalesDesk.Reading);
        var sales = new Sales(opening.File, Sheet: opening.Sheet);
        if (salesDesk.Preview(sales) is { } preview)
            return new([], Preview: preview);

        var (file, notebook) = (open(opening.File), new Notebook());
        notebook.Take(Part.Sales, SalesHistory.Preview(file, new() { Sheet = opening.Sheet }));
        return new(notebook.Notes, Sheets: file.Sheets());
    }

    private (Reply Reply, Report? Report, SalesForecast? Forecast) Planned(Workspace work) =>
        planned.For(work.Save(), () =>
        {
            var notebook = new Notebook();
            var forecast = work.Sales is { } sales ? salesDesk.Forecast(sales, SpilloversIn, notebook) : null;
            var reply = new Reply(
                notebook.Notes,
                Roles: work.Sheet is null ? null : CellsOf(work.Sheet).RolesUnder(ReadingOf(work.Sheet)),
                Preview: work.Sales is null ? null : salesDesk.Preview(work.Sales)
            );
            if (work.Sheet is not { IsEmpty: false } sheet || notebook.HasErrors)
                return (reply, null, forecast);

            var (input, reading) = (CellsOf(sheet).ToFile(sheet.Name), ReadingOf(sheet));
            if (forecast is null && !CellsOf(sheet).HasDemand(reading))
            {
                notebook.Notes.AddRange(CellsOf(sheet).CheckColumns(reading).Select(message => Note.Of(Part.Catalogue, message)));
                if (!notebook.HasErrors)
                    notebook.Notes.Add(Note.Of(Part.Catalogue, new(MessageKind.Note, AskForSales)));
                return (reply, null, forecast);
            }

            var read = forecast is null ? CatalogueFile.Read(input, reading) : CatalogueFile.Read(input, reading, forecast);
            var (file, options) = (notebook.Take(Part.Catalogue, read), notebook.PlanOptions(work.Settings));
            if (file is null || notebook.HasErrors)
                return (reply, null, forecast);

            options = (forecast?.WithCorrelation(options) ?? options) with { IncludeRange = file.IsRangeQuick };
            var solved = best.For((work with { Overrides = [] }).Save(), () => file.Plan(options, begin("Planning")));
            if (notebook.Take(Part.Catalogue, solved) is not { } plan)
                return (reply, null, forecast);

            // With a mistyped override, the plan is still shown, so that it can be retyped; but there is nothing to download.
            var own = Overridden(file.AsIn(plan), plan, options, work, notebook);
            var report = Report.OfPlan(file, options, own ?? plan);
            reply = reply with
            {
                View = report.View(),
                Lines = [.. file.Catalogue.Products.Zip(plan.Products, (product, row) => LineOf(product.Demand, row, options))],
                Cost = own is null ? null : new(plan.Total.Profit, own.Total.Profit, plan.Total.Spend, own.Total.Spend),
            };
            return (reply, notebook.HasErrors ? null : report, forecast);

            IReadOnlyList<Spillover> SpilloversIn(SalesHistory history) =>
                work.Sheet is { IsEmpty: false } cells ? history.SpilloversOf(CellsOf(cells).ToFile(""), ReadingOf(cells)) : [];
        });

    private static OrderLine LineOf(FuzzyNumber demand, ProductPlan row, PlanOptions options) =>
        new(
            row.Product,
            row.Order,
            row.DecidedBy,
            demand.Quantile(0.1, options.Optimism),
            demand.Quantile(0.5, options.Optimism),
            demand.Quantile(0.9, options.Optimism)
        );

    private Plan? Overridden(CatalogueFile file, Plan plan, PlanOptions options, Workspace work, Notebook notebook)
    {
        double?[] typed =
        [
            .. from row in plan.Products
            let text = work.Overrides.GetValueOrDefault(row.Product, "")
            select notebook.Number(Part.Plan, $"Your order of “{row.Product}”", text, 1e15),
        ];
        if (notebook.HasErrors || Array.TrueForAll(typed, order => order is null))
            return null;

        var orders = typed.Zip(plan.Products, (order, row) => order ?? row.Order);
        var own = notebook.Take(Part.Plan, file.WithOrders(orders).Evaluate(options, begin("Valuing your orders")));
        if (own?.Total.Spend > Math.Max(options.Budget ?? double.PositiveInfinity, plan.Total.Spend))
            notebook.Notes.Add(Note.Of(Part.Plan, new(MessageKind.Warning, "your orders spend more than the budget")));
        return own;
    }

    private Reply Charts(Workspace work, Func<Report, IReadOnlyList<Gallery>> draw)
    {
        var (_, report, forecast) = Planned(work);
        begin("Drawing");
        var ofSales = forecast is null ? [] : salesDesk.Charts(work.Sales!, forecast);
        return new([], Charts: [.. report is null ? [] : draw(report), .. ofSales]);
    }

    private (Reply Reply, Report? Report, DateOnly? Last) Replayed(Workspace work) =>
        replayed.For((work with { Overrides = [] }).Save(), () =>
        {
            var notebook = new Notebook();
            var options = new BacktestOptions
            {
                Holidays = notebook.ForecastOptions(work.Sales!).Holidays,
                Planning = notebook.PlanOptions(work.Settings),
            };
            if (salesDesk.History(work.Sales!, notebook) is not { } history || notebook.HasErrors)
                return (new(notebook.Notes), null, null);

            var progress = begin("Replaying past days");
            var result = work.Sheet is { IsEmpty: false } sheet
                ? Report.OfBacktest(history, options, CellsOf(sheet).ToFile(sheet.Name), ReadingOf(sheet), progress, default)
                : Report.OfBacktest(history, options, progress, default);
            var report = notebook.Take(Part.Plan, result);
            return (new(notebook.Notes, View: report?.View(), Charts: report?.DrawCharts()), report, history.Last);
        });

    /// <summary>A plan's date is the day that it is for; with no forecast to tell that, the day on which it is made.</summary>
    private Reply WrittenPlan(Request request)
    {
        var (_, report, forecast) = Planned(request.Work);
        var day = forecast?.Forecasts[0].Date ?? request.Today!.Value;
        return Written(report?.Dated(day), request.Format, $"plan-{day:O}");
    }

    private Reply WrittenBacktest(Request request)
    {
        var (_, report, last) = Replayed(request.Work);
        return Written(report, request.Format, $"backtest-{last:O}");
    }

    private Reply Written(Report? report, ReportFormat format, string name)
    {
        if (report is null)
            return new([Note.Error(Part.Plan, "There is nothing to download until the errors are put right")]);

        begin("Writing");
        using var bytes = new MemoryStream();
        var errors = report.Write(bytes, format);
        var extension = format == ReportFormat.CsvWithBom ? "csv" : format.ToString().ToLowerInvariant();
        return errors.Count == 0
            ? new([], Bytes: bytes.ToArray(), FileName: $"{name}.{extension}")
            : new([.. errors.Select(error => Note.Of(Part.Plan, error))]);
    }
}
