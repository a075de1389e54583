using System.Globalization;
using FuzzyNewsboy.Ordering;

namespace FuzzyNewsboy.Files.Input;

/// <summary>Reads a cell such as "2026-03-28:70 2026-03-30:5".</summary>
internal static class DatedQuantities
{
    private const string Usage = "must be date:quantity pairs with spaces between them, as in 2026-03-28:70 2026-03-30:5";

    /// <summary>Only spellings in which the day cannot be taken for the month.</summary>
    private static readonly string[] Spellings = ["yyyy-M-d", "yyyy/M/d", "d.M.yyyy"];

    private static DateOnly? Day(ReadOnlySpan<char> text) =>
        DateOnly.TryParseExact(text, Spellings, CultureInfo.InvariantCulture, DateTimeStyles.None, out var day) ? day : null;

    /// <summary>None, once the error is reported, if they cannot be read.</summary>
    public static DatedQuantity[] Read(CatalogueSheet sheet, RowCursor row, Field field)
    {
        if (sheet.Text(row, field) is not { IsEmpty: false } cell || cell is "0")
            return [];

        var tight = string.Join(':', cell.ToString().Split(':', StringSplitOptions.TrimEntries));
        var pairs = Array.ConvertAll(NumberList.Texts(tight, NumberList.Words(tight)), word => word.Split(':'));
        if (pairs.Length == 0 || !Array.TrueForAll(pairs, pair => pair is [[_, ..], [_, ..]]))
            return Reject(Usage);
        if (Array.Find(pairs, pair => Day(pair[0]) is null) is [var date, _])
            return Reject($"{Diagnostics.Quote(date)} must be a date, written as 2026-03-28");
        if (Array.Find(pairs, pair => MayBeThousands(pair[1])) is [_, var size])
            return Reject($"{Diagnostics.Quote(size)} could be a decimal or thousands; write it with no separator");

        var (numbers, values) = (string.Join(' ', pairs.Select(pair => pair[1])), new double[pairs.Length]);
        return NumberList.Read(sheet, numbers, NumberList.Words(numbers), values) is { } problem ? Reject(problem)
            : values.Min() < 0 ? Reject("must have no quantity below 0")
            : [.. pairs.Select((pair, i) => new DatedQuantity(Day(pair[0]).GetValueOrDefault(), values[i]))];

        static bool MayBeThousands(string size) => size is [.., '0', '0'] && NumberText.Parse(size).IsAmbiguous;

        DatedQuantity[] Reject(string reason)
        {
            sheet.Error(row, field, reason);
            return [];
        }
    }
}
