namespace FuzzyNewsboy.Files.Input;

/// <summary>Notices lines that are added up though they may not belong together: voids, and two codes under one name.</summary>
internal sealed class LineWatch
{
    private const int MostValues = 200;

    private readonly Table table;
    private readonly ColumnChoices choices;
    private readonly List<Marks> marks = [];
    private readonly List<Codes> codes = [];

    public LineWatch(Table table, HistoryLayout layout, ColumnChoices choices, RowFilters filters)
    {
        (this.table, this.choices) = (table, choices);
        for (var column = 0; column < table.Headers.Length && layout.Product != Table.Absent; column++)
        {
            var header = table.Headers[column];
            if (layout.Reads(column) || layout.Features.Contains(column))
                continue;

            if (Vocabulary.Codes.Concat(Vocabulary.Variants).Contains(Vocabulary.Key(header)))
                codes.Add(new Codes(column));
            else if (!filters.Tests(column) && (MarksVoids(header) || Words(header).Any(Vocabulary.States.Contains)))
                marks.Add(new Marks(column, MarksVoids(header)));
        }
    }

    /// <summary>Whether the header is like "Void?" or "Cancelled at", under which anything but no marks the line.</summary>
    public static bool MarksVoids(string header) =>
        Words(header) is var words
        && words.Any(IsVoid)
        && !words.Any(word => Vocabulary.Money.Contains(word) || Vocabulary.Quantities.Contains(word) || word == "customer");

    public void See(RowCursor row, int product, bool isSale)
    {
        foreach (var column in codes)
            column.See(row, product);

        // A refund with a negative quantity is netted, as it should be.
        for (var i = 0; isSale && i < marks.Count; i++)
            marks[i].See(row);
    }

    public void Report(IReadOnlyList<string> products, Diagnostics diagnostics)
    {
        foreach (var column in marks)
            column.Report(table.Headers[column.Column], choices, diagnostics);
        foreach (var column in codes)
        {
            if (column.Clash is not (var row, var product, var first, var second))
                continue;

            var header = table.Headers[column.Column];
            var apart = Vocabulary.Codes.Contains(Vocabulary.Key(header))
                ? $", or to keep them apart, {choices.Giving("product", column.Column)}"
                : "";
            diagnostics.Warn(
                row,
                $"{Diagnostics.Quote(products[product])} is both {Diagnostics.Quote(first)} and {Diagnostics.Quote(second)} "
                    + $"in column {Diagnostics.Quote(header)}, and such rows are added up; "
                    + $"to leave one out, give {choices.Dropping(column.Column, second)}{apart}"
            );
        }
    }

    private static string[] Words(string text) => Array.ConvertAll(Header.Words(text), Header.Unaccented);

    private static bool IsVoid(string word) =>
        Array.Exists(Vocabulary.Voids, start => word.StartsWith(start, StringComparison.Ordinal));

    private sealed class Marks(int column, bool isFlag)
    {
        private readonly Interner values = new();
        private readonly List<(int Count, int FirstRow)> tallies = [];

        public int Column => column;

        public void See(RowCursor row)
        {
            // Past so many values they are times or remarks, and the first stand for the rest.
            var cell = row.Label(column);
            var value = tallies.Count < MostValues || cell.IsEmpty ? values.Id(cell) : tallies.Count - 1;
            if (value == tallies.Count)
                tallies.Add((0, row.Number));
            tallies[value] = (tallies[value].Count + 1, tallies[value].FirstRow);
        }

        public void Report(string header, ColumnChoices choices, Diagnostics diagnostics)
        {
            // Lightspeed lists each sale, its lines and its payments, all as rows.
            var lines = values.All.FirstOrDefault(value => Header.Key(value) == "saleline");
            int[] marked =
            [
                .. Enumerable.Range(0, tallies.Count).Where(i => lines is null ? IsMark(values.All[i]) : values.All[i] != lines),
            ];
            if (marked.Length == 0)
                return;

            string[] unmarked = [.. values.All.Where((_, i) => !marked.Contains(i))];
            var filter =
                lines is not null ? choices.Keeping(column, lines)
                : isFlag && unmarked.Length <= 1 ? choices.Keeping(column, unmarked.FirstOrDefault(""))
                : string.Join(' ', marked.Take(5).Select(i => choices.Dropping(column, values.All[i])));
            diagnostics.Warn(
                tallies[marked[0]].FirstRow,
                $"column {Diagnostics.Quote(header)} has {Diagnostics.List(marked.Select(i => values.All[i]), 3)}, yet such rows "
                    + $"({marked.Sum(i => tallies[i].Count):N0}) are counted as sales; to leave them out, give {filter}"
            );
        }

        private bool IsMark(string value) =>
            isFlag
                ? value.Length > 0
                    && !CellText.MeansNothing(value)
                    && CellText.YesOrNo(value) != false
                    && NumberText.Parse(value).WithPoint != 0
                    && NumberText.Parse(value).WithComma != 0
                : Words(value) is var words && words.Any(IsVoid) && !words.Any(word => word is "not" or "no" or "partially");
    }

    private sealed class Codes(int column)
    {
        private readonly List<string?> firstOf = [];

        public int Column => column;

        public (int Row, int Product, string First, string Second)? Clash { get; private set; }

        public void See(RowCursor row, int product)
        {
            if (Clash is not null || row.Label(column) is not { IsEmpty: false } code)
                return;

            while (firstOf.Count <= product)
                firstOf.Add(null);
            if (!code.Equals(firstOf[product] ??= code.ToString(), StringComparison.OrdinalIgnoreCase))
                Clash = (row.Number, product, firstOf[product] ?? "", code.ToString());
        }
    }
}
