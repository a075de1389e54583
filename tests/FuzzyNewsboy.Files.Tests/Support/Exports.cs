using System.Globalization;
using System.Text;

namespace FuzzyNewsboy.Files.Tests;

/// <summary>Made-up sales exports, whose days are counted from Monday 2026-01-05.</summary>
internal static class Exports
{
    public const string Headers = "date,product,quantity\n";

    /// <summary>The last of 56 days.</summary>
    public const string LastDay = "2026-03-01";

    public static string Date(int day) => $"{new DateOnly(2026, 1, 5).AddDays(day):O}";

    /// <summary>From 90 to 110.</summary>
    public static int Sold(int day) => 90 + day * 8 % 21;

    /// <summary>A row for each day: its date, and then these cells.</summary>
    public static string Days(int from, int end, Func<int, string>? cells = null) =>
        string.Concat(
            from day in Enumerable.Range(@from, end - @from)
            select $"{Date(day)},{cells?.Invoke(day) ?? $"Roll,{Sold(day)}"}\n"
        );

    /// <summary>A till's lines, in order, as customers come at random between two hours.</summary>
    public static IEnumerable<(DateTime Time, string Product, int Units)> Lines(
        int seed,
        double perDay,
        int opens = 8,
        int closes = 18
    )
    {
        var random = new Random(seed);
        for (var day = 0; day < 56; day++)
        {
            var gap = (closes - opens) / (perDay * (day % 7 == 5 ? 1.5 : 1));
            for (var hour = opens + Wait(gap); hour < closes; hour += Wait(gap))
                yield return (new DateTime(2026, 1, 5).AddDays(day).AddHours(hour), $"p{random.Next(3)}", 1 + random.Next(5) / 3);
        }

        double Wait(double mean) => -mean * Math.Log(1 - random.NextDouble());
    }

    public static string Text(this IEnumerable<(DateTime Time, string Product, int Units)> lines, string time = " HH:mm") =>
        string.Concat(
            lines.Select(line =>
                $"{line.Time.ToString($"yyyy-MM-dd{time}", CultureInfo.InvariantCulture)},{line.Product},{line.Units}\n"
            )
        );

    public static Result<SalesHistory> Together(ReadOptions options, params string[] texts) =>
        SalesHistory.Read(
            texts.Select((text, i) => InputFile.From($"file{i + 1}", new MemoryStream(Encoding.UTF8.GetBytes(text)))),
            options
        );

    public static string Last(this Result<SalesHistory> history) => $"{history.Got().Dates[^1]:O}";
}
