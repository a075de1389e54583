using System.Globalization;
using System.Text;

namespace FuzzyNewsboy.Files;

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

    /// <summary>A list of keys, written with spaces or line ends between them.</summary>
    public static string[] Keys(string list) => list.Split([' ', '\n', '\r'], StringSplitOptions.RemoveEmptyEntries);

    /// <summary>The words of a header, in lower case: "minOrder_value" has three.</summary>
    public static string[] Words(string header) =>
        Keys(
            string.Concat(
                header.Select((letter, i) =>
                    !char.IsLetterOrDigit(letter) ? " "
                    : i > 0 && char.IsUpper(letter) && char.IsLower(header[i - 1]) ? $" {char.ToLowerInvariant(letter)}"
                    : $"{char.ToLowerInvariant(letter)}"
                )
            )
        );

    /// <summary>Lower-case text with plain letters for the accented ones of European languages.</summary>
    public static string Unaccented(string text) =>
        Ascii.IsValid(text)
            ? text
            : string.Concat(
                text.Where(letter => char.GetUnicodeCategory(letter) != UnicodeCategory.NonSpacingMark).Select(Accents.Without)
            );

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
                or "gesamtsumme"
                or "gesamtergebnis"
                or "totalgénéral"
                or "totalgeneral"
                or "totalt"
                or "summa"
                or "suma"
                or "average";

    /// <summary>Whether a cell is like a pivot table's "Bun Total", or "Total 7 March".</summary>
    public static bool MentionsTotal(ReadOnlySpan<char> cell) =>
        cell.LastIndexOf(' ') is > 0 and var last
        && (IsTotal(cell[..cell.IndexOf(' ')]) || IsTotal(cell[(last + 1)..]) || cell.EndsWith(" Ergebnis"));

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
