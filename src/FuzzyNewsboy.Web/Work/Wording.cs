using System.Text.RegularExpressions;

namespace FuzzyNewsboy.Web;

/// <summary>The readers' messages name the command line's options. This names the page's controls instead.</summary>
public static partial class Wording
{
    public static string ForPage(string message) => QuotationOrOption().Replace(message, Reword);

    public static string Of(OrderLimit limit) =>
        limit switch
        {
            OrderLimit.None => "margin and demand",
            OrderLimit.Pack => "pack or whole units",
            OrderLimit.MinOrder => "minimum order",
            OrderLimit.MaxOrder => "maximum order",
            OrderLimit.ServiceLevel => "service level",
            OrderLimit.Budget => "budget",
            OrderLimit.LinkedProduct => "a linked product",
            OrderLimit.PriceBreak => "price break",
            OrderLimit.OrderCost => "order cost",
        };

    private static string Reword(Match match)
    {
        var (option, value) = (match.Groups["option"].Value, match.Groups["value"].Value);
        return (option, value.Split('=', 2)) switch
        {
            ("", _) => match.Value,
            ("column", ["quantity", "1"]) => "quantity the choice “One a row”",
            ("column", [var role, ""]) => $"no column the role {Unprefixed(role)}",
            ("column", [var role, "HEADER"]) => $"a column the role {Unprefixed(role)}",
            ("column", [var role, var header]) => $"“{header}” the role {Unprefixed(role)}",
            ("where", [[.. var header, '!'], var text]) => $"the filter “{Unprefixed(header)} is not {text}”",
            ("where", [var header, var text]) => $"the filter “{Unprefixed(header)} is {text}”",
            ("missing", _) => "the setting “A missing day sold nothing”",
            ("into", _) => "a catalogue",
            ("history", _) => "past sales",
            ("wide", _) => "the setting “Each column is a product”",
            _ when LabelOf(option) is { } label => value.Length > 0 ? $"“{label}: {value}”" : $"“{label}”",
            _ => $"{match.Value} (on the command line)",
        };
    }

    private static string? LabelOf(string option) =>
        option switch
        {
            "decimal" => "Decimal mark",
            "date-order" => "Date order",
            "time-zone" => "Time zone",
            "day-ends" => "Day ends",
            "date" => "Day to plan for",
            "days" => "Days to cover",
            "whole" => "Whole units",
            "where" => "Filter",
            "column" => "Role",
            "feature" => "Known in advance",
            "sheet" or "orders" or "model" or "budget" or "holidays" or "correlation" or "optimism" =>
                char.ToUpperInvariant(option[0]) + option[1..],
            _ => null,
        };

    private static string Unprefixed(string role) => FilePrefix().Replace(role, "");

    // A quotation is a user's own text, and is matched only to be passed over.
    [GeneratedRegex(
        """
        "[^"]*"
        | --(?<option>column|where)\ (?:"(?<value>[^"]*)"|'(?<value>[^']*)'|(?<value>[^\s=]+=(?:[^\s,;]*[^\s,;.])?))
        | --(?<option>sheet|decimal|date-order|time-zone(?=\ \w+/)|missing|orders|model)\ (?:"(?<value>[^"]*)"|(?<value>[\w/-]+))
        | --(?<option>day-ends)\ (?<value>[0-9:]+)
        | --(?<option>into)\ CATALOGUE
        | (?<![\w-])--(?<option>[a-z][a-z-]+)
        """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex QuotationOrOption();

    [GeneratedRegex("^(history|catalogue):")]
    private static partial Regex FilePrefix();
}
