using System.Globalization;
using System.Net;
using System.Xml.Linq;
using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;

namespace FuzzyNewsboy.Files.Output;

/// <summary>Draws a chart as an SVG element that scales with its container.</summary>
internal static class SvgChart
{
    private const int Width = 440;
    private const int Height = 270;

    private static readonly OxyColor Ink = OxyColor.Parse("#1d5f8a");
    private static readonly OxyColor Wash = OxyColor.Parse("#cfe3f0");
    private static readonly OxyColor Accent = OxyColor.Parse("#b4500f");
    private static readonly OxyColor Grey = OxyColor.Parse("#59636e");

    public static string Draw(Chart chart)
    {
        var model = new PlotModel
        {
            Background = OxyColors.White,
            PlotAreaBorderThickness = new OxyThickness(0),
            TextColor = Grey,
            DefaultFont = "Arial",
            DefaultFontSize = 13,
            Padding = new OxyThickness(6, 8, 22, 6),
        };
        double[] xs =
        [
            .. chart.Curves.SelectMany(curve => curve.Points, (_, point) => point.X),
            .. chart.Band?.Lower.Select(point => point.X) ?? [],
            .. chart.Mark is { } marked ? [marked.X] : Array.Empty<double>(),
        ];
        var margin = xs.Max() > xs.Min() ? (chart.Mark is null ? 0 : 0.06 * (xs.Max() - xs.Min())) : Math.Abs(xs[0]) / 10 + 1;
        model.Axes.Add(
            Styled(
                new LinearAxis
                {
                    Position = AxisPosition.Bottom,
                    Title = chart.XLabel,
                    Minimum = xs.Min() - margin,
                    Maximum = xs.Max() + margin,
                    IntervalLength = 70,
                }
            )
        );
        if (chart.IsByDate)
            ByDate(model.Axes[0], xs.Min(), xs.Max());
        model.Axes.Add(
            Styled(
                new LinearAxis
                {
                    Position = AxisPosition.Left,
                    Title = chart.YLabel,
                    IntervalLength = 30,
                    MaximumPadding = chart.Mark is null ? 0.04 : 0.18,
                    AxisTitleDistance = 20,
                    MajorGridlineStyle = LineStyle.Solid,
                    MajorGridlineColor = OxyColor.Parse("#e6e9ec"),
                }
            )
        );
        model.Legends.Add(
            new Legend
            {
                LegendPlacement = LegendPlacement.Outside,
                LegendPosition = LegendPosition.TopLeft,
                LegendOrientation = LegendOrientation.Horizontal,
                LegendItemSpacing = 56,
                LegendPadding = 2,
                LegendMargin = 2,
            }
        );

        if (chart.Band is { } band)
            model.Series.Add(Shaded(band));
        foreach (var curve in chart.Curves)
            model.Series.Add(Line(curve));
        if (chart.Mark is { } mark)
            model.Annotations.Add(Marker(mark, isOnRight: mark.X > (xs.Min() + xs.Max()) / 2));

        var svg = XElement.Parse(SvgExporter.ExportToString(model, Width, Height, isDocument: false));

        // Nothing is drawn outside the axes, and clipping cuts the legend short where a browser's font is wider than OxyPlot's.
        svg.Descendants().Where(element => element.Name.LocalName == "clipPath").Remove();
        svg.Descendants().Attributes("clip-path").Remove();
        return $"""<svg viewBox="0 0 {Width} {Height}" role="img" aria-label="{WebUtility.HtmlEncode(Names.Safe(chart.Title))}">{string.Concat(svg.Elements().Select(Bare))}</svg>""";
    }

    /// <summary>Inside a page, SVG needs no namespace.</summary>
    private static XElement Bare(XElement element) =>
        new(
            element.Name.LocalName,
            element.Attributes(),
            element.Nodes().Select(node => node is XElement child ? Bare(child) : node)
        );

    private static LinearAxis Styled(LinearAxis axis)
    {
        (axis.AxislineStyle, axis.AxislineColor, axis.TicklineColor, axis.MinorTickSize, axis.MajorTickSize) = (
            LineStyle.Solid,
            Grey,
            Grey,
            0,
            4
        );
        axis.LabelFormatter = value =>
            Math.Max(Math.Abs(axis.ActualMinimum), Math.Abs(axis.ActualMaximum)) switch
            {
                _ when Math.Abs(value) < axis.ActualMajorStep / 1e6 => "0",
                >= 1e6 => $"{Label(value / 1e6)}M",
                >= 1e4 => $"{Label(value / 1e3)}k",
                _ => Label(value),
            };
        return axis;

        static string Label(double value) => value.ToString("G12", CultureInfo.InvariantCulture);
    }

    /// <summary>Ticks on Mondays where there is room, since day 0 is one.</summary>
    private static void ByDate(Axis axis, double first, double last)
    {
        var (margin, step) = (Math.Max(0.5, (last - first) / 50), Math.Ceiling((last - first + 1) / 4.5));
        (axis.Minimum, axis.Maximum, axis.MajorStep) = (
            first - margin,
            last + margin,
            step > 4 ? 7 * Math.Ceiling(step / 7) : step
        );
        axis.MinorStep = axis.MajorStep;
        axis.LabelFormatter = day =>
            DateOnly.FromDayNumber((int)day).ToString(last - first > 200 ? "MMM yyyy" : "d MMM", CultureInfo.InvariantCulture);
    }

    private static AreaSeries Shaded(Band band)
    {
        var series = new AreaSeries
        {
            Title = band.Name,
            Color = Wash,
            Color2 = Wash,
            Fill = Wash,
        };
        series.Points.AddRange(band.Lower.Select(ToOxy));
        series.Points2.AddRange(band.Upper.Select(ToOxy));
        return series;
    }

    private static LineSeries Line(Curve curve)
    {
        var series = curve.IsFilled ? new AreaSeries { Fill = Wash, Color2 = OxyColors.Transparent } : new LineSeries();
        series.Title = curve.Name.Length > 0 ? curve.Name : null;
        (series.Color, series.LineStyle) = (curve.IsSecondary ? Tone.Grey : curve.Tone) switch
        {
            Tone.Ink => (Ink, LineStyle.Solid),
            Tone.Grey => (Grey, LineStyle.Dash),
            Tone.Green => (OxyColor.Parse("#2e7d5b"), LineStyle.DashDot),
            Tone.Purple => (OxyColor.Parse("#8458a8"), LineStyle.Dot),
            Tone.Rust => (Accent, LineStyle.LongDash),
        };
        if (curve.IsDotted || curve.Points.Length == 1)
        {
            (series.LineStyle, series.MarkerFill, series.MarkerSize) = (
                LineStyle.None,
                series.Color,
                curve.Points.Length > 20 ? 2.2 : 3.2
            );
            series.MarkerType = curve.Tone == Tone.Rust ? MarkerType.Triangle : MarkerType.Circle;
        }

        series.Points.AddRange(curve.Points.Select(ToOxy));
        return series;
    }

    private static LineAnnotation Marker(Mark mark, bool isOnRight) =>
        new()
        {
            Type = LineAnnotationType.Vertical,
            X = mark.X,
            Text = mark.Label,
            Color = Accent,
            TextColor = Accent,
            LineStyle = LineStyle.Solid,
            StrokeThickness = 1.5,
            TextOrientation = AnnotationTextOrientation.Horizontal,
            TextHorizontalAlignment = isOnRight ? HorizontalAlignment.Right : HorizontalAlignment.Left,
            TextMargin = 2,
            TextPadding = 6,
        };

    private static DataPoint ToOxy(Point point) => new(point.X, point.Y);
}
