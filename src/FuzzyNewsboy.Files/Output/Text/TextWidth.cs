using System.Globalization;
using Wcwidth;

namespace FuzzyNewsboy.Files.Output;

/// <summary>Measures and wraps text in terminal columns, of which a Chinese character takes two and an accent none.</summary>
internal static class TextWidth
{
    public static int Of(ReadOnlySpan<char> text) => text.ContainsAnyExceptInRange(' ', '~') ? OfUnicode(text) : text.Length;

    /// <summary>Breaks at spaces where it can, and loses nothing else.</summary>
    public static List<string> Wrap(ReadOnlySpan<char> text, int width)
    {
        List<string> lines = [];
        for (int end; (end = Fitting(text, width)) < text.Length; text = text[end..].TrimStart(' '))
        {
            if (text[..(end + 1)].LastIndexOf(' ') is var space and > 0)
                end = space;
            lines.Add(text[..end].TrimEnd(' ').ToString());
        }

        if (!text.IsEmpty || lines.Count == 0)
            lines.Add(text.ToString());
        return lines;
    }

    /// <summary>How many characters fit: at least one letter, so that wrapping always advances.</summary>
    private static int Fitting(ReadOnlySpan<char> text, int width)
    {
        if (text.Length <= width && Of(text) <= width)
            return text.Length;

        var end = 0;
        for (int used = 0, next; end < text.Length; end += next)
        {
            next = StringInfo.GetNextTextElementLength(text[end..]);
            if ((used += Of(text.Slice(end, next))) > width && end > 0)
                break;
        }

        return end;
    }

    private static int OfUnicode(ReadOnlySpan<char> text)
    {
        var width = 0;
        foreach (var letter in text.EnumerateRunes())
            width += Math.Max(0, UnicodeCalculator.GetWidth(letter.Value));
        return width;
    }
}
