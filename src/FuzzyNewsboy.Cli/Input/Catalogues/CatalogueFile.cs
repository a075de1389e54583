namespace FuzzyNewsboy.Cli;

/// <summary>
/// A validated catalogue, with the sheet that it came from, each product's row there, and the orders if they were read.
/// </summary>
internal sealed record CatalogueFile(
    CatalogueSheet Sheet,
    Catalogue Catalogue,
    IReadOnlyList<int> RowNumbers,
    IReadOnlyList<double> Orders
)
{
    public static CatalogueFile Read(InputFile file, ReadOptions options, Purpose purpose, Terminal terminal) =>
        Diagnostics.Reading(file, terminal, diagnostics =>
            new CatalogueReader(new CatalogueSheet(file, options, purpose, diagnostics), purpose).Read()
        );

    /// <summary>The kernel's errors, and any found before, in the file's own rows and columns.</summary>
    public static Failure Explain(InvalidInputException invalid, CatalogueSheet sheet, IReadOnlyList<int> rowNumbers)
    {
        foreach (var error in invalid.Errors)
        {
            // A doubled name has its own error, and doubles its rules too.
            if (error is { Field: "product" } && invalid.Errors[0].Field == "name")
                continue;

            if (error.Rows.Count == 0)
            {
                sheet.Diagnostics.Error($"--{error}");
            }
            else
            {
                sheet.Diagnostics.Error(
                    [.. error.Rows.Select(position => rowNumbers[position])],
                    sheet.HeaderOf(Field.ForArgument(error.Field)),
                    error.Value,
                    error.Problem
                );
            }
        }

        return sheet.Diagnostics.ToFailure();
    }

    /// <summary>Runs the planner, turning a conflict among the rules into errors in the file.</summary>
    public T Solve<T>(Func<Catalogue, T> solve)
    {
        try
        {
            return solve(Catalogue);
        }
        catch (InvalidInputException invalid)
        {
            throw Explain(invalid, Sheet, RowNumbers);
        }
    }
}
