using System.Globalization;
using System.Text.RegularExpressions;
using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;

namespace FuzzyNewsboy.Files.Output;

/// <summary>Writes grids as a workbook: real numbers and dates, text that is never a formula, and a frozen header.</summary>
internal sealed partial class XlsxWriter(Spreadsheet workbook, StyleId?[] styles) : ICellWriter
{
    private const int MostRows = 1_048_576;
    private const int LongestCell = 32_767;

    /// <summary>The first day that every spreadsheet counts alike.</summary>
    private static readonly DateTime FirstDay = new(1900, 3, 1);

    private readonly List<StyledCell> row = [];
    private StyleId? dayStyle;
    private StyleId? momentStyle;
    private int rows = 1;

    /// <summary>Builds the workbook in memory, so that one too large for the format leaves no partial output.</summary>
    public static MemoryStream Pack(Grid[] grids)
    {
        var packed = new MemoryStream();
        using var workbook = Wait(Spreadsheet.CreateNewAsync(packed));
        var bold = workbook.AddStyle(new Style { Font = { Bold = true } });
        foreach (var grid in grids)
        {
            if (grid.Columns.Count > Limits.Columns)
                throw TooLarge($"{Limits.Columns:N0} columns");

            var sheet = new WorksheetOptions { FrozenRows = 1, FrozenColumns = 1 };
            for (var i = 0; i < grid.Columns.Count; i++)
            {
                sheet.Column(i + 1).Width = grid.Columns[i].Name is "product" or "substitute" or "demand"
                    ? 28
                    : Math.Clamp(grid.Columns[i].Name.Length + 3, 16, 40);
            }

            Wait(workbook.StartWorksheetAsync(grid.Name, sheet));
            Wait(workbook.AddRowAsync(grid.Columns.Select(column => new StyledCell(Escaped(column.Name), bold)).ToList()));
            grid.WriteRows(new XlsxWriter(workbook, [.. grid.Columns.Select(column => StyleOf(workbook, column.Style))]));
        }

        Wait(workbook.FinishAsync());
        return packed;
    }

    public void Text(ReadOnlySpan<char> text) => row.Add(new StyledCell(text.IsEmpty ? null : Escaped(text.ToString()), null));

    public void Number(double? value) => row.Add(new StyledCell(value, styles[row.Count]));

    public void Flag(bool value) => row.Add(new StyledCell(value, null));

    public void Date(DateTime value) =>
        row.Add(
            value < FirstDay ? new StyledCell(DateCell.Text(value), null)
            : value.TimeOfDay == TimeSpan.Zero ? new StyledCell(value, dayStyle ??= Styled(workbook, "yyyy\\-mm\\-dd"))
            : new StyledCell(value, momentStyle ??= Styled(workbook, "yyyy\\-mm\\-dd\\ hh:mm"))
        );

    public void EndRow()
    {
        if (++rows > MostRows)
            throw TooLarge($"{MostRows:N0} rows");

        Wait(workbook.AddRowAsync(row));
        row.Clear();
    }

    private static StyleId? StyleOf(Spreadsheet workbook, NumberStyle style) =>
        style switch
        {
            NumberStyle.Amount => "#,##0.00",
            NumberStyle.Order => "#,##0.00##",
            NumberStyle.Share => "0.0%",
            NumberStyle.General => null,
        }
            is { } format
            ? Styled(workbook, format)
            : null;

    private static StyleId Styled(Spreadsheet workbook, string format) =>
        workbook.AddStyle(new Style { Format = NumberFormat.Custom(format) });

    /// <summary>
    /// XML cannot hold control characters, so a workbook spells them _x001B_, and must spell that spelling too.
    /// </summary>
    private static string Escaped(string text) =>
        text.Length > LongestCell
            ? throw TooLarge($"{LongestCell:N0} characters in a cell")
            : NeedsEscape().Replace(text, match => $"_x{((int)match.Value[0]).ToString("X4", CultureInfo.InvariantCulture)}_");

    private static RefusalException TooLarge(string limit) => new($"a workbook holds at most {limit}; write CSV instead");

    // Writes to memory finish at once, so nothing blocks here.
    private static void Wait(ValueTask task) => task.AsTask().GetAwaiter().GetResult();

    private static T Wait<T>(ValueTask<T> task) => task.AsTask().GetAwaiter().GetResult();

    [GeneratedRegex(@"[\x00-\x08\x0B-\x1F\uFFFE\uFFFF]|_(?=x[0-9A-Fa-f]{4})")]
    private static partial Regex NeedsEscape();
}
