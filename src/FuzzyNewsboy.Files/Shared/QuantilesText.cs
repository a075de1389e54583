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
}
