using System.Runtime.CompilerServices;

namespace FuzzyNewsboy.Forecasting;

/// <summary>What each layer adds to log demand, and the variance of that.</summary>
[InlineArray(4)]
internal struct ByLayer
{
    private (double Mean, double Doubt) first;
}

/// <summary>What the four filters say of one series in one period. All effects are on the log of demand.</summary>
internal sealed record Baseline
{
    public required Period Period { get; init; }

    /// <summary>How many periods after the first unknown one it is.</summary>
    public required int Ahead { get; init; }

    /// <summary>The signals as given; NaN if not known.</summary>
    public required double[] Signals { get; init; }

    /// <summary>What each of the <see cref="LayerTerms"/> reads.</summary>
    public required double[] Inputs { get; init; }

    public required ByLayer Layers { get; init; }

    /// <summary>The mean of a usual weekday at this time of year, without the swing.</summary>
    public required double Level { get; init; }

    public required double Swing { get; init; }

    public required double Weekday { get; init; }

    public required double Season { get; init; }

    /// <summary>The signals' effects, and that of the period's length.</summary>
    public required double Features { get; init; }

    /// <summary>The variance of the filters' sum.</summary>
    public required double Doubt { get; init; }

    /// <summary>The variance of the effects of the signals that have no value.</summary>
    public required double Unknown { get; init; }

    /// <summary>How far this period stands above others of its time.</summary>
    public double Height => Weekday + Features;

    public double Total => Level + Swing + Height;

    public static Baseline Of(Track track, Period period, int ahead, Scales scales)
    {
        var (design, terms) = (track.Design, track.Design.Terms);
        var coefficients = Coefficients(track, ahead, stackalloc double[terms.Table.Length]);
        var (signals, slots, week) = (track.SignalsOn(period), LayerTerms.Slots..terms.Waves, 0.0);
        foreach (var slot in coefficients[slots])
            week += slot / design.Timeline.Cycle;

        var day = new Day(
            period,
            scales.Standardised(signals, track.UsualSignals),
            coefficients[slots][period.Slot] - week,
            coefficients[slots][0] - week
        );
        var inputs = new double[terms.Table.Length];
        for (var term = 0; term < inputs.Length; term++)
            inputs[term] = terms.Table[term].Read(day);

        var (layers, doubt) = (default(ByLayer), 0.0);
        for (var layer = Layer.Business; layer <= Layer.Series; layer++)
        {
            if (track.FilterOf(layer) is { } filter)
                doubt += (layers[(int)layer] = (filter.Mean(inputs), Math.Min(filter.Variance(inputs), 1))).Doubt;
        }

        var season = Vectors.Dot(period.Waves, coefficients[terms.Waves..]);
        return new()
        {
            Period = period,
            Ahead = ahead,
            Signals = signals,
            Inputs = inputs,
            Layers = layers,
            Level = coefficients[LayerTerms.Level] + week + season,
            Swing = coefficients[LayerTerms.Swing],
            Weekday = day.Weekday,
            Season = season,
            Features = period.LogSize + Vectors.Dot(coefficients[terms.Features..], inputs.AsSpan(terms.Features)),
            Doubt = doubt,
            Unknown = UnknownIn(design, signals, day.Signals, coefficients[terms.Features..]),
        };
    }

    /// <summary>The sum of the layers' coefficients, as they are expected to be so many periods on.</summary>
    public static Span<double> Coefficients(Track track, int ahead, Span<double> zeros)
    {
        for (var layer = Layer.Business; layer <= Layer.Series; layer++)
        {
            if (track.FilterOf(layer) is not { } filter)
                continue;

            for (var term = 0; term < LayerTerms.Slots; term++)
                zeros[term] += filter.Coefficient(term, ahead);
            Vectors.AddTo(zeros[LayerTerms.Slots..filter.Size], filter.Coefficients[LayerTerms.Slots..], 1);
        }

        return zeros;
    }

    private static double UnknownIn(Design design, double[] given, double[] used, ReadOnlySpan<double> effects)
    {
        var variance = 0.0;
        for (var signal = 0; signal < given.Length; signal++)
        {
            if (double.IsNaN(given[signal]))
            {
                var spread = design.Signals[signal].Kind == SignalKind.Number ? 1 : Real.Plus(used[signal] * (1 - used[signal]));
                variance += effects[signal] * effects[signal] * spread;
            }
        }

        return variance;
    }
}
