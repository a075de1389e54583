namespace FuzzyNewsboy.Forecasting;

internal enum SignalKind
{
    Number,
    Flag,
    Label,
}

/// <summary>One input made from what is known in advance: a feature, one of a feature's labels, or a kind of holiday.</summary>
internal sealed record Signal(string Name, SignalKind Kind, string? Label = null, int? Holiday = null)
{
    /// <summary>Each label costs time and memory in every series. Those first seen after so many count as none.</summary>
    public const int MostLabels = 16;

    private static readonly string[] HolidayNames = ["public holiday", "eve of a holiday", "day after a holiday"];

    public static Signal[] Of(History history, bool holidays) =>
        [
            .. HolidayNames
                .Take(
                    !holidays ? 0
                    : history.IsDaily ? HolidayNames.Length
                    : 1
                )
                .Select((name, kind) => new Signal(name, SignalKind.Flag, Holiday: kind)),
            .. history
                .Series.SelectMany(series => series.Features, (series, feature) => (series, feature))
                .GroupBy(column => column.feature.Name)
                .OrderBy(columns => columns.Key, StringComparer.Ordinal)
                .SelectMany(columns => Of(columns.Key, [.. columns])),
        ];

    /// <summary>The value in a row of the series, if it has one for the period; NaN if not known.</summary>
    public double Read(FeatureValues? feature, int row, Period period) =>
        Holiday is { } kind ? period.Holidays[kind]
        : feature is null || row < 0 ? double.NaN
        : feature.Labels is null ? feature.Numbers.Span[row]
        : feature.Labels[row] is { } label ? (label == Label ? 1 : 0)
        : double.NaN;

    private static IEnumerable<Signal> Of(string name, (Series Series, FeatureValues Feature)[] columns) =>
        columns[0].Feature.Labels is not null
            ? LabelsByAge(columns).Take(MostLabels).Select(label => new Signal(name, SignalKind.Label, label))
            : [new Signal(name, columns.All(column => IsYesOrNo(column.Feature)) ? SignalKind.Flag : SignalKind.Number)];

    private static bool IsYesOrNo(FeatureValues feature) => feature.Numbers.Span.IndexOfAnyExcept(0, 1, double.NaN) < 0;

    // By first date and not by frequency, so that later rows cannot change an earlier forecast.
    private static IEnumerable<string> LabelsByAge((Series Series, FeatureValues Feature)[] columns)
    {
        Dictionary<string, DateOnly> first = [];
        foreach (var (series, feature) in columns)
        {
            for (var row = 0; row < feature.Count; row++)
            {
                if (
                    feature.Labels![row] is { Length: > 0 } label
                    && series.Dates[row] < first.GetValueOrDefault(label, DateOnly.MaxValue)
                )
                {
                    first[label] = series.Dates[row];
                }
            }
        }

        return first.OrderBy(label => label.Value).ThenBy(label => label.Key, StringComparer.Ordinal).Select(label => label.Key);
    }
}
