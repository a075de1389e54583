using FuzzyNewsboy.Files.Input;

namespace FuzzyNewsboy.Files;

/// <summary>The top of a file's table, as text, for choosing the columns' roles before it is read.</summary>
public sealed class TablePreview
{
    private const int MostRows = 20;

    internal TablePreview(Table table)
    {
        List<IReadOnlyList<string>> rows = [];
        using var row = table.Rows();
        while (rows.Count < MostRows && row.Next())
            rows.Add(row.ToArray());
        (Headers, Rows) = ([.. table.Headers], rows);
    }

    /// <summary>The cells of the row that looks most like the header.</summary>
    public IReadOnlyList<string> Headers { get; }

    /// <summary>Up to 20 rows from below it.</summary>
    public IReadOnlyList<IReadOnlyList<string>> Rows { get; }

    /// <summary>Whether <see cref="ReadOptions"/> could name a column by this header.</summary>
    public bool Has(string header) => ColumnChoices.Find([.. Headers], header) != Table.Absent;
}
