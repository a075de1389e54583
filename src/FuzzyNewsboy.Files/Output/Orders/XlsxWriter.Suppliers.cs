using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;

namespace FuzzyNewsboy.Files.Output;

internal sealed partial class XlsxWriter
{
    /// <summary>A sheet for each supplier, under its name.</summary>
    public static MemoryStream Pack(SupplierSheet[] sheets)
    {
        var (packed, names) = (new MemoryStream(), new SheetNames());
        using var workbook = Wait(Spreadsheet.CreateNewAsync(packed));
        var title = workbook.AddStyle(new Style { Font = { Bold = true, Size = 14 } });
        var left = workbook.AddStyle(new Style { Font = { Bold = true } });
        var right = workbook.AddStyle(
            new Style { Font = { Bold = true }, Alignment = { Horizontal = HorizontalAlignment.Right } }
        );
        foreach (var sheet in sheets)
        {
            var (layout, width) = (
                new WorksheetOptions(),
                Math.Max(sheet.Due?.Columns.Count ?? 2, sheet.Later?.Columns.Count ?? 2)
            );
            if (width > Limits.Columns)
                throw TooLarge($"{Limits.Columns:N0} columns");
            for (var column = 1; column <= width; column++)
                layout.Column(column).Width = column == 1 ? 28 : 12;
            Wait(workbook.StartWorksheetAsync(names.For(sheet.Supplier), layout));

            Line(sheet.Title, title);
            var date = new XlsxWriter(workbook, []);
            date.Text("Order date");
            date.Date(sheet.Today.ToDateTime(default));
            date.EndRow();
            Line("", null);
            Table(sheet.Due);
            if (sheet.Later is null)
                continue;

            Line("", null);
            Line(SupplierSheet.NotYetDue, title);
            Table(sheet.Later);
        }

        Wait(workbook.FinishAsync());
        return packed;

        void Line(string text, StyleId? style) => Add([new(text.Length > 0 ? Escaped(text) : null, style)]);

        void Add(List<StyledCell> cells) => Wait(workbook.AddRowAsync(cells));

        void Table(Grid? grid)
        {
            if (grid is null)
            {
                Line(SupplierSheet.Nothing, null);
                return;
            }

            Add([.. grid.Columns.Select((column, i) => new StyledCell(Escaped(column.Name), i == 0 ? left : right))]);
            grid.WriteRows(new XlsxWriter(workbook, [.. grid.Columns.Select(column => StyleOf(workbook, column.Style))]));
        }
    }
}
