using System.Globalization;
using System.Text.RegularExpressions;

namespace FuzzyNewsboy.Cli;

internal enum DateOrder
{
    Dmy,
    Mdy,
    Ymd,
}

/// <summary>Reads a date in any common spelling. A time of day or a weekday's name beside it is passed over.</summary>
internal static partial class DateText
{
    private static readonly string[] Months = CultureInfo.InvariantCulture.DateTimeFormat.MonthNames[..12];
    private static readonly string[] Fillers =
    [
        .. CultureInfo.InvariantCulture.DateTimeFormat.DayNames,
        "st",
        "nd",
        "rd",
        "th",
        "of",
        "年",
        "月",
        "日",
    ];

    /// <summary>The date, or null. The order matters only where the text does not settle it.</summary>
    public static DateOnly? Parse(string text, DateOrder order)
    {
        if (text.Length > 60)
            return null;

        // A spreadsheet's day count, as an unformatted cell shows it: 1954 to 2119.
        if (Serial().Match(text) is { Success: true } serial)
            return DateOnly.FromDateTime(DateTime.FromOADate(Number(serial.Groups[1].Value)));

        string[] parts =
        [
            .. Part()
                .Matches(Time().Replace(text, ""))
                .Select(match => match.Value)
                .Where(part => !Fillers.Any(filler => Abbreviates(part, filler, Math.Min(2, filler.Length)))),
        ];
        var month = parts
            .Select(part => Array.FindIndex(Months, name => Abbreviates(part, name, 3)) + 1)
            .FirstOrDefault(found => found > 0);
        string[] numbers = [.. parts.Where(part => char.IsAsciiDigit(part[0]))];
        if (numbers.Length + Math.Sign(month) != parts.Length)
            return null;

        return (numbers, month) switch
        {
            ([{ Length: 8 } compact], 0) => Date(compact[..4], Number(compact[4..6]), compact[6..])
                ?? Parse($"{compact[..2]}/{compact[2..4]}/{compact[4..]}", order),
            ([{ Length: 4 } year, var day], > 0) => Date(year, month, day),
            ([var first, var second], > 0) => order == DateOrder.Ymd && second.Length == 2
                ? Date(first, month, second)
                : Date(second, month, first),
            ([{ Length: 4 } year, var middle, var day], 0) => Date(year, Number(middle), day),
            ([var first, var second, var third], 0) => order switch
            {
                DateOrder.Dmy => Date(third, Number(second), first),
                DateOrder.Mdy => Date(third, Number(first), second),
                _ => Date(first, Number(second), third),
            },
            _ => null,
        };
    }

    private static DateOnly? Date(string yearText, int month, string dayText)
    {
        var (year, day) = (
            yearText.Length == 2 ? Number(yearText) + (Number(yearText) < 70 ? 2000 : 1900) : Number(yearText),
            Number(dayText)
        );
        return year is >= 1900 and <= 2200 && month is >= 1 and <= 12 && day >= 1 && day <= DateTime.DaysInMonth(year, month)
            ? new DateOnly(year, month, day)
            : null;
    }

    private static bool Abbreviates(string part, string word, int shortest) =>
        part.Length >= shortest && word.StartsWith(part, StringComparison.OrdinalIgnoreCase);

    private static int Number(string digits) => int.TryParse(digits, CultureInfo.InvariantCulture, out var number) ? number : 0;

    [GeneratedRegex("^([2-7][0-9]{4})([.,][0-9]+)?$")]
    private static partial Regex Serial();

    [GeneratedRegex(@"[T\s,]+[0-9]{1,2}(:[0-9]{2}|\s?[aApP][mM]).*$")]
    private static partial Regex Time();

    [GeneratedRegex(@"[0-9]+|\p{L}+")]
    private static partial Regex Part();
}
