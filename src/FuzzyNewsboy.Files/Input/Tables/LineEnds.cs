namespace FuzzyNewsboy.Files.Input;

/// <summary>Where the rows of delimited text end.</summary>
internal static class LineEnds
{
    /// <summary>The length of the fewest whole rows that fill so many bytes of evened text, and how many they are.</summary>
    public static (int Length, int Rows) After(ReadOnlySpan<byte> text, int least, byte delimiter)
    {
        var (at, rows, isQuoted, closed) = (0, 0, false, -2);
        while ((isQuoted ? text[at..].IndexOf((byte)'"') : text[at..].IndexOfAny("\"\n"u8)) is >= 0 and var skipped)
        {
            at += skipped;
            if (isQuoted)
                (isQuoted, closed) = (false, at);
            else if (text[at] == '"')
                isQuoted = at == 0 || closed == at - 1 || text[at - 1] == delimiter || text[at - 1] == '\n';
            else if (at >= least)
                return (at + 1, rows + 1);
            else
                rows++;
            at++;
        }

        return (text.Length, rows);
    }

    /// <summary>
    /// The text with a line feed for each lone carriage return that is not inside a quoted cell. The CSV reader takes a file's
    /// first line end for all of them, but files that were pasted together mix them.
    /// </summary>
    public static ArraySegment<byte> Evened(ArraySegment<byte> utf8, byte delimiter)
    {
        if (utf8.AsSpan().Count((byte)'\r') is var returns && (returns == 0 || returns == utf8.AsSpan().Count("\r\n"u8)))
            return utf8;

        var text = utf8.ToArray();
        var (isQuoted, mayOpen) = (false, true);
        for (var i = 0; i < text.Length; i++)
        {
            // A quote opens a cell only at its start; just after a closing one, it is the second of a doubled pair.
            var isQuote = text[i] == '"' && (isQuoted || mayOpen);
            isQuoted ^= isQuote;
            if (!isQuoted && text[i] == '\r' && text.AsSpan(i + 1) is not [(byte)'\n', ..] and not [(byte)'\r', (byte)'\n', ..])
                text[i] = (byte)'\n';
            mayOpen = isQuote || text[i] == delimiter || text[i] == '\n';
        }

        return text;
    }
}
