namespace FuzzyNewsboy.Forecasting;

/// <summary>
/// Puts each numeric feature on one scale, whatever its unit: its distance from the series' usual value, in usual distances.
/// </summary>
internal sealed class Scales(Design design)
{
    private const double Farthest = 3;

    private readonly Average[] squares = new Average[design.Signals.Length];
    private readonly Average[] relativeSquares = new Average[design.Signals.Length];

    // A feature that has always been above 0, such as a price, is measured in proportion, so that cheap products count too.
    private readonly bool[] reachedZero = new bool[design.Signals.Length];

    /// <summary>A signal with no value takes its usual one.</summary>
    public double[] Standardised(double[] given, Average[] usual)
    {
        var values = given.Length > 0 ? new double[given.Length] : given;
        for (var signal = 0; signal < given.Length; signal++)
        {
            values[signal] =
                design.Signals[signal].Kind == SignalKind.Number ? Standardised(signal, given[signal], usual[signal])
                : double.IsNaN(given[signal]) ? usual[signal].Value
                : given[signal];
        }

        return values;
    }

    public void Learn(List<Track> sample)
    {
        for (var signal = 0; signal < squares.Length; signal++)
        {
            foreach (var track in sample)
            {
                var (value, usual) = (track.Today.Outlook.Baseline.Signals[signal], track.UsualSignals[signal]);
                if (double.IsNaN(value) || usual.Weight == 0)
                    continue;

                reachedZero[signal] |= value <= 0 || usual.Value <= 0;
                squares[signal] = squares[signal].With(Math.Pow(value - usual.Value, 2));
                if (!reachedZero[signal])
                    relativeSquares[signal] = relativeSquares[signal].With(Math.Pow(value / usual.Value - 1, 2));
            }
        }
    }

    private double Standardised(int signal, double value, Average usual)
    {
        if (usual.Weight == 0 || double.IsNaN(value))
            return 0;

        var (distance, square) =
            reachedZero[signal] || usual.Value <= 0
                ? (value - usual.Value, squares[signal].Value)
                : (value / usual.Value - 1, relativeSquares[signal].Value);

        // The mean of equal values is not exactly that value.
        return Math.Abs(value - usual.Value) <= 1e-9 * Math.Abs(value)
            ? 0
            : Math.Clamp(distance / Math.Sqrt(square), -Farthest, Farthest);
    }
}
