using System.Text.Json;
using FuzzyNewsboy.Files.Output;

namespace FuzzyNewsboy.Files;

/// <summary>A plan that says its day in each row, so that a copy cannot be taken for another day's.</summary>
internal sealed class DatedPlan(IReport plan, DateOnly day) : IReport
{
    private const string Heading = "plan_date";

    /// <summary>A forecast's plan already says for when it is.</summary>
    public Document Document()
    {
        var document = plan.Document();
        return plan is WithForecast ? document : document with { Settings = $"{document.Settings}, made on {Show.Date(day)}" };
    }

    public Grid Grid() => Dated(plan.Grid());

    public Grid[] Sheets() => [.. plan.Sheets().Select((sheet, place) => place == 0 ? Dated(sheet) : sheet)];

    public IEnumerable<ChartGroup> Charts() => plan.Charts();

    public void WriteJson(Utf8JsonWriter json) => plan.WriteJson(json);

    /// <summary>A catalogue that was itself a download has an earlier date, which is left out.</summary>
    private Grid Dated(Grid grid) =>
        new(grid.Name, [.. grid.Columns.Where(column => column.Name != Heading), new(Heading)], writer =>
            grid.WriteRows(new Dating(writer, grid.Columns, day))
        );

    private sealed class Dating(ICellWriter writer, IReadOnlyList<Column> columns, DateOnly day) : ICellWriter
    {
        private int column;

        public void Text(ReadOnlySpan<char> text) => Next()?.Text(text);

        public void Number(double? value) => Next()?.Number(value);

        public void Flag(bool value) => Next()?.Flag(value);

        public void Date(DateTime value) => Next()?.Date(value);

        public void EndRow()
        {
            writer.Date(day.ToDateTime(default));
            writer.EndRow();
            column = 0;
        }

        private ICellWriter? Next() => columns[column++].Name == Heading ? null : writer;
    }
}
