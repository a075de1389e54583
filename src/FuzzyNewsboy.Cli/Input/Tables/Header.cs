using System.Globalization;

namespace FuzzyNewsboy.Cli;

/// <summary>Reads a column's header as people write it.</summary>
internal static class Header
{
    private static readonly string[] Units = ["", "unit", "units", "perunit", "pcs", "pieces", "each", "ea", "qty", "optional", "usd", "eur", "gbp", "chf", "cad", "aud", "inr", "sek", "nok", "dkk", "pln"];

    /// <summary>The letters and digits, in lower case, less any unit in brackets. A scale such as (000s) stays, and so matches nothing.</summary>
    public static string Key(string header)
    {
        var open = header.AsSpan().LastIndexOfAny('(', '[');
        return open > 0 && Array.IndexOf(Units, Letters(header.AsSpan(open))) >= 0 ? Letters(header.AsSpan(0, open)) : Letters(header);
    }

    /// <summary>Whether a cell labels a row or column of totals.</summary>
    public static bool IsTotal(ReadOnlySpan<char> cell) =>
        cell.Length <= 14 && cell is ['T' or 't' or 'S' or 's' or 'G' or 'g', .., not (>= '0' and <= '9')]
        && Letters(cell) is "total" or "totals" or "grandtotal" or "subtotal" or "sum" or "summe" or "gesamt" or "totaal" or "totale";

    private static string Letters(ReadOnlySpan<char> text)
    {
        Span<char> kept = stackalloc char[Math.Min(text.Length, 100)];
        var count = 0;
        foreach (var letter in text[..kept.Length])
        {
            if (char.IsLetterOrDigit(letter)) kept[count++] = char.ToLower(letter, CultureInfo.InvariantCulture);
        }

        return kept[..count].ToString();
    }
}
