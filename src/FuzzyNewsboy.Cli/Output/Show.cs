using System.Globalization;
using System.Text;

namespace FuzzyNewsboy.Cli;

/// <summary>Values as a person reads them. Files that programs read get full precision instead.</summary>
internal static class Show
{
    /// <summary>Thousands separators start at five digits, and nothing shows as −0.00.</summary>
    public static string Amount(double value, int decimals = 2) =>
        (Math.Round(value, decimals) == 0 ? 0 : value).ToString(
            $"{(Math.Abs(value) < 10_000 ? 'F' : 'N')}{decimals}",
            CultureInfo.InvariantCulture
        );

    public static string Order(double order) => Amount(order, DecimalsOf(order));

    /// <summary>
    /// One style for a column of orders: none of the decimals of a small pack is lost, and whole units get none.
    /// </summary>
    public static Func<double, string> Orders(IEnumerable<double> column, Catalogue catalogue)
    {
        var decimals = 0;
        foreach (var order in column)
            decimals = Math.Max(decimals, order < 0.1 ? DecimalsOf(order) : Math.Min(2, DecimalsOf(order)));
        foreach (var rules in catalogue.Rules)
            decimals = Math.Max(decimals, DecimalsOf(rules.Pack ?? 1));
        return order => Amount(order, decimals);
    }

    public static string Percent(double? percent, int decimals = 2) =>
        percent is { } value ? $"{Amount(value, decimals)} %" : "n/a";

    public static string Short(double value) => value.ToString("G6", CultureInfo.InvariantCulture);

    public static string Name(SubstitutionModel model) =>
        model switch
        {
            SubstitutionModel.Paper => "paper",
            SubstitutionModel.Independent => "independent",
            SubstitutionModel.Together => "together",
            _ => "opposed",
        };

    public static string Name(OrderRule? rule) =>
        rule switch
        {
            OrderRule.Separate => "separate",
            OrderRule.Joint => "joint",
            _ => "given",
        };

    /// <summary>The column or option behind a limit; null for none.</summary>
    public static string? Name(OrderLimit limit) =>
        limit switch
        {
            OrderLimit.Pack => "pack",
            OrderLimit.MinOrder => "min_order",
            OrderLimit.MaxOrder => "max_order",
            OrderLimit.ServiceLevel => "service_level",
            OrderLimit.Budget => "budget",
            OrderLimit.LinkedProduct => "linked_product",
            _ => null,
        };

    /// <summary>Text with nothing in it that a terminal would obey, or that would reorder the line.</summary>
    public static string Safe(string text)
    {
        if (!text.AsSpan().ContainsAnyExceptInRange(' ', '~'))
            return text;

        var safe = new StringBuilder(text.Length);
        foreach (var letter in text)
        {
            if (letter is '\t' or '\n' or '\r')
                safe.Append(' ');
            else if (char.IsControl(letter) || letter is (>= '\u2028' and <= '\u202E') or (>= '\u2066' and <= '\u2069'))
                safe.Append(CultureInfo.InvariantCulture, $"\\u{(int)letter:X4}");
            else
                safe.Append(letter);
        }

        return safe.ToString();
    }

    private static int DecimalsOf(double order)
    {
        for (var decimals = 0; decimals <= 6; decimals++)
        {
            if (Math.Round(order, decimals) == order)
                return decimals;
        }

        // A tiny order must not show as none.
        return order >= 0.1 ? 2 : Math.Min(12, 2 - (int)Math.Log10(order));
    }
}
