using System.CommandLine;
using System.Globalization;
using FuzzyNewsboy.Forecasting;
using FuzzyNewsboy.Ordering;

namespace FuzzyNewsboy.Cli;

/// <summary>Converts the options that say what to learn from a history, and what to forecast.</summary>
internal static class HistoryArguments
{
    private const int MostDays = 3660;

    private enum Missing
    {
        Skip,
        Zero,
    }

    public static HistoryOptions Figures(this Arguments arguments) =>
        new()
        {
            Last = arguments.Count(arguments.Options.Last),
            MissingIsZero = arguments.Choice<Missing>(arguments.Options.Missing) == Missing.Zero,
        };

    public static ForecastOptions ForecastOptions(this Arguments arguments)
    {
        var o = arguments.Options;
        var (date, (from, to)) = (arguments.Day(o.Date), arguments.Range());
        if (date is not null && (from ?? to) is not null)
            arguments.Reject("give --date, or --from and --to, not both");
        return new()
        {
            From = date ?? from,
            To = to,
            Days = (int?)arguments.Number(o.Days, 1, MostDays, $"a whole number from 1 to {MostDays}", whole: true),
            Holidays = arguments.Holidays(),
            Explain = arguments.Flag(o.Explain),
            MaxThreads = arguments.Count(o.Threads),
        };
    }

    public static OrderOptions OrderOptions(this Arguments arguments)
    {
        var (o, usual, given) = (arguments.Options, new OrderOptions(), arguments.PlanOptions());
        var closed = arguments.Weekdays(o.Closed);
        if (closed.Distinct().Count() == 7)
            arguments.Reject(o.Closed, "fewer than all seven days");
        if (given.Whole && arguments.Flag(o.Fractions))
            arguments.Reject("give --whole or --fractions, not both");
        return new()
        {
            Today = arguments.Day(o.Today),
            ClosedDays = [.. closed.Distinct().Take(6)],
            InferWhole = !arguments.Flag(o.Fractions),
            ReviseShares = !arguments.Flag(o.KeepShares),
            Forecasting = new() { Holidays = arguments.Holidays(), MaxThreads = given.MaxThreads },
            Planning = given with
            {
                Model = arguments.Has(o.Model) ? given.Model : usual.Planning.Model,
                OrderRule = arguments.Has(o.Orders) ? given.OrderRule : usual.Planning.OrderRule,
            },
        };
    }

    public static DayOfWeek[] Weekdays(this Arguments arguments, Option<string> option)
    {
        var names = arguments.Text(option)?.Split(',', StringSplitOptions.TrimEntries) ?? [];
        DayOfWeek[] days =
        [
            .. names.SelectMany(name =>
                Enum.GetValues<DayOfWeek>()
                    .Where(day => name.Length >= 2 && day.ToString().StartsWith(name, StringComparison.OrdinalIgnoreCase))
            ),
        ];
        if (days.Length < names.Length)
            arguments.Reject(option, "a weekday's name, or several with commas, such as saturday or sat,sun");
        return days;
    }

    public static (DateOnly? From, DateOnly? To) Range(this Arguments arguments)
    {
        var (from, to) = (arguments.Day(arguments.Options.FirstDay), arguments.Day(arguments.Options.LastDay));
        if (to < from)
            arguments.Reject($"--from is {from:O}, but must be at most --to, {to:O}");
        return (from, to);
    }

    public static PublicHolidays? Holidays(this Arguments arguments)
    {
        try
        {
            return arguments.Text(arguments.Options.Holidays) is { } country ? new PublicHolidays(country) : null;
        }
        catch (InvalidInputException)
        {
            arguments.Reject(
                arguments.Options.Holidays,
                $"one of {string.Join(", ", PublicHolidays.Countries)}; give other holidays as a --feature"
            );
            return null;
        }
    }

    public static TimeOnly? DayEnds(this Arguments arguments)
    {
        if (arguments.Text(arguments.Options.DayEnds) is not { } text)
            return null;
        if (TimeOnly.TryParseExact(text, ["H:mm", "%H"], CultureInfo.InvariantCulture, DateTimeStyles.None, out var time))
            return time;

        arguments.Reject(arguments.Options.DayEnds, "a time from 00:00 to 23:59, such as 04:00");
        return null;
    }

    private static DateOnly? Day(this Arguments arguments, Option<string> option)
    {
        if (arguments.Text(option) is not { } text)
            return null;
        if (DateOnly.TryParseExact(text, ["yyyy-M-d", "yyyy-MM"], CultureInfo.InvariantCulture, DateTimeStyles.None, out var day))
            return day;

        arguments.Reject(option, "a date such as 2026-03-14");
        return null;
    }
}
