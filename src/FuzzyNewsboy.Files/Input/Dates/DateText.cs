using System.Globalization;
using System.Text.RegularExpressions;

namespace FuzzyNewsboy.Files.Input;

/// <summary>A day, or the first day of a week, of a month, or of a part of one.</summary>
internal readonly record struct Dated(DateOnly Day, SalesPeriod Period = SalesPeriod.Day, bool IsPart = false);

/// <summary>Reads a day, a week or a month in any common spelling. A time of day or a weekday's name is passed over.</summary>
internal static partial class DateText
{
    private static readonly string[] WeekMarks = [.. Header.Keys("w wk cw s sem v"), .. Vocabulary.Weeks];

    /// <summary>Whether the text is a date in some order, and could not as well be a count or a code.</summary>
    public static bool IsPlainlyDate(string text) =>
        (!text.All(char.IsAsciiDigit) || text is ['2', '0', _, _, _, _, _, _])
        && !Serial().IsMatch(text)
        && IsDate(text, SalesPeriod.Day);

    public static bool IsDate(string text, SalesPeriod hint) =>
        (Parse(text, DateOrder.Dmy, hint) ?? Parse(text, DateOrder.Mdy, hint) ?? Parse(text, DateOrder.Ymd, hint)) is not null;

    /// <summary>The date, or null.</summary>
    /// <param name="text">A cell.</param>
    /// <param name="order">Matters only where the text does not settle it.</param>
    /// <param name="hint">What the header calls the column, which tells week 2026-10 from October.</param>
    public static Dated? Parse(string text, DateOrder order, SalesPeriod hint)
    {
        if (text.Length > 80 || !text.AsSpan().ContainsAnyInRange('0', '9'))
            return null;

        // A spreadsheet's day count, as an unformatted cell shows it: 1954 to 2119.
        if (Serial().Match(text) is { Success: true } serial)
            return new Dated(DateOnly.FromDateTime(DateTime.FromOADate(Number(serial.Groups[1].Value))));
        if (WeekOf().Match(text) is { Success: true } week && Parse(week.Groups[1].Value, order, hint) is { } start)
            return start with { Period = SalesPeriod.Week };
        if (Range().Match(text) is { Success: true } range)
            return Between(Parse(range.Groups[1].Value, order, hint), Parse(range.Groups[2].Value, order, hint));

        var date = Time().Replace(TimeStamp.DatePart(text).ToString(), "");
        string[] parts = [.. Part().Matches(Header.Unaccented(date.ToLowerInvariant())).Select(match => match.Value)];
        string[] numbers = [.. parts.Where(part => char.IsAsciiDigit(part[0]))];
        string[] words = [.. parts.Where(part => !char.IsAsciiDigit(part[0]))];
        if (words is [var mark] && WeekMarks.Contains(mark))
            return Week(numbers);

        // In "mar. 10 mars 2026" the first word is Tuesday.
        var named = numbers.Length < 3 ? Array.FindLastIndex(words, word => DateWords.Month(word) > 0) : -1;
        if (words.Where((_, i) => i != named).Any(word => !DateWords.IsIdle(word) && !(word == "m" && numbers.Length == 2)))
            return null;
        return named >= 0 ? WithMonth(numbers, DateWords.Month(words[named]), order, hint) : Numeric(numbers, order, hint);
    }

    /// <summary>The minute of a time that has no colon, and so is still in the date's text.</summary>
    public static int? MinuteIn(string text) =>
        Serial().Match(text) is { Success: true } serial ? TimeStamp.MinuteAlone(Fraction(serial.Groups[2].Value))
        : Time().Match(text) is { Success: true } time ? TimeStamp.MinuteAlone(time.ValueSpan.TrimStart("T, \t\u00A0"))
        : null;

    /// <summary>Whether the text is like Mar-26, which is how a spreadsheet shows a month, but may be 26 March.</summary>
    public static bool IsShortMonth(string text) => ShortMonth().IsMatch(text);

    private static Dated? WithMonth(string[] numbers, int month, DateOrder order, SalesPeriod hint) =>
        numbers switch
        {
            [{ Length: 4 } year] => Month(year, month),
            [{ Length: 2 } year] when hint == SalesPeriod.Month => Month(year, month),
            [{ Length: 4 } year, var day] => Day(year, month, day),
            [var first, { Length: 2 } second] when order == DateOrder.Ymd => Day(first, month, second),
            [var day, var year] => Day(year, month, day),
            _ => null,
        };

    private static Dated? Numeric(string[] numbers, DateOrder order, SalesPeriod hint) =>
        numbers switch
        {
            [{ Length: 8 } compact] => Day(compact[..4], Number(compact[4..6]), compact[6..])
                ?? Numeric([compact[..2], compact[2..4], compact[4..]], order, hint),
            [{ Length: 6 } compact] when hint != SalesPeriod.Day => Numeric([compact[..4], compact[4..]], order, hint),
            [_, _] when hint == SalesPeriod.Week => Week(numbers),
            [{ Length: 4 } year, { Length: <= 2 } month] => Month(year, Number(month)),
            [{ Length: <= 2 } month, { Length: 4 } year] => Month(year, Number(month)),
            [{ Length: 4 } year, var month, var day] => Day(year, Number(month), day),
            [var first, var second, var third] => order switch
            {
                DateOrder.Dmy => Day(third, Number(second), first),
                DateOrder.Mdy => Day(third, Number(first), second),
                DateOrder.Ymd => Day(first, Number(second), third),
            },
            _ => null,
        };

    private static Dated? Week(string[] numbers) =>
        numbers switch
        {
            [{ Length: 4 } year, { Length: <= 2 } week] => Week(Number(year), Number(week)),
            [{ Length: <= 2 } week, { Length: 4 } year] => Week(Number(year), Number(week)),
            [{ Length: 4 } year, var week, [>= '1' and <= '7'] day] when Week(Number(year), Number(week)) is { } monday =>
                new Dated(monday.Day.AddDays(Number(day) - 1)),
            _ => null,
        };

    private static Dated? Week(int year, int week) =>
        year is >= 1900 and <= 2200 && week >= 1 && week <= ISOWeek.GetWeeksInYear(year)
            ? new Dated(DateOnly.FromDateTime(ISOWeek.ToDateTime(year, week, DayOfWeek.Monday)), SalesPeriod.Week)
            : null;

    private static Dated? Month(string year, int month) =>
        Day(year, month, "1") is { } first ? new(first.Day, SalesPeriod.Month) : null;

    /// <summary>Reports by week or month name each by its first and last days.</summary>
    private static Dated? Between(Dated? from, Dated? to) =>
        (from?.Day, to?.Day) is not ({ } first, { } last) ? null
        : last == first ? from
        : last == first.AddDays(6) ? new Dated(first, SalesPeriod.Week)
        : last == first.AddMonths(1).AddDays(-1) ? new Dated(first, SalesPeriod.Month)
        : last > first && last < first.AddMonths(1) ? new Dated(first, IsPart: true)
        : null;

    private static Dated? Day(string yearText, int month, string dayText)
    {
        var (year, day) = (
            yearText.Length == 2 ? Number(yearText) + (Number(yearText) < 70 ? 2000 : 1900) : Number(yearText),
            Number(dayText)
        );
        return year is >= 1900 and <= 2200 && month is >= 1 and <= 12 && day >= 1 && day <= DateTime.DaysInMonth(year, month)
            ? new Dated(new DateOnly(year, month, day))
            : null;
    }

    // With zeros, so that .25 is not a quarter past midnight.
    private static string Fraction(string decimals) => decimals.Length == 0 ? "0.0" : $"0{decimals}000";

    private static int Number(string digits) => int.TryParse(digits, CultureInfo.InvariantCulture, out var number) ? number : 0;

    [GeneratedRegex("^([2-7][0-9]{4})([.,][0-9]+)?$")]
    private static partial Regex Serial();

    /// <summary>Times with no colon: 9am, 9h15, and the Nordic 9.15.</summary>
    [GeneratedRegex(@"[T\s,]+[0-9]{1,2}(\s?[aApP][mM]|h[0-9]{2}).*$|(?<=[0-9]{4}[\s,a-z.]*)\s[0-9]{1,2}(\.[0-9]{2}){1,2}$")]
    private static partial Regex Time();

    [GeneratedRegex(@"^([^:]{8,}?)(?:\s(?:-|–|to|bis|au)\s|(?<=[0-9]{4}-[0-9]{2}-[0-9]{2})/)([^:]{8,})$")]
    private static partial Regex Range();

    [GeneratedRegex("^(?:[Ww]eek (?:of|ending|starting|commencing)|[Ww]/[CcEe]|Woche vom|[Ss]emaine du) (.+)$")]
    private static partial Regex WeekOf();

    [GeneratedRegex(@"^\p{L}{3,}\.?[-' ]+[0-9]{2}$")]
    private static partial Regex ShortMonth();

    [GeneratedRegex(@"[0-9]+|\p{L}+")]
    private static partial Regex Part();
}
