using System.Globalization;

namespace FuzzyNewsboy.Cli;

/// <summary>Reads a column's header as people write it.</summary>
internal static class Header
{
    private static readonly string[] Currencies = ["usd", "eur", "gbp", "chf", "cad", "aud", "inr", "sek", "nok", "dkk", "pln"];
    private static readonly string[] Units =
    [
        "",
        "unit",
        "units",
        "perunit",
        "pcs",
        "pieces",
        "each",
        "ea",
        "qty",
        "optional",
        .. Currencies,
    ];

    /// <summary>
    /// The letters and digits, in lower case, less any unit in brackets. A scale such as (000s) stays, and so matches
    /// nothing.
    /// </summary>
    public static string Key(string header)
    {
        var open = header.AsSpan().LastIndexOfAny('(', '[');
        return open > 0 && Array.IndexOf(Units, Letters(header.AsSpan(open))) >= 0
            ? Letters(header.AsSpan(0, open))
            : Letters(header);
    }

    /// <summary>The currency that a header names, if any.</summary>
    public static string? Currency(string header) =>
        header.FirstOrDefault(letter => char.GetUnicodeCategory(letter) == UnicodeCategory.CurrencySymbol)
            is var sign
                and not '\0'
            ? $"{sign}"
            : Array
                .Find(Currencies, code =>
                    header.Contains(code, StringComparison.OrdinalIgnoreCase)
                    && !Key(header).Contains(code, StringComparison.Ordinal)
                )
                ?.ToUpperInvariant();

    /// <summary>Whether a cell labels a row or column of totals.</summary>
    public static bool IsTotal(ReadOnlySpan<char> cell) =>
        cell.Length <= 14
        && cell is ['T' or 't' or 'S' or 's' or 'G' or 'g' or 'A' or 'a', .., not (>= '0' and <= '9')]
        && Letters(cell)
            is "total"
                or "totals"
                or "grandtotal"
                or "subtotal"
                or "sum"
                or "summe"
                or "gesamt"
                or "totaal"
                or "totale"
                or "totalsales"
                or "totalunits"
                or "average";

    private static string Letters(ReadOnlySpan<char> text)
    {
        Span<char> kept = stackalloc char[Math.Min(text.Length, 100)];
        var count = 0;
        foreach (var letter in text[..kept.Length])
        {
            if (char.IsLetterOrDigit(letter))
                kept[count++] = char.ToLower(letter, CultureInfo.InvariantCulture);
        }

        return kept[..count].ToString();
    }
}
