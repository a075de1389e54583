using System.Globalization;

namespace FuzzyNewsboy.Web;

/// <summary>Numbers as the page shows them, and as they are typed into its fields.</summary>
public static class Numerals
{
    public static string Amount(double value) => Rounded(value, "0.00", 2);

    public static string Brief(double value) => Rounded(value, "0.##", 2);

    public static string Level(double value) => Rounded(value, "0.####", 4);

    public static string Exact(double value) => value.ToString(CultureInfo.InvariantCulture);

    public static string Percent(double? value) => value is { } known ? $"{Amount(known)} %" : "n/a";

    /// <summary>Null for anything else. 5,000 and 5.000 are five to some and five thousand to others, so are neither.</summary>
    public static double? Between(string text, double least, double most) =>
        text.Trim().TrimStart('+') is not ([not '0', .., '.', _, _, '0'] and { Length: <= 7 })
        && double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value)
        && value >= least
        && value <= most
            ? value + 0
            : null;

    private static string Rounded(double value, string format, int decimals) =>
        (Math.Round(value, decimals) == 0 ? 0 : value).ToString(format, CultureInfo.InvariantCulture);
}
