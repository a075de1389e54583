namespace FuzzyNewsboy.Files.Input;

/// <summary>A header and the rows below it, found in a file of any supported kind.</summary>
internal sealed record Table(IRowSource Source, int HeaderRow, string[] Headers)
{
    /// <summary>The place of a column that the table does not have.</summary>
    public const int Absent = -1;

    /// <summary>The score of a row that has every column needed.</summary>
    public const int Complete = 1000;

    /// <summary>The score of a row that has them under less usual headers. It will do if no sheet has a complete one.</summary>
    public const int Sufficient = 900;

    /// <summary>The header's last row, which may be a second one, of units.</summary>
    private int LastHeaderRow { get; init; } = HeaderRow;

    private string[] Units { get; init; } = [];

    /// <summary>Whether the header is the first row, and the data start in the second.</summary>
    public bool HasOneLineAbove => LastHeaderRow == 1;

    /// <summary>Finds the delimiter or sheet, and the row, that look most like the header.</summary>
    /// <param name="file">The file.</param>
    /// <param name="options">What the user has settled.</param>
    /// <param name="score">
    /// <see cref="Complete"/> or <see cref="Sufficient"/> for a row that would do, and else the number of its known headers.
    /// </param>
    /// <param name="expected">The columns needed, in words.</param>
    /// <param name="diagnostics">Where problems go.</param>
    public static Table Find(
        InputFile file,
        ReadOptions options,
        Func<string[], int> score,
        string expected,
        Diagnostics diagnostics
    )
    {
        List<Candidate> found = [];
        foreach (var source in FileKinds.Sources(file, options, diagnostics))
        {
            found.Add(BestHeader(source, score));
            if (found[^1].Score >= Sufficient && source.Sheet is null)
                break;
        }

        var best = found.MaxBy(candidate => candidate.Score);
        if (best is not { Table: { } table })
        {
            throw found[0].Fault
                ?? diagnostics.Fatal(
                    found.Exists(candidate => candidate.RowsSeen > 0)
                        ? $"has no header row with the columns {expected}"
                        : "is empty"
                );
        }

        if (found.FindAll(rival => rival.Score >= Math.Max(best.Score, Sufficient)) is { Count: > 1 } rivals)
        {
            string[] sheets = [.. rivals.Select(rival => rival.Table?.Source.Sheet ?? "")];
            throw diagnostics.Fatal(
                $"sheets {string.Join(" and ", sheets.Select(sheet => Diagnostics.Quote(sheet)))} could each be the one; "
                    + $"pick one, as with {Diagnostics.Option("--sheet", options.OptionPrefix + sheets[0])}"
            );
        }

        if (best.RowsSeen > 1)
            diagnostics.Warn(table.HeaderRow, "this is the header; the text above it is not read");
        table.Source.Warn(table.HeaderRow, diagnostics);
        return (table.Source.Sheet is null ? table : table.Widened()).WithSecondHeaderRow(diagnostics);
    }

    /// <summary>A cursor on the header, so that its next step is the first row of data.</summary>
    public RowCursor Rows()
    {
        var row = Source.Open();
        while (row.Next() && row.Number < LastHeaderRow)
            continue;
        return row;
    }

    /// <summary>A header, with whatever the row of units has below it.</summary>
    public string HeaderAndUnit(int column) =>
        column < Units.Length && Units[column].Length > 0 ? $"{Headers[column]} ({Units[column]})" : Headers[column];

    /// <summary>
    /// The first of the columns with the fewest empty cells in the rows that count: tills leave SKU blank beside Item.
    /// </summary>
    public int BestFilled(IReadOnlyList<int> columns, Func<RowCursor, bool> counts)
    {
        var blanks = new int[columns.Count];
        using var row = Rows();
        while (row.Next())
        {
            for (var i = 0; i < blanks.Length; i++)
                blanks[i] += row.Trimmed(columns[i]).IsEmpty && counts(row) ? 1 : 0;
        }

        return columns[Array.IndexOf(blanks, blanks.Min())];
    }

    /// <summary>Reports cells beyond the last header, which mean that the row's cells have shifted.</summary>
    public bool HasStrayCells(RowCursor row, Diagnostics diagnostics)
    {
        for (var column = Headers.Length; column < row.Count; column++)
        {
            if (row.Trimmed(column).IsEmpty)
                continue;

            diagnostics.Error(
                row.Number,
                $"has {row.Count} cells, but the header has {Headers.Length}; put quotes around any cell that holds the delimiter"
            );
            return true;
        }

        return false;
    }

    private static Candidate BestHeader(IRowSource source, Func<string[], int> score)
    {
        var (best, seen) = (new Candidate(null, 0, 0), 0);
        using var row = source.Open();
        try
        {
            while (best.Score < Complete && seen < Limits.TitleRows && row.Next())
            {
                seen++;
                var cells = row.ToArray();

                // Below a row that would do, a better one ends a summary; but a row with numbers is data, whatever its words.
                if (best.Score >= Sufficient && cells.Any(cell => NumberText.Parse(cell).IsNumber))
                    continue;
                if (Likeness(cells, score(cells)) is var likeness && likeness > best.Score)
                    best = new Candidate(new Table(source, row.Number, cells), likeness, seen);
            }
        }
        catch (RefusalException fault)
        {
            // It may be the wrong delimiter that trips on the quotes.
            best = best with { Fault = fault };
        }

        return best.Table is null ? best with { RowsSeen = seen } : best;
    }

    /// <summary>A header in an unknown language is still the first row with the most words, and can be given its roles.</summary>
    private static int Likeness(string[] cells, int score) =>
        score >= Sufficient ? score
        : cells.Length < 2 ? Math.Sign(score)
        : Math.Min(Sufficient - 1, 3 * score + cells.Count(cell => cell.Length > 0 && !NumberText.Parse(cell).IsNumber));

    /// <summary>A sheet may have cells beside its table, under no header. They are kept as unnamed columns.</summary>
    private Table Widened()
    {
        var width = Headers.Length;
        using var row = Rows();
        while (row.Next())
            width = Math.Max(width, row.Count);
        return this with { Headers = [.. Headers, .. Enumerable.Repeat("", width - Headers.Length)] };
    }

    /// <summary>Takes in a row of units, or the lower half of a header whose other cells are merged over both rows.</summary>
    private Table WithSecondHeaderRow(Diagnostics diagnostics)
    {
        using var row = Rows();
        if (!row.Next())
            return this;

        string[] cells = [.. row.ToArray().Select((cell, i) => row.IsRepeat(i) || CellText.MeansNothing(cell) ? "" : cell)];
        if (cells.Skip(1).Any(cell => cell.Length > 0) && Array.TrueForAll(cells, CellText.IsUnit))
        {
            diagnostics.Warn(row.Number, "this is a row of units, and is read as part of the header");
            return this with { LastHeaderRow = row.Number, Units = cells };
        }

        return Enumerable.Range(0, cells.Length).Any(row.IsRepeat) && !cells.Any(cell => NumberText.Parse(cell).IsNumber)
            ? this with
            {
                LastHeaderRow = row.Number,
                Headers = [.. Headers.Select((upper, i) => i < cells.Length && cells[i].Length > 0 ? cells[i] : upper)],
            }
            : this;
    }

    private sealed record Candidate(Table? Table, int Score, int RowsSeen, RefusalException? Fault = null);
}
