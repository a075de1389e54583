namespace FuzzyNewsboy.Files.Input;

internal static class Medians
{
    /// <summary>NaN if there are no values. Math.NET has one too, but reading a history should not have to load it.</summary>
    public static double Median(this IEnumerable<double> values) =>
        values.Order().ToArray() is [_, ..] sorted
            ? (sorted[(sorted.Length - 1) / 2] + sorted[sorted.Length / 2]) / 2
            : double.NaN;
}
