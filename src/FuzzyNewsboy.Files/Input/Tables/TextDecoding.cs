using System.Text;
using System.Text.Unicode;

namespace FuzzyNewsboy.Files.Input;

/// <summary>Works out a text file's encoding, and gives its content as UTF-8.</summary>
internal static class TextDecoding
{
    public static ArraySegment<byte> ToUtf8(ArraySegment<byte> bytes, Encoding? chosen, Diagnostics diagnostics)
    {
        var isUtf8 = Utf8.IsValid(bytes);
        var (encoding, markLength) = Marked(bytes) ?? (chosen ?? Unmarked(bytes, isUtf8, diagnostics), 0);
        var content = bytes[markLength..];
        try
        {
            if (encoding is UTF8Encoding && !isUtf8)
                throw new DecoderFallbackException();
            if (encoding is not UTF8Encoding)
                content = Encoding.Convert(Strict(encoding), Encoding.UTF8, content.Array ?? [], content.Offset, content.Count);
        }
        catch (DecoderFallbackException)
        {
            throw diagnostics.Fatal(
                $"is not valid {encoding.WebName} text; save it again as CSV UTF-8, or name its encoding with --encoding"
            );
        }

        // 0x1A is the end-of-file mark that some old exports still write.
        return IsBinary(content)
            ? throw diagnostics.Fatal("is neither text nor an xlsx workbook; save it as CSV or xlsx")
            : content[..content.AsSpan().TrimEnd((byte)0x1A).Length];
    }

    public static Encoding Named(string name)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        return Encoding.GetEncoding(name);
    }

    /// <summary>Text has a zero only inside a quoted cell.</summary>
    private static bool IsBinary(ReadOnlySpan<byte> text)
    {
        for (int zero, quotes = 0; (zero = text.IndexOf((byte)0)) >= 0; text = text[(zero + 1)..])
        {
            if ((quotes += text[..zero].Count((byte)'"')) % 2 == 0)
                return true;
        }

        return false;
    }

    private static Encoding Strict(Encoding encoding)
    {
        var strict = (Encoding)encoding.Clone();
        strict.DecoderFallback = DecoderFallback.ExceptionFallback;
        return strict;
    }

    private static (Encoding, int)? Marked(ReadOnlySpan<byte> bytes) =>
        bytes switch
        {
            [0xEF, 0xBB, 0xBF, ..] => (Encoding.UTF8, 3),
            [0xFF, 0xFE, 0, 0, ..] => (Encoding.UTF32, 4),
            [0, 0, 0xFE, 0xFF, ..] => (new UTF32Encoding(bigEndian: true, byteOrderMark: true), 4),
            [0xFF, 0xFE, ..] => (Encoding.Unicode, 2),
            [0xFE, 0xFF, ..] => (Encoding.BigEndianUnicode, 2),
            _ => null,
        };

    private static Encoding Unmarked(ReadOnlySpan<byte> bytes, bool isUtf8, Diagnostics diagnostics)
    {
        // In UTF-16, every other byte of a header is 0.
        if (bytes is [not 0, 0, not 0, 0, ..])
            return Encoding.Unicode;
        if (bytes is [0, not 0, 0, not 0, ..])
            return Encoding.BigEndianUnicode;
        if (isUtf8)
            return Encoding.UTF8;
        if (bytes.Contains((byte)0))
            return Encoding.Latin1;

        diagnostics.Warn("is not UTF-8, so it is read as Windows-1252; if names look wrong, name its encoding with --encoding");
        return Named("windows-1252");
    }
}
