using System.Globalization;
using System.Text;

namespace FuzzyNewsboy.Files;

/// <summary>A forecast as a catalogue's demand cell.</summary>
internal static class QuantilesText
{
    /// <summary>Levels such as 0.025 settle that the point is a decimal mark, whatever the file's own numbers use.</summary>
    public static string Of(Quantiles demand)
    {
        var text = new StringBuilder("quantiles");
        foreach (var (level, value) in demand.Points)
            text.Append(CultureInfo.InvariantCulture, $" {level}:{value}");
        return text.ToString();
    }

    /// <summary>Whether a cell is an earlier forecast. Nobody types a dozen levels, one so far out, or these two zeros.</summary>
    public static bool IsForecast(ReadOnlySpan<char> cell) =>
        cell.StartsWith("quantiles ")
        && (cell.Count(':') >= 12 || cell.StartsWith("quantiles 0.00") || cell is "quantiles 0.1:0 0.9:0");
}
