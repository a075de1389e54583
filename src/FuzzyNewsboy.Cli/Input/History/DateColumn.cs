namespace FuzzyNewsboy.Cli;

/// <summary>Decides, once for a whole file, whether the day or the month comes first.</summary>
internal static class DateColumn
{
    /// <summary>The date that each text in the column stands for. Texts that are not dates are left out.</summary>
    public static Dictionary<string, DateOnly> Read(Table table, int column, DateOrder? chosen, Diagnostics diagnostics)
    {
        var firstRows = new Dictionary<string, int>();
        using (var row = table.Rows())
        {
            while (row.Next())
                firstRows.TryAdd(row.Trimmed(column).ToString(), row.Number);
        }

        var readings = (chosen is { } order ? [order] : Enum.GetValues<DateOrder>()).Select(Reading).ToList();
        var most = readings.Max(reading => reading.Dates.Count);
        readings.RemoveAll(reading => reading.Dates.Count < most);

        // Almost any dd/mm/yy can be read as yy/mm/dd. That is a real rival only if it does not scatter the days over more years.
        readings.RemoveAll(reading =>
            reading.Order == DateOrder.Ymd && readings.Count > 1 && Span(reading.Dates) >= Span(readings[0].Dates)
        );

        var first = readings[0];
        foreach (var rival in readings.Skip(1))
        {
            if (
                first.Dates.Keys.FirstOrDefault(text =>
                    rival.Dates.GetValueOrDefault(text, first.Dates[text]) != first.Dates[text]
                )
                is not { } doubtful
            )
            {
                continue;
            }

            var options = $"give --date-order {Name(first.Order)} or --date-order {Name(rival.Order)}";
            diagnostics.Error(
                firstRows[doubtful],
                table.Headers[column],
                doubtful,
                $"could be {first.Dates[doubtful]:d MMMM yyyy} or {rival.Dates[doubtful]:d MMMM yyyy}, and no other date shows which; {options}"
            );
            break;
        }

        return first.Dates;

        (DateOrder Order, Dictionary<string, DateOnly> Dates) Reading(DateOrder order) =>
            (
                order,
                firstRows
                    .Keys.Select(text => (Text: text, Date: DateText.Parse(text, order)))
                    .Where(read => read.Date is not null)
                    .ToDictionary(read => read.Text, read => read.Date.GetValueOrDefault())
            );
    }

    private static int Span(Dictionary<string, DateOnly> dates) =>
        dates.Count == 0 ? 0 : dates.Values.Max().DayNumber - dates.Values.Min().DayNumber;

    private static string Name(DateOrder order) => order.ToString().ToLowerInvariant();
}
