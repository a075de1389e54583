namespace FuzzyNewsboy.Cli.Tests;

/// <summary>Made-up sales exports, whose days are counted from Monday 2026-01-05.</summary>
internal static class Till
{
    /// <summary>Twelve weeks less two days, so that the next day is Saturday 2026-03-28.</summary>
    public const int Days = 82;

    /// <summary>Rolls and pretzels in one shop.</summary>
    public static string Bakery { get; } =
        "date,product,quantity\n" + Rows(day => $"Roll,{Sales(200, day)}", day => $"Pretzel,{Sales(40, day + 700)}");

    /// <summary>Rolls in two shops, and buns in one.</summary>
    public static string Chain { get; } =
        "date,shop,product,quantity\n"
        + Rows(
            day => $"Mall,Roll,{Sales(200, day)}",
            day => $"Station,Roll,{Sales(50, day + 700)}",
            day => $"Mall,Bun,{Sales(20, day + 1400)}"
        );

    public static string Date(int day) => $"{new DateOnly(2026, 1, 5).AddDays(day):O}";

    /// <summary>Half as much again on Saturdays, give or take 15 %.</summary>
    public static int Sales(double mean, int day) =>
        (int)Math.Round(mean * (day % 7 == 5 ? 1.5 : 1) * (0.85 + 0.3 * (Math.Abs(Math.Sin(day + 1) * 43758.5453) % 1)));

    /// <summary>For each day, the date and then each of these; null leaves the row out.</summary>
    public static string Rows(params Func<int, string?>[] cells) =>
        string.Concat(
            from day in Enumerable.Range(0, Days)
            from row in cells
            let text = row(day)
            where text is not null
            select $"{Date(day)},{text}\n"
        );
}
