namespace FuzzyNewsboy.Files.Input;

/// <summary>Reads a demand from the columns p1 to p99.</summary>
internal static class PercentileReader
{
    /// <summary>Null once the errors are reported.</summary>
    public static Quantiles? Read(CatalogueSheet sheet, RowCursor row)
    {
        List<(Field Field, double Value)> points = [];
        var errors = sheet.Diagnostics.ErrorCount;
        foreach (var field in sheet.Layout.Percentiles)
        {
            if (sheet.Number(row, field) is not { } value)
                continue;

            if (value < 0)
            {
                sheet.Error(row, field, "must be at least 0");
            }
            else if (points is [.., var before] && value < before.Value)
            {
                sheet.Error(
                    row,
                    field,
                    $"must be at least {before.Field.Name}, {before.Value}, as demand rises with its percentile"
                );
            }

            points.Add((field, value));
        }

        if (points.Count < 2)
        {
            var empty = Array.Find(sheet.Layout.Percentiles, field => sheet.Text(row, field).IsEmpty);
            sheet.Error(row, empty ?? points[0].Field, "a demand needs two percentiles or more, such as p10 and p90");
        }

        return sheet.Diagnostics.ErrorCount > errors || points.Exists(point => double.IsNaN(point.Value))
            ? null
            : new Quantiles(points.Select(point => (point.Field.Percent / 100.0, point.Value)));
    }
}
