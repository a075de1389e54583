namespace FuzzyNewsboy.Forecasting;

/// <summary>
/// Everything but substitution that can lift one product on a day when another sells out, as one kind of circle has taught it.
/// The first four terms add to the log of each member's mean.
/// </summary>
internal sealed class Crowd
{
    public const int Size = 6;

    // Where the terms stand in the table.
    public const int Bias = 0;
    public const int Others = 1;
    public const int OwnStock = 2;
    public const int OthersStock = 3;
    public const int Noise = 4;
    public const int Correlated = 5;

    private static readonly (Term Prior, double Least, double Most)[] Table =
    [
        (new(0.02, 0.001), -0.3, 0.3), // The forecasts may be biased.
        (new(0.4, 0.005, Start: 0.8), 0, 3), // The shop's other products show a busy day.
        (new(0.2, 0.004, Start: 0.05), -0.2, 1), // Whoever sets the stock may know what the forecast does not,
        (new(0.15, 0.004, Start: 0.03), 0, 1), // about all of the circle.
        (new(0.3, 0.015), -2, 2), // The forecasts may be too wide or too narrow, in logs.
        (new(0.2, 0.006, Start: 0.25), 0, 0.9), // A busy day lifts all members.
    ];

    private readonly Filter filter = new(Array.ConvertAll(Table, row => row.Prior));
    private readonly double[] held = new double[Size];

    public Crowd() => Advance();

    /// <summary>The shares of a forecast's variance that all members have in common, and that is each one's own.</summary>
    public (double Shared, double Own) Variances { get; private set; }

    public double Correlation => held[Correlated];

    /// <summary>Whether the term for the others' stock is held at one of its bounds, and so is not free to err.</summary>
    public bool IsBound => held[OthersStock] != filter.Coefficients[OthersStock];

    public double Shift(ReadOnlySpan<double> inputs) => Vectors.Dot(inputs, held);

    /// <summary>One Newton step from the terms that were held. The scores' products stand in for their information.</summary>
    public void Learn(ReadOnlySpan<double> scores) =>
        filter.Learn(scores, 1 - filter.Mean(scores) + Vectors.Dot(scores, held), 1);

    public void Advance()
    {
        filter.Advance();
        for (var term = 0; term < Size; term++)
            held[term] = Math.Clamp(filter.Coefficients[term], Table[term].Least, Table[term].Most);

        // Free, this term could stand in for all of the spill. But a stock says little more of other products than of its own.
        held[OthersStock] = Math.Min(held[OthersStock], 0.02 + 2 * Real.Plus(held[OwnStock]));
        Variances = (Math.Exp(held[Noise]) * Correlation, Math.Exp(held[Noise]) * (1 - Correlation));
    }
}
