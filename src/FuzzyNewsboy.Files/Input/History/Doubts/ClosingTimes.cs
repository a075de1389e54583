namespace FuzzyNewsboy.Files.Input;

/// <summary>How much the days before a history's last sold after the minute at which that one ends.</summary>
internal sealed class ClosingTimes
{
    private const int DaysCompared = 56;

    private readonly int minute;
    private readonly Day[] recent;

    /// <summary>Those of the same weekday, which may close earlier than the rest; or all, if there are none.</summary>
    private readonly Day[] alike;

    public ClosingTimes(Ledger ledger, bool[] isOwn, DateOnly[] dates, int minute)
    {
        this.minute = minute;
        var days = dates[..^1].TakeLast(DaysCompared).ToDictionary(date => date, date => new Day(date));
        var first = Array.BinarySearch(ledger.Days, days.Keys.Min());
        for (var entry = 0; entry < ledger.Count && minute != Stamp.NoTime; entry++)
        {
            if (ledger.DayOf(entry) < first || !isOwn[ledger.SeriesOf[entry]] || !(ledger.Quantities[entry] > 0))
                continue;
            if (ledger.When(entry) is { Minute: not Stamp.NoTime } stamp && days.TryGetValue(stamp.Day, out var day))
                day.Add(stamp.Minute, ledger.Quantities[entry], isLater: stamp.Minute > minute);
        }

        recent = [.. days.Values.Where(day => day.Minutes.Count > 0)];
        alike = Array.FindAll(recent, day => day.Date.DayOfWeek == dates[^1].DayOfWeek) is [_, ..] same ? same : recent;
    }

    /// <summary>Whether the times are those of the sales, and not that of one report a day.</summary>
    public bool Vary => 2 * recent.Count(day => day.Minutes.Count > 1) > recent.Length;

    public double HoursEarly() => Math.Max(0.1, (alike.Select(day => (double)day.Minutes.Max()).Median() - minute) / 60);

    /// <summary>Whether a tenth of the day's trade is missing, and a lull is no likely reason.</summary>
    public bool EndsEarly() =>
        alike.Select(day => day.LaterUnits / day.Units).Median() >= 0.1
        && alike.Count(day => day.LaterUnits > 0) >= 0.8 * alike.Length
        && (
            alike.Select(day => (double)day.Minutes.Count(own => own > minute)).Median() >= 6
            || (recent.Count(day => day.LaterUnits > 0) >= 0.7 * recent.Length && KeepToTimes())
        );

    /// <summary>A report by hours or shifts has few times a day, but the same ones.</summary>
    private bool KeepToTimes() =>
        2 * recent.SelectMany(day => day.Minutes).Distinct().Count() <= recent.Sum(day => day.Minutes.Count)
        || (recent.Length >= 14 && recent.All(day => day.Minutes.Max() > minute + 60));

    private sealed class Day(DateOnly date)
    {
        public DateOnly Date => date;

        public HashSet<int> Minutes { get; } = [];

        public double Units { get; private set; }

        public double LaterUnits { get; private set; }

        public void Add(int minute, double units, bool isLater)
        {
            Minutes.Add(minute);
            (Units, LaterUnits) = (Units + units, LaterUnits + (isLater ? units : 0));
        }
    }
}
