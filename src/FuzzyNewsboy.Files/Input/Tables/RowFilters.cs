namespace FuzzyNewsboy.Files.Input;

/// <summary>Keeps the rows that the user asked for, and notices a value that no row has, which is usually a slip.</summary>
internal sealed class RowFilters(Table table, ReadOptions options, ColumnChoices choices)
{
    private const int MostExamples = 8;

    private readonly ColumnTest[] tests =
        options.Where.Count == 0
            ? []
            :
            [
                .. options.Where.GroupBy(
                    filter => choices.Require(filter.Header, "--where"),
                    (at, own) => new ColumnTest(at, [.. own])
                ),
            ];
    private bool hasKept;

    public long Dropped { get; private set; }

    public bool HasTests => tests.Length > 0;

    public bool Tests(int column) => Array.Exists(tests, test => test.Column == column);

    public bool Keep(RowCursor row)
    {
        var passes = true;
        foreach (var test in tests)
            passes &= test.Passes(row.Label(test.Column));
        (hasKept, Dropped) = (hasKept || passes, Dropped + (passes ? 0 : 1));
        return passes;
    }

    /// <summary>To be called once every row has been tried, with the filters of each file.</summary>
    public static void Report(IReadOnlyList<RowFilters> files, Diagnostics diagnostics)
    {
        var matched = files.SelectMany(file => file.tests).SelectMany(test => test.Matched).ToHashSet();
        foreach (var test in files[0].tests)
        {
            foreach (var filter in test.Filters.Where(filter => !matched.Contains(filter)))
            {
                diagnostics.Warn(
                    $"--where looks for {Diagnostics.Quote(filter.Value)}, which is not in column "
                        + $"{Diagnostics.Quote(files[0].HeaderOf(test))}; it has {Diagnostics.List(test.Examples, MostExamples)}"
                );
            }
        }

        if (files.Any(file => file.Dropped > 0) && !files.Any(file => file.hasKept))
            diagnostics.Error("--where leaves no row");
    }

    public void Report(Diagnostics diagnostics) => Report([this], diagnostics);

    private string HeaderOf(ColumnTest test) => table.Headers[test.Column];

    private sealed class ColumnTest(int column, RowFilter[] filters)
    {
        private readonly bool[] hasMatched = new bool[filters.Length];
        private readonly bool wantsOne = Array.Exists(filters, filter => !filter.Excludes);

        public int Column => column;

        public HashSet<string> Examples { get; } = [];

        public RowFilter[] Filters => filters;

        public IEnumerable<RowFilter> Matched => filters.Where((_, i) => hasMatched[i]);

        public bool Passes(ReadOnlySpan<char> cell)
        {
            if (Examples.Count <= MostExamples)
                Examples.GetAlternateLookup<ReadOnlySpan<char>>().Add(cell);

            var (isWanted, isExcluded) = (!wantsOne, false);
            for (var i = 0; i < filters.Length; i++)
            {
                if (!cell.Equals(Names.Trim(filters[i].Value), StringComparison.OrdinalIgnoreCase))
                    continue;

                hasMatched[i] = true;
                (isWanted, isExcluded) = (isWanted || !filters[i].Excludes, isExcluded || filters[i].Excludes);
            }

            return isWanted && !isExcluded;
        }
    }
}
