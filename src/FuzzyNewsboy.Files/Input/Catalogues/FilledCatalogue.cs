namespace FuzzyNewsboy.Files.Input;

/// <summary>A catalogue with its low, likely and high estimated, its demand forecast, or its shares learned.</summary>
internal static class FilledCatalogue
{
    public static Grid Of(CatalogueSheet sheet, SuppliedDemands demands)
    {
        using (var row = sheet.Table.Rows())
        {
            while (sheet.NextProduct(row))
            {
                if (sheet.Table.HasStrayCells(row, sheet.Diagnostics))
                    continue;

                ReadCopiedCells(sheet, row, isFilled: demands.Match(row) is Quantiles);
            }
        }

        sheet.Filters.Report(sheet.Diagnostics);
        demands.Close();
        sheet.Diagnostics.ThrowIfAny();
        return sheet.Beside("Catalogue", name => WithoutResults(sheet, name), [], (_, _) => { });
    }

    public static Grid Of(CatalogueSheet sheet, IReadOnlyList<Estimate> estimates)
    {
        var byName = estimates.ToDictionary(estimate => Names.Fold(estimate.Product));
        Check(sheet, byName);

        var echo = new InputEcho(sheet, name => WithoutResults(sheet, name));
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

    /// <summary>With these shares, by row and column, in place of its own.</summary>
    public static Grid Of(CatalogueSheet sheet, Func<(int, Field), double?> shares)
    {
        using (var row = sheet.Table.Rows())
        {
            while (sheet.NextProduct(row))
                ReadCopiedCells(sheet, row, isFilled: false);
        }

        sheet.Diagnostics.ThrowIfAny();
        var echo = new InputEcho(sheet.With(shares), name => WithoutResults(sheet, name));
        Column[] added = sheet.Layout.Has(Field.Tau) ? [] : [new(Field.Tau.Name, NumberStyle.Share)];
        return echo.ToGrid("Catalogue", added, (row, _, writer) =>
        {
            echo.Write(row, writer, field => shares((row.Number, field)) is not null && Fill(field));
            if (added.Length > 0)
                Fill(Field.Tau);

            bool Fill(Field field)
            {
                writer.Number(shares((row.Number, field)));
                return true;
            }
        });
    }

    // An earlier plan's results would no longer go with the demands beside them.
    private static string? WithoutResults(CatalogueSheet sheet, string name) =>
        sheet.HoldsResults && ColumnNames.IsResult(Header.Key(name)) ? null : name;

    private static void ReadCopiedCells(CatalogueSheet sheet, RowCursor row, bool isFilled)
    {
        foreach (var field in sheet.Layout.Fields.Where(field => field.IsNumeric && !(isFilled && IsFilled(field))))
        {
            if ((field.Percent == 0 || !sheet.HasShapeOrCorners(row)) && !sheet.SaysLearn(row, field))
                sheet.Number(row, field);
        }

        TermsReader.Breaks(sheet, row);
        if (!isFilled && !sheet.Text(row, Field.Demand).IsEmpty)
            DemandText.Read(sheet, row);
    }

    private static bool IsFilled(Field field) => field == Field.Demand || Field.Corners.Contains(field);

    private static string Key(CatalogueSheet sheet, RowCursor row) => Names.Fold(sheet.Text(row, Field.Product).ToString());

    /// <summary>
    /// Reads every cell that will be copied, so that errors come before any output, and reports names that do not match.
    /// </summary>
    private static void Check(CatalogueSheet sheet, Dictionary<string, Estimate> byName)
    {
        var (diagnostics, unused) = (sheet.Diagnostics, byName.Keys.ToHashSet());
        List<string> replaced = [];
        using var row = sheet.Table.Rows();
        while (sheet.NextProduct(row))
        {
            var (name, matched) = (Diagnostics.Quote(sheet.Text(row, Field.Product)), byName.ContainsKey(Key(sheet, row)));
            unused.Remove(Key(sheet, row));
            if (sheet.Table.HasStrayCells(row, diagnostics))
                continue;

            ReadCopiedCells(sheet, row, matched);
            if (!matched)
                diagnostics.Warn(row.Number, $"{name} is not in the history, so its demand is left as it is");
            else if (!sheet.Text(row, Field.Demand).IsEmpty)
                diagnostics.Warn(row.Number, $"the estimate for {name} replaces its demand cell");
            else if (sheet.HasPercentiles(row) && !sheet.HasShapeOrCorners(row))
                diagnostics.Warn(row.Number, $"the estimate for {name} will be planned with in place of its percentiles");
            else if (sheet.HasShapeOrCorners(row))
                replaced.Add(name);
        }

        if (replaced.Count > 0)
            diagnostics.Note($"the estimate replaces the low, likely and high that are given for {SeriesNames.List(replaced)}");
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
