namespace FuzzyNewsboy.Files.Input;

/// <summary>The CSV reader takes a file's first line end for all of them, but files that were pasted together mix them.</summary>
internal static class LineEnds
{
    /// <summary>The text with a line feed for each lone carriage return that is not inside a quoted cell.</summary>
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
