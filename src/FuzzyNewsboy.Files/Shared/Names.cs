using System.Globalization;
using System.Text;
using Fastenshtein;

namespace FuzzyNewsboy.Files;

/// <summary>Matches names as people type them.</summary>
internal static class Names
{
    private const int LongestCompared = 200;

    /// <summary>Takes off spaces of every kind, and the invisible marks that pasting leaves.</summary>
    public static ReadOnlySpan<char> Trim(ReadOnlySpan<char> text)
    {
        while (text is [var first, .. var rest] && IsBlank(first))
            text = rest;
        while (text is [.. var rest, var last] && IsBlank(last))
            text = rest;
        return text;
    }

    /// <summary>
    /// A name without its letter case, with each run of spaces or underscores as one space, and with é the same whether it
    /// is one character or, as from a Mac, two.
    /// </summary>
    public static string Fold(string name)
    {
        var folded = new StringBuilder(name.Length);
        foreach (var letter in name)
        {
            if (letter > 127 && Accents.Decomposed(char.ToLowerInvariant(letter)) is var (plain, mark))
                folded.Append(plain).Append(mark);
            else if (!IsBlank(letter) && letter != '_')
                folded.Append(char.ToLowerInvariant(letter));
            else if (folded is [.., not ' '])
                folded.Append(' ');
        }

        return folded.ToString().TrimEnd();
    }

    /// <summary>The candidate that the fewest edits make of the name, if there are no more than so many.</summary>
    public static string? Nearest(string name, IEnumerable<string> candidates, int mostEdits = LongestCompared)
    {
        var distance = new Levenshtein(Comparable(name));
        var (nearest, edits) = candidates
            .Select(candidate => (Name: (string?)candidate, Edits: distance.DistanceFrom(Comparable(candidate))))
            .DefaultIfEmpty()
            .MinBy(match => match.Edits);
        return edits <= mostEdits ? nearest : null;
    }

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

    private static string Comparable(string name) => Fold(name.Length > LongestCompared ? name[..LongestCompared] : name);

    private static bool IsBlank(char letter) =>
        char.IsWhiteSpace(letter) || letter is '\u200B' or '\uFEFF' or '\u200E' or '\u200F';
}
