namespace FuzzyNewsboy.Files.Output;

internal sealed record ChartGroup(string Title, string? Remark, IReadOnlyList<Chart> Charts)
{
    /// <summary>Drawn as one diagram, across the page, before the charts.</summary>
    public Flow[] Flows { get; init; } = [];
}

/// <summary>The units that one product's customers ask another for, and the part of them that it sells.</summary>
internal sealed record Flow(string From, string To, double Asked, double Sold);

/// <summary>What a chart shows. Only its title may hold a user's text.</summary>
internal sealed record Chart(string Title, string XLabel, string YLabel, Curve[] Curves)
{
    public Mark? Mark { get; init; }

    public Band? Band { get; init; }

    /// <summary>Whether each X is a date's <see cref="DateOnly.DayNumber"/>.</summary>
    public bool IsByDate { get; init; }
}

/// <summary>A line, which is in the legend if it has a name.</summary>
internal sealed record Curve(string Name, Point[] Points, bool IsFilled = false, bool IsSecondary = false)
{
    public Tone Tone { get; init; }

    /// <summary>Whether its points are drawn alone, with no line between them.</summary>
    public bool IsDotted { get; init; }
}

/// <summary>A curve's colour. Each has a dash of its own too, for those who cannot tell the colours apart.</summary>
internal enum Tone
{
    Ink,
    Grey,
    Green,
    Purple,
    Rust,
}

internal sealed record Band(string Name, Point[] Lower, Point[] Upper);

/// <summary>A labelled vertical line.</summary>
internal sealed record Mark(double X, string Label);

internal readonly record struct Point(double X, double Y);
