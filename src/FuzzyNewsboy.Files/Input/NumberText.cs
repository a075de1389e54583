using System.Globalization;
using System.Runtime.CompilerServices;

namespace FuzzyNewsboy.Files.Input;

/// <summary>
/// A number as typed, read both ways: with a decimal point, and with a decimal comma. A reading that fails is null.
/// </summary>
internal readonly record struct NumberText(double? WithPoint, double? WithComma, bool IsPercent = false, string? Currency = null)
{
    private const int Longest = 400;

    private static readonly string[] Codes =
    [
        "USD",
        "EUR",
        "GBP",
        "CHF",
        "JPY",
        "CNY",
        "INR",
        "CAD",
        "AUD",
        "NZD",
        "SEK",
        "NOK",
        "DKK",
        "PLN",
        "CZK",
        "HUF",
        "BRL",
        "MXN",
        "ZAR",
        "US$",
        "CA$",
        "AU$",
        "NZ$",
        "R$",
        "A$",
        "C$",
        "kr.",
        "kr",
        "zł",
        "Kč",
        "Ft",
        "Fr.",
        "Rs.",
        "Rs",
    ];

    private static ReadOnlySpan<double> PowersOfTen =>
        [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];

    /// <summary>The mark that this spelling proves the file to use, if it proves one.</summary>
    public DecimalMark? Evidence =>
        (WithPoint, WithComma) switch
        {
            (not null, null) => DecimalMark.Point,
            (null, not null) => DecimalMark.Comma,
            _ => null,
        };

    public bool IsNumber => (WithPoint ?? WithComma) is not null;

    public bool IsAmbiguous => WithPoint is { } one && WithComma is { } other && one != other;

    public double? Under(DecimalMark mark) => mark == DecimalMark.Point ? WithPoint : WithComma;

    /// <summary>
    /// The usual case, quickly: up to 15 digits, and perhaps a mark. One division of exact numbers rounds correctly.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsPlain(ReadOnlySpan<char> text, out double value, out bool hasPoint, char mark = '.')
    {
        var (digits, point) = (0L, -1);
        (value, hasPoint) = (0, false);
        if (text.Length is 0 or > 15)
            return false;

        for (var i = 0; i < text.Length; i++)
        {
            if (char.IsAsciiDigit(text[i]))
                digits = 10 * digits + (text[i] - '0');
            else if (text[i] == mark && point < 0 && text.Length > 1)
                point = i;
            else
                return false;
        }

        (value, hasPoint) = point < 0 ? (digits, false) : (digits / PowersOfTen[text.Length - 1 - point], true);
        return true;
    }

    public static NumberText Parse(ReadOnlySpan<char> text) =>
        IsPlain(text, out var whole, out var hasPoint) && !hasPoint ? new NumberText(whole, whole) : Decorated(text);

    private static NumberText Decorated(ReadOnlySpan<char> text)
    {
        if (text.Length > Longest)
            return default;

        var (signs, negative, percent, currency) = (0, false, false, (string?)null);
        for (var peeled = 0; peeled < 4; peeled++)
        {
            text = Names.Trim(text);
            if (text is ['(', .., ')'])
                Sign(ref text, 1..^1, isMinus: true);
            else if (text is ['-' or '−' or '–' or '+', ..])
                Sign(ref text, 1.., isMinus: text[0] != '+');
            else if (text is [.., not (',' or '.'), '-'])
                Sign(ref text, ..^1, isMinus: true);
            else if (!percent && text is [.., '%'])
                percent = Peel(ref text, ..^1);
            else
                currency ??= PeelCurrency(ref text);
        }

        text = Names.Trim(text);
        return signs > 1
            ? default
            : new NumberText(
                Digits(text, '.', ',', negative, percent),
                Digits(text, ',', '.', negative, percent),
                percent,
                currency
            );

        void Sign(ref ReadOnlySpan<char> rest, Range kept, bool isMinus) =>
            (negative, signs) = (Peel(ref rest, kept) && isMinus, signs + 1);
    }

    private static bool Peel(ref ReadOnlySpan<char> text, Range kept)
    {
        text = text[kept];
        return true;
    }

    private static string? PeelCurrency(ref ReadOnlySpan<char> text)
    {
        if (text.IsEmpty || (char.IsAsciiDigit(text[0]) && char.IsAsciiDigit(text[^1])))
            return null;

        foreach (var code in (string[])[.. Codes, .. new[] { text[0], text[^1] }.Where(IsCurrencySign).Select(char.ToString)])
        {
            if (text.StartsWith(code, StringComparison.OrdinalIgnoreCase) && Peel(ref text, code.Length..))
                return code;
            if (text.EndsWith(code, StringComparison.OrdinalIgnoreCase) && Peel(ref text, ..^code.Length))
                return code;
        }

        return null;
    }

    // A cent is a hundredth of the unit that the other cells use, so that sign must not be dropped.
    private static bool IsCurrencySign(char sign) =>
        char.GetUnicodeCategory(sign) == UnicodeCategory.CurrencySymbol && sign != '¢';

    private static double? Digits(ReadOnlySpan<char> text, char mark, char separator, bool negative, bool percent)
    {
        var exponent = 0;
        if (text.IndexOfAny('e', 'E') is var e and >= 0)
        {
            if (!short.TryParse(text[(e + 1)..], NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var power))
                return null;

            // Nobody groups the digits before an exponent.
            (exponent, separator) = (power, ' ');
            text = text[..e];
        }

        var split = text.IndexOf(mark);
        var whole = split < 0 ? text : text[..split];
        var fraction = split < 0 ? [] : text[(split + 1)..];
        if (
            whole.Length + fraction.Length == 0
            || fraction.ContainsAnyExceptInRange('0', '9')
            || Ungroup(whole, separator) is not { } digits
        )
        {
            return null;
        }

        // Shifting the exponent reads 7% as exactly the double that 0.07 is.
        return double.Parse(
                $"{(negative ? "-" : "")}0{digits}.{fraction}e{exponent - (percent ? 2 : 0)}",
                CultureInfo.InvariantCulture
            ) + 0;
    }

    /// <summary>
    /// The digits, if any separators stand every three of them, or every two before the last three as in India.
    /// </summary>
    private static string? Ungroup(ReadOnlySpan<char> whole, char separator)
    {
        var first = whole.IndexOfAnyExceptInRange('0', '9');
        if (first < 0)
            return whole.ToString();
        if (
            first is 0 or > 3
            || whole[0] == '0'
            || !(whole[first] == separator || whole[first] is ' ' or '\u00A0' or '\u202F' or '\u2009' or '\'' or '’')
        )
        {
            return null;
        }

        var groups = whole.ToString().Split(whole[first]);
        var regular =
            groups[^1].Length == 3
            && (groups[1..^1].All(group => group.Length == 3) || (first < 3 && groups[1..^1].All(group => group.Length == 2)));
        return regular && string.Concat(groups) is var digits && digits.All(char.IsAsciiDigit) ? digits : null;
    }
}
