using System.Globalization;

namespace FuzzyNewsboy.Files.Output;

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

    public static string Date(DateOnly date) => date.ToString("O", CultureInfo.InvariantCulture);

    public static string Day(DateOnly date) => $"{date.DayOfWeek} {Date(date)}";

    /// <summary>An order as it is sent: what is weighed has two decimals, unless its pack has more.</summary>
    public static string Units(double order) => Order(RoundedUnits(order));

    public static double RoundedUnits(double order) => Math.Round(order, DecimalsOf(Math.Round(order, 12)));

    public static string Short(double value) => value.ToString("G6", CultureInfo.InvariantCulture);

    public static string Name(SubstitutionModel model) =>
        model switch
        {
            SubstitutionModel.Paper => "paper",
            SubstitutionModel.Independent => "independent",
            SubstitutionModel.Together => "together",
            SubstitutionModel.Opposed => "opposed",
            SubstitutionModel.Correlated => "correlated",
        };

    public static string Name(OrderRule? rule) =>
        rule switch
        {
            OrderRule.Separate => "separate",
            OrderRule.Joint => "joint",
            null => "given",
        };

    /// <summary>The column or option behind a limit; null for none.</summary>
    public static string? Name(OrderLimit limit) => ColumnNames.Of(limit);

    /// <summary>Whether an amount has thousands separators, so that every other in its column must too.</summary>
    public static bool IsGrouped(string amount) => amount.Contains(',', StringComparison.Ordinal);

    /// <summary>An amount of four digits with the separator that <see cref="Amount"/> leaves out.</summary>
    public static string Grouped(string amount)
    {
        var start = amount.StartsWith('-') ? 1 : 0;
        var digits = amount.AsSpan(start).IndexOfAnyExceptInRange('0', '9') is var end and >= 0 ? end : amount.Length - start;
        return digits == 4 ? amount.Insert(start + 1, ",") : amount;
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
