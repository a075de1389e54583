using System.Globalization;

namespace FuzzyNewsboy.Files.Input;

/// <summary>
/// Numbers the dates and times of a history's files as they come, and reads them once all have been seen, since any one may show
/// whether the day or the month comes first.
/// </summary>
internal sealed class DateColumn(ReadOptions options, Diagnostics diagnostics)
{
    private static readonly DateOnly UnixDay = DateOnly.FromDateTime(DateTime.UnixEpoch);

    private readonly List<Source> files = [];
    private readonly Interner texts = new();
    private readonly List<(Source File, int Row)> firsts = [];
    private readonly Dictionary<Clocked, int> ids = [];
    private readonly List<Clocked> clocks = [];
    private (Source File, int Row)? firstUtc;
    private int last;

    public static SalesPeriod HintOf(string header) =>
        Vocabulary.Weeks.Contains(Vocabulary.Key(header)) ? SalesPeriod.Week
        : Vocabulary.Months.Contains(Vocabulary.Key(header)) ? SalesPeriod.Month
        : SalesPeriod.Day;

    /// <summary>Starts the next file.</summary>
    public void Begin(string header, bool isWorkbook, Diagnostics own) =>
        files.Add(new Source(header, Header.Words(header).Contains("utc"), isWorkbook, own));

    /// <summary>The place that a cell, with the minute from any other, will have in the result of <see cref="Read"/>.</summary>
    public int Add(ReadOnlySpan<char> cell, int? minute, int row)
    {
        var (file, isUtc) = (files[^1], false);
        var date = TimeStamp.DatePart(cell);
        if (TimeStamp.IsUnixTime(cell))
        {
            var time = TimeSpan.FromSeconds(long.Parse(cell[..10], CultureInfo.InvariantCulture));
            date = $"{UnixDay.AddDays(time.Days):yyyy-MM-dd}";
            (minute, isUtc) = (60 * time.Hours + time.Minutes, true);
        }
        else if (date.Length < cell.Length)
        {
            var moment = options.TimeZone is null ? null : TimeStamp.SinceUtcMidnight(cell.ToString(), file.IsUtc);
            isUtc = options.TimeZone is null ? file.IsUtc || TimeStamp.IsUtc(cell) : moment is not null;

            // A database writes a date with the time 00:00:00, whatever the column beside it says.
            var own = TimeStamp.MinuteIn(cell);
            minute = (int?)moment?.TotalMinutes ?? (own == 0 ? minute ?? 0 : own);
        }

        var clock = new Clocked(texts.Id(date), minute, isUtc, files.Count - 1);
        if (clock.Text == firsts.Count)
            firsts.Add((file, row));
        if (isUtc)
            firstUtc ??= (file, row);

        // As with names, the next is mostly the last again, or the one after it.
        if (clocks.Count > 0 && (clocks[last] == clock || (last + 1 < clocks.Count && clocks[++last] == clock)))
            return last;
        if (ids.TryGetValue(clock, out last))
            return last;

        clocks.Add(clock);
        return last = ids[clock] = clocks.Count - 1;
    }

    /// <summary>The stamps, and the period that the files state. A text that is no date has been reported.</summary>
    public (Stamp[] Stamps, SalesPeriod Stated) Read()
    {
        var isOfMonths = texts.All.All(DateText.IsShortMonth) && NamesMoreMonthsThanYears();
        var hint = isOfMonths ? SalesPeriod.Month : HintOf(files[0].Header);
        var dates = Settled(hint);
        var period = Array.Find(dates, date => date is { IsPart: false })?.Period ?? SalesPeriod.Day;
        var latest = dates.Max(date => date?.Day);
        for (var i = 0; i < dates.Length; i++)
        {
            if (dates[i] is not { } date || (date.IsPart && (period == SalesPeriod.Day || date.Day != latest)))
                Reject(i, "must be a date such as 2024-03-31, with its day and month in the same order as the others");
            else if (date.Period != period && !date.IsPart)
                Reject(i, $"is a {Name(date.Period)}, but the first date is a {Name(period)}");
        }

        var days = Array.ConvertAll(dates, date => date ?? new Dated(UnixDay));
        return (
            Stamps(days, period),
            period == SalesPeriod.Day && Calendar.SpacingOf(Array.ConvertAll(days, own => own.Day)) == hint ? hint : period
        );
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

    private Stamp[] Stamps(Dated[] written, SalesPeriod period)
    {
        int?[] unpunctuated = [.. texts.All.Select(text => period == SalesPeriod.Day ? DateText.MinuteIn(text) : null)];
        var local = clocks.ConvertAll(clock =>
            written[clock.Text].Day.ToDateTime(default).AddMinutes(MinuteOf(clock) ?? 0) is var time
            && clock.IsUtc
            && options.TimeZone is { } zone
                ? TimeZoneInfo.ConvertTimeFromUtc(time, zone)
                : time
        );

        // A file in which every time is midnight has dates alone. In any other workbook, midnight shows as a date alone.
        var timed = clocks.Where((_, i) => local[i].TimeOfDay != TimeSpan.Zero).Select(clock => clock.File).ToHashSet();
        WarnOfOptions(hasTimes: timed.Count > 0);
        return
        [
            .. clocks.Select((clock, i) =>
            {
                var hasTime = timed.Contains(clock.File) && (MinuteOf(clock) is not null || files[clock.File].IsWorkbook);
                var time = hasTime ? local[i] - (options.DayEnds ?? default).ToTimeSpan() : local[i];
                return new Stamp(
                    DateOnly.FromDateTime(time),
                    hasTime ? (int)time.TimeOfDay.TotalMinutes : Stamp.NoTime,
                    written[clock.Text].Day,
                    clock.File,
                    IsLocal: !clock.IsUtc || options.TimeZone is not null,
                    written[clock.Text].IsPart
                );
            }),
        ];

        int? MinuteOf(Clocked clock) => clock.Minute ?? unpunctuated[clock.Text];
    }

    private void WarnOfOptions(bool hasTimes)
    {
        var header = Diagnostics.Quote(files[0].Header);
        if (options.TimeZone is null && firstUtc is var (file, row))
        {
            file.Diagnostics.Warn(
                row,
                "the times are in UTC, so a sale may count on another day than the shop's; give --time-zone, "
                    + "as in --time-zone America/New_York"
            );
        }

        if (options.TimeZone is not null && firstUtc is null)
            diagnostics.Warn($"no time in column {header} has an offset, so --time-zone changes nothing");
        if (options.DayEnds is not null && !hasTimes)
            diagnostics.Warn($"there is no time of day in column {header} or beside it, so --day-ends changes nothing");
    }

    private void Reject(int text, string problem) =>
        firsts[text]
            .File.Diagnostics.Error(
                firsts[text].Row,
                firsts[text].File.Header,
                texts.All[text],
                texts.All[text] is CellText.Uncalculated ? CellText.Recalculate : problem
            );

    private sealed record Source(string Header, bool IsUtc, bool IsWorkbook, Diagnostics Diagnostics);

    /// <summary>A date's text, and how many minutes after that date's start, in UTC or as written, the sale was.</summary>
    private readonly record struct Clocked(int Text, int? Minute, bool IsUtc, int File);
}
