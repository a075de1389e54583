namespace FuzzyNewsboy.Files.Input;

/// <summary>A catalogue with its low, likely and high taken from estimates.</summary>
internal static class FilledCatalogue
{
    public static Grid Of(CatalogueSheet sheet, IReadOnlyList<Estimate> estimates)
    {
        var byName = estimates.ToDictionary(estimate => Names.Fold(estimate.Product));
        Check(sheet, byName);

        // An earlier plan's results would no longer go with the demands beside them.
        var echo = new InputEcho(sheet, name => sheet.HoldsResults && ColumnNames.IsResult(Header.Key(name)) ? null : name);
        var added = Array.FindAll(Field.Corners, corner => !sheet.Layout.Has(corner));
        return echo.ToGrid("Catalogue", added.Select(corner => new Column(corner.Name)), (row, _, writer) =>
        {
            var demand = byName.GetValueOrDefault(Key(sheet, row))?.Demand;
            echo.Write(row, writer, field => demand is not null && IsFilled(field) && Fill(field));
            foreach (var corner in added)
                Fill(corner);

            bool Fill(Field field)
            {
                writer.Number(
                    field == Field.Low ? demand?.Low
                    : field == Field.Likely ? demand?.Likely
                    : field == Field.High ? demand?.High
                    : null
                );
                return true;
            }
        });
    }

    private static bool IsFilled(Field field) => field == Field.Demand || Field.Corners.Contains(field);

    private static string Key(CatalogueSheet sheet, RowCursor row) => Names.Fold(sheet.Text(row, Field.Product).ToString());

    /// <summary>
    /// Reads every cell that will be copied, so that errors come before any output, and reports names that do not match.
    /// </summary>
    private static void Check(CatalogueSheet sheet, Dictionary<string, Estimate> byName)
    {
        var (diagnostics, unused) = (sheet.Diagnostics, byName.Keys.ToHashSet());
        using var row = sheet.Table.Rows();
        while (sheet.NextProduct(row))
        {
            var (name, matched) = (Diagnostics.Quote(sheet.Text(row, Field.Product)), byName.ContainsKey(Key(sheet, row)));
            unused.Remove(Key(sheet, row));
            if (sheet.Table.HasStrayCells(row, diagnostics))
                continue;

            foreach (var field in Field.All.Where(field => field.IsNumeric && !(matched && IsFilled(field))))
                sheet.Number(row, field);
            if (!matched)
                diagnostics.Warn(row.Number, $"{name} is not in the history, so its demand is left as it is");
            if (sheet.Text(row, Field.Demand).IsEmpty)
                continue;

            if (matched)
                diagnostics.Warn(row.Number, $"the estimate for {name} replaces its demand cell");
            else
                DemandText.Read(sheet, row);
        }

        sheet.Filters.Report(diagnostics);
        if (unused.Count == byName.Count)
        {
            diagnostics.Error(
                $"names none of the history's products, such as {Diagnostics.Quote(byName.Values.First().Product)}; "
                    + "if another column has those names, give --column product=HEADER"
            );
        }
        else
        {
            foreach (var key in unused)
                diagnostics.Warn($"has no row for {Diagnostics.Quote(byName[key].Product)}, so that estimate is not used");
        }

        diagnostics.ThrowIfAny();
    }
}
