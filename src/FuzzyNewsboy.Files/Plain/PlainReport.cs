using System.Text.Json;
using FuzzyNewsboy.Files.Input;
using FuzzyNewsboy.Files.Output;

namespace FuzzyNewsboy.Files.Plain;

/// <summary>The plan of a plain file. CSV comes from <see cref="PlainPlan"/>; any other format plans it the usual way.</summary>
internal sealed class PlainReport(Grid grid, Lazy<PlanReport> usual) : IReport
{
    /// <exception cref="RefusalException">The file is not plain. The usual reader will say why, if it is wrong too.</exception>
    public static PlainReport Of(CatalogueSheet sheet, PlanOptions options, int partBytes, Func<CatalogueFile> readInFull)
    {
        var file = new Lazy<CatalogueFile>(readInFull);
        var plan = new Lazy<Plan>(() => file.Value.Catalogue.Plan(options));
        var grid = PlanGrid.Of(sheet, row => plan.Value.Products[row], ordersAreGiven: false);
        PlainText.Require(grid.Columns.Count == sheet.Table.Headers.Length + PlanGrid.Results.Length);
        return new PlainReport(
            grid with
            {
                WriteCsvRows = PlainPlan.Of(sheet, options, partBytes).WriteRows,
            },
            new(() => new PlanReport(file.Value.Catalogue, file.Value.Sheet, options, plan.Value))
        );
    }

    public Grid Grid() => grid;

    public Document Document() => usual.Value.Document();

    public Grid[] Sheets() => usual.Value.Sheets();

    public IEnumerable<ChartGroup> Charts() => usual.Value.Charts();

    public IEnumerable<Block> Explanation() => usual.Value.Explanation();

    public void WriteJson(Utf8JsonWriter json) => usual.Value.WriteJson(json);
}
