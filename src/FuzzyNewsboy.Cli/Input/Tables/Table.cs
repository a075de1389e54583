namespace FuzzyNewsboy.Cli;

/// <summary>A header and the rows below it, found in a file of any supported kind.</summary>
internal sealed record Table(IRowSource Source, int HeaderRow, string[] Headers)
{
    /// <summary>The score of a row that has every column needed.</summary>
    public const int Complete = 1000;

    /// <summary>Finds the delimiter or sheet, and the row, that look most like the header.</summary>
    /// <param name="file">The file.</param>
    /// <param name="options">What the user has settled.</param>
    /// <param name="score">
    /// How like the header a row is: 0 for not at all, and <see cref="Complete"/> or more if it would do.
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
        foreach (var source in Sources(file, options, diagnostics))
        {
            found.Add(BestHeader(source, score));
            if (found[^1].Score >= Complete && source.Sheet is null)
                break;
        }

        var best = found.MaxBy(candidate => candidate.Score);
        if (best is not { Table: { } table })
        {
            throw found[0].Fault
                ?? (Exception)
                    diagnostics.Fatal(
                        found.Exists(candidate => candidate.RowsSeen > 0)
                            ? $"has no header row with the columns {expected}"
                            : "is empty"
                    );
        }

        if (found.FindAll(candidate => candidate.Score >= Complete) is { Count: > 1 } rivals)
        {
            throw diagnostics.Fatal(
                $"sheets {string.Join(" and ", rivals.Select(rival => Diagnostics.Quote(rival.Table?.Source.Sheet)))} could each be the one; pick one with --sheet"
            );
        }

        if (best.RowsSeen > 1)
            diagnostics.Warn(table.HeaderRow, "this is the header; the text above it is not read");
        if (table.Source.Sheet is null)
            return table;

        // A sheet may have cells beside its table, under no header. They are kept as unnamed columns.
        var width = table.Headers.Length;
        using var row = table.Rows();
        while (row.Next())
            width = Math.Max(width, row.Count);
        return table with { Headers = [.. table.Headers, .. Enumerable.Repeat("", width - table.Headers.Length)] };
    }

    /// <summary>A cursor on the header, so that its next step is the first row of data.</summary>
    public RowCursor Rows()
    {
        var row = Source.Open();
        while (row.Next() && row.Number < HeaderRow)
            continue;
        return row;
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

    private static IRowSource[] Sources(InputFile file, ReadOptions options, Diagnostics diagnostics) =>
        file.Bytes.AsSpan() switch
        {
            [(byte)'P', (byte)'K', 3, 4, ..] => Workbook.Sheets(file, options.Sheet, diagnostics),
            [0xD0, 0xCF, 0x11, 0xE0, ..] => throw diagnostics.Fatal(
                "is an old .xls workbook, or has a password; save it as xlsx or CSV"
            ),
            _ when options.Sheet is not null => throw Failure.Usage(
                $"--sheet picks a sheet of a workbook, but {file.Name} is text"
            ),
            _ => DelimitedText.Candidates(file, options, diagnostics),
        };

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
                if (score(cells) is var likeness && likeness > best.Score)
                    best = new Candidate(new Table(source, row.Number, cells), likeness, seen);
            }
        }
        catch (MalformedRowException fault)
        {
            // It may be the wrong delimiter that trips on the quotes.
            best = best with { Fault = fault };
        }

        return best.Table is null ? best with { RowsSeen = seen } : best;
    }

    private sealed record Candidate(Table? Table, int Score, int RowsSeen, MalformedRowException? Fault = null);
}
