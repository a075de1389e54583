using System.Globalization;

namespace FuzzyNewsboy.Files.Input;

/// <summary>
/// Numbers a file's dates as they come, and reads them once all have been seen, since any one may show whether the day
/// or the month comes first.
/// </summary>
internal sealed class DateColumn(string header, ReadOptions options, Diagnostics diagnostics)
{
    private static readonly DateOnly UnixDay = DateOnly.FromDateTime(DateTime.UnixEpoch);

    private readonly Interner texts = new();
    private readonly List<int> firstRows = [];
    private readonly Dictionary<(int Text, TimeSpan? Moment), int> ids = [];
    private readonly List<(int Text, TimeSpan? Moment)> stamps = [];
    private readonly bool isHeadedUtc = Header.Words(header).Contains("utc");
    private int firstUtcRow;

    public static SalesPeriod HintOf(string header) =>
        Vocabulary.Weeks.Contains(Vocabulary.Key(header)) ? SalesPeriod.Week
        : Vocabulary.Months.Contains(Vocabulary.Key(header)) ? SalesPeriod.Month
        : SalesPeriod.Day;

    /// <summary>The place that the cell's date will have in the result of <see cref="Read"/>.</summary>
    public int Add(ReadOnlySpan<char> cell, int row)
    {
        var date = TimeStamp.DatePart(cell);
        var moment = (TimeSpan?)null;
        if (TimeStamp.IsUnixTime(cell))
        {
            var time = TimeSpan.FromSeconds(long.Parse(cell[..10], CultureInfo.InvariantCulture));
            date = $"{UnixDay.AddDays(time.Days):yyyy-MM-dd}";
            moment = new TimeSpan(time.Hours, time.Minutes, 0);
            firstUtcRow = firstUtcRow > 0 ? firstUtcRow : row;
        }
        else if (date.Length < cell.Length && options.TimeZone is not null)
        {
            moment = TimeStamp.SinceUtcMidnight(cell.ToString(), isHeadedUtc);
        }
        else if (date.Length < cell.Length && firstUtcRow == 0 && (isHeadedUtc || TimeStamp.IsUtc(cell)))
        {
            firstUtcRow = row;
        }

        var text = texts.Id(date);
        if (text == firstRows.Count)
            firstRows.Add(row);
        if (options.TimeZone is null)
            return text;

        if (ids.TryAdd((text, moment), stamps.Count))
            stamps.Add((text, moment));
        return ids[(text, moment)];
    }

    /// <summary>The dates, and the period that the file states. A text that is no date has been reported.</summary>
    public (DateOnly[] Days, SalesPeriod Stated) Read()
    {
        var hint = texts.All.All(DateText.IsShortMonth) && NamesMoreMonthsThanYears() ? SalesPeriod.Month : HintOf(header);
        var dates = Settled(hint);
        var period = Array.Find(dates, date => date is not null)?.Period ?? SalesPeriod.Day;
        for (var i = 0; i < dates.Length; i++)
        {
            if (dates[i] is not { } date)
                Reject(i, "must be a date such as 2024-03-31, with its day and month in the same order as the others");
            else if (date.Period != period)
                Reject(i, $"is a {Name(date.Period)}, but the first date is a {Name(period)}");
        }

        var days = Array.ConvertAll(dates, date => date?.Day ?? UnixDay);
        return (InZone(days), period == SalesPeriod.Day && Calendar.SpacingOf(days) == hint ? hint : period);
    }

    private static string Name<T>(T member)
        where T : Enum => member.ToString().ToLowerInvariant();

    private static int Span(Dated?[] dates) =>
        dates.Max(date => date?.Day.DayNumber) - dates.Min(date => date?.Day.DayNumber) ?? 0;

    private bool NamesMoreMonthsThanYears() =>
        texts.All.DistinctBy(text => text[..^2]).Count() > texts.All.DistinctBy(text => text[^2..]).Count();

    private Dated?[] Settled(SalesPeriod hint)
    {
        var readings = (options.DateOrder is { } chosen ? [chosen] : Enum.GetValues<DateOrder>())
            .Select(order => (Order: order, Dates: texts.All.Select(text => DateText.Parse(text, order, hint)).ToArray()))
            .ToList();
        var most = readings.Max(reading => reading.Dates.Count(date => date is not null));
        readings.RemoveAll(reading => reading.Dates.Count(date => date is not null) < most);

        // Almost any dd/mm/yy can be read as yy/mm/dd. That is a real rival only if it does not scatter the days over more years.
        readings.RemoveAll(reading =>
            reading.Order == DateOrder.Ymd && readings.Count > 1 && Span(reading.Dates) >= Span(readings[0].Dates)
        );

        var (first, dates) = readings[0];
        var doubts =
            from rival in readings.Skip(1)
            from i in Enumerable.Range(0, dates.Length)
            where dates[i] is not null && (rival.Dates[i] ?? dates[i]) != dates[i]
            select (i, rival.Order, rival.Dates[i]?.Day);
        foreach (var (i, order, day) in doubts.Take(1))
        {
            Reject(
                i,
                $"could be {dates[i]?.Day:d MMMM yyyy} or {day:d MMMM yyyy}, and no other date shows which; "
                    + $"give --date-order {Name(first)} or --date-order {Name(order)}"
            );
        }

        return dates;
    }

    private DateOnly[] InZone(DateOnly[] written)
    {
        if (options.TimeZone is not { } zone)
        {
            if (firstUtcRow > 0)
            {
                diagnostics.Warn(
                    firstUtcRow,
                    "the times are in UTC, so a sale may count on another day than the shop's; give --time-zone, "
                        + "as in --time-zone America/New_York"
                );
            }

            return written;
        }

        if (stamps.TrueForAll(stamp => stamp.Moment is null))
            diagnostics.Warn($"no time in column {Diagnostics.Quote(header)} has an offset, so --time-zone changes nothing");
        return
        [
            .. stamps.Select(stamp =>
                stamp.Moment is { } moment
                    ? DateOnly.FromDateTime(
                        TimeZoneInfo.ConvertTimeFromUtc(written[stamp.Text].ToDateTime(default) + moment, zone)
                    )
                    : written[stamp.Text]
            ),
        ];
    }

    private void Reject(int text, string problem) =>
        diagnostics.Error(
            firstRows[text],
            header,
            texts.All[text],
            texts.All[text] is CellText.Uncalculated ? CellText.Recalculate : problem
        );
}
