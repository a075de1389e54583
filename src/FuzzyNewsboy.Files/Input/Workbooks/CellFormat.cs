using System.Globalization;
using System.Text.RegularExpressions;

namespace FuzzyNewsboy.Files.Input;

/// <summary>What a number format says of a cell's meaning: that it is a date, a percentage, or a code with zeros.</summary>
internal sealed partial class CellFormat
{
    private readonly string? padding;

    public CellFormat(string code)
    {
        // The first section is for positive numbers; the others differ only in how they show the sign.
        var section = FirstSection().Match(code).Value;
        var (active, shown) = (Literal().Replace(section, ""), Spacing().Replace(section, "$1"));
        IsDate =
            Elapsed().IsMatch(section) || DateLetter().IsMatch(active.Replace("General", "", StringComparison.OrdinalIgnoreCase));
        Percent =
            active.Contains('%', StringComparison.Ordinal) ? PercentSign.Scaled
            : shown.Contains('%', StringComparison.Ordinal) ? PercentSign.Literal
            : PercentSign.None;
        padding = Percent == PercentSign.None && Code().IsMatch(section) ? section : null;
    }

    /// <summary>Whether it shows a date or a time. ExcelDataReader would count "0.00 USD" too, for its letters.</summary>
    public bool IsDate { get; }

    public PercentSign Percent { get; }

    /// <summary>A code as it shows, or null. .NET and spreadsheets agree on formats of zeros, dashes and quoted text.</summary>
    public string? Padded(string number) =>
        padding is null
            ? null
            : double.Parse(number, CultureInfo.InvariantCulture).ToString(padding, CultureInfo.InvariantCulture);

    [GeneratedRegex("""^(?:"[^"]*"|\\.|[^;])*""")]
    private static partial Regex FirstSection();

    [GeneratedRegex(""" "[^"]*" | [\\_*]. | \[[^\]]*\] """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Literal();

    /// <summary>What takes up room, or sets a colour or a locale, but is not shown.</summary>
    [GeneratedRegex(""" ("[^"]*" | \\.) | [_*]. | \[[^\]]*\] """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Spacing();

    [GeneratedRegex(@"\[(h+|m+|s+)\]", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Elapsed();

    /// <summary>A format with # or 0, other than for parts of a second, is a number's.</summary>
    [GeneratedRegex("^(?!.*(?<![sS][.,]0*)[0#?]).*[ymdhsYMDHS]")]
    private static partial Regex DateLetter();

    [GeneratedRegex("""^(?=.*00)(?:[0 -]|\\.|"[^"]*")+(?:\.0+)?$|^0\.0+$""")]
    private static partial Regex Code();
}
