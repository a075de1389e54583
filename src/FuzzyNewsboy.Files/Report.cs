using FuzzyNewsboy.Files.Input;
using FuzzyNewsboy.Files.Output;
using FuzzyNewsboy.Files.Plain;

namespace FuzzyNewsboy.Files;

/// <summary>A result that is ready to be written, in any of its formats.</summary>
public sealed partial class Report
{
    private readonly IReport content;
    private readonly CatalogueSheet? source;

    private Report(IReport content, CatalogueSheet? source = null) => (this.content, this.source) = (content, source);

    /// <summary>A starter catalogue, for CSV or a workbook.</summary>
    public static Report Template =>
        new(new CatalogueReport(CatalogueFile.Read(BuiltInFiles.Template, new ReadOptions()).Value!.Sheet.Copy()));

    /// <summary>
    /// What the catalogue behind this report holds and the report does not, such as another sheet, in words; null if the
    /// report may replace that file as CSV or a workbook.
    /// </summary>
    public string? LeftOut => source?.LeftOut;

    /// <summary>A plan or an evaluation of the file's catalogue. As CSV or a workbook it keeps the file's own cells.</summary>
    public static Report OfPlan(CatalogueFile file, PlanOptions options, Plan plan)
    {
        if (plan.Products.Count != file.RowNumbers.Count)
            throw new ArgumentException("The plan must be of the file's catalogue.", nameof(plan));

        var planned = file.AsIn(plan);
        var report = new PlanReport(planned.Catalogue, planned.Sheet, options, plan) { IsForecast = file.Forecast is not null };
        return new(WithSource(report, file.Sheet), file.Sheet);
    }

    /// <summary>
    /// The report that reading, planning and <see cref="OfPlan"/> would give, several times sooner as CSV, for a large plain
    /// file: triangles in comma-separated text, under the paper's model with separate orders and no rules.
    /// </summary>
    /// <returns>The report and the reader's messages; null for any other file or options, and for a file with an error.</returns>
    public static Result<Report>? OfPlainPlan(InputFile file, ReadOptions reading, PlanOptions options) =>
        OfPlainPlan(file, reading, options, PlainText.PartBytes);

    internal static Result<Report>? OfPlainPlan(InputFile file, ReadOptions reading, PlanOptions options, int partBytes)
    {
        if (!PlainPlan.Serves(options) || file.Bytes.Count <= partBytes || !PlainText.MayBe(file.Bytes))
            return null;

        var result = Diagnostics.Collect(file.Name, diagnostics =>
        {
            var sheet = new CatalogueSheet(file, reading, Purpose.Plan, diagnostics);
            return new Report(PlainReport.Of(sheet, options, partBytes, () => CatalogueFile.Read(file, reading).Value!), sheet);
        });
        return result.Succeeded ? result : null;
    }

    /// <summary>Profit against τ: the paper's Table III.</summary>
    public static Report OfSweep(Catalogue catalogue, PlanOptions options, IReadOnlyList<SweepRow> rows) =>
        new(new SweepReport(catalogue, options, rows));

    /// <summary>Each model's plans, and their worth under the other models.</summary>
    public static Report OfComparison(CatalogueFile file, PlanOptions options, IReadOnlyList<ModelComparison> rows) =>
        new(new CompareReport(file.Catalogue, file.Sheet.Shops, options, rows));

    /// <summary>Each product's low, likely and high.</summary>
    public static Report OfEstimates(IReadOnlyList<Estimate> estimates) => new(new EstimateReport(estimates));

    /// <summary>A catalogue with its low, likely and high filled in from estimates, for CSV or a workbook.</summary>
    public static Result<Report> OfFilledCatalogue(InputFile catalogue, ReadOptions options, IReadOnlyList<Estimate> estimates) =>
        Diagnostics.Collect(catalogue.Name, diagnostics =>
        {
            var sheet = new CatalogueSheet(catalogue, options, Purpose.Fill, diagnostics);
            return new Report(new CatalogueReport(FilledCatalogue.Of(sheet, estimates)), sheet);
        });

    /// <summary>Writes the report, and leaves the stream open.</summary>
    /// <returns>Nothing; or else why the format cannot hold the report, and then no byte has been written.</returns>
    public IReadOnlyList<Message> Write(Stream stream, ReportFormat format) =>
        Diagnostics
            .Collect(null, _ =>
            {
                Formats.Write(content, format, stream);
                return this;
            })
            .Messages;

    /// <summary>Writes each step behind the result, with its case and equation number; nothing if it has no steps.</summary>
    public void Explain(TextWriter writer)
    {
        using var culture = new InvariantScope();
        TextPage.Write(content.Explanation(), writer);
    }
}

/// <summary>The formats of a <see cref="Report"/>. All text is UTF-8 with LF line ends, whatever the culture.</summary>
public enum ReportFormat
{
    /// <summary>Text for a terminal 80 columns wide.</summary>
    Table,

    /// <summary>JSON, at full precision.</summary>
    Json,

    /// <summary>CSV, at full precision.</summary>
    Csv,

    /// <summary>CSV after a byte-order mark, which Excel needs to read UTF-8.</summary>
    CsvWithBom,

    /// <summary>A workbook.</summary>
    Xlsx,

    /// <summary>One page with charts, and no scripts.</summary>
    Html,
}
