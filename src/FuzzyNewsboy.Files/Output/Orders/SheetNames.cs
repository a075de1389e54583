using System.Text.RegularExpressions;

namespace FuzzyNewsboy.Files.Output;

/// <summary>Makes names that a workbook accepts for its sheets, each unlike those before it.</summary>
internal sealed partial class SheetNames
{
    private const int Longest = 31;

    /// <summary>Excel keeps "History" for itself.</summary>
    private readonly HashSet<string> taken = new(StringComparer.OrdinalIgnoreCase) { "History" };

    public string For(string? text)
    {
        var name = Cut(Forbidden().Replace(text ?? "Order", " "), Longest) is { Length: > 0 } clean ? clean : "Supplier";
        return Enumerable
            .Range(1, int.MaxValue)
            .Select(count => count == 1 ? name : $"{Cut(name, Longest - $" ({count})".Length)} ({count})")
            .First(taken.Add);
    }

    private static string Cut(string name, int length) =>
        (name.Length <= length ? name : name[..(char.IsHighSurrogate(name[length - 1]) ? length - 1 : length)]).Trim(' ', '\'');

    // Also what XML cannot hold, a start that would be a formula if the name were copied, and a workbook's own escapes.
    [GeneratedRegex(@"(?:[\[\]:*?/\\\p{Cc}\p{Cf}\uFFFE\uFFFF\s]|^[\s'=+@-]+|_(?=x[0-9A-Fa-f]{4}))+")]
    private static partial Regex Forbidden();
}
