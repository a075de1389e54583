using System.Globalization;
using FuzzyNewsboy.Forecasting;

namespace FuzzyNewsboy.Web;

/// <summary>Collects one job's messages, and turns what was typed into options, with an error for each bad field.</summary>
internal sealed class Notebook
{
    public List<Note> Notes { get; } = [];

    public bool HasErrors => Notes.Exists(note => note.IsError);

    public T? Take<T>(Part part, Result<T> result)
        where T : class
    {
        Notes.AddRange(result.Messages.Select(message => Note.Of(part, message)));
        return result.Value;
    }

    public double? Number(Part part, string label, string text, double most)
    {
        var value = Numerals.Between(text, 0, most);
        if (value is null && !string.IsNullOrWhiteSpace(text))
            Reject(part, label, text, most == 1 ? "a number from 0 to 1" : "a number of at least 0, written like 5000 or 12.5");
        return value;
    }

    public PlanOptions PlanOptions(Settings settings) =>
        new()
        {
            Model = settings.Model,
            OrderRule = settings.Orders,
            Optimism = Number(Part.Plan, "Optimism", settings.Optimism, 1) ?? 0.5,
            Correlation = settings.Model == SubstitutionModel.Correlated
                ? Number(Part.Plan, "Correlation", settings.Correlation, 1)
                : null,
            Budget = Number(Part.Plan, "Budget", settings.Budget, 1e30),
            Whole = settings.Whole,
            MaxThreads = 1,
        };

    public ForecastOptions ForecastOptions(Sales sales)
    {
        var hasDate = DateOnly.TryParseExact(sales.Date, "O", CultureInfo.InvariantCulture, DateTimeStyles.None, out var date);
        var days = Numerals.Between(sales.Days, 1, 3660) is { } count && double.IsInteger(count) ? (int?)count : null;
        var hasHolidays = PublicHolidays.Countries.Contains(sales.Holidays);
        if (!hasDate && sales.Date.Length > 0)
            Reject(Part.Sales, "Day to plan for", sales.Date, "a date");
        if (days is null && !string.IsNullOrWhiteSpace(sales.Days))
            Reject(Part.Sales, "Days to cover", sales.Days, "a whole number from 1 to 3660");
        if (!hasHolidays && sales.Holidays.Length > 0)
            Reject(Part.Sales, "Holidays", sales.Holidays, "a country from the list");
        return new()
        {
            From = hasDate ? date : null,
            Days = days,
            Holidays = hasHolidays ? new(sales.Holidays) : null,
            MaxThreads = 1,
        };
    }

    /// <summary>Null if the sales cannot be read as the buyer has asked.</summary>
    public ReadOptions? ReadOptions(Sales sales)
    {
        TimeZoneInfo? zone = null;
        if (sales.TimeZone.Trim() is { Length: > 0 } name && !TimeZoneInfo.TryFindSystemTimeZoneById(name, out zone))
        {
            Reject(Part.Sales, "Time zone", name, "a zone's name, such as Europe/Berlin or America/New_York");
            return null;
        }

        var typed = sales.DayEnds.Trim();
        string[] spellings = ["H:mm", "%H"];
        var hasEnd = TimeOnly.TryParseExact(typed, spellings, CultureInfo.InvariantCulture, DateTimeStyles.None, out var end);
        if (!hasEnd && typed.Length > 0)
        {
            Reject(Part.Sales, "Day ends", typed, "a time such as 04:00");
            return null;
        }

        return new()
        {
            Sheet = sales.Sheet,
            DecimalMark = sales.DecimalMark,
            DateOrder = sales.DateOrder,
            TimeZone = zone,
            DayEnds = hasEnd ? end : null,
            IsWide = sales.IsWide,
            Columns = sales.Roles,
            Features = sales.Features,
            Where = [.. sales.Filters.Where(filter => filter.Header.Length > 0)],
        };
    }

    private void Reject(Part part, string label, string text, string allowed) =>
        Notes.Add(Note.Error(part, $"{label} is “{text}”, but must be {allowed}"));
}
