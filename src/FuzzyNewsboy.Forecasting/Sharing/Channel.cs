namespace FuzzyNewsboy.Forecasting;

/// <summary>One spillover as it is replayed, and what its own shop's figures have said of its share.</summary>
internal sealed class Channel(Spillover spillover, Gauge gauge)
{
    /// <summary>The share of its weight that evidence keeps each period. Customers change, but slowly.</summary>
    public const double Keep = 0.999;

    /// <summary>After so many sold-out periods in a row, the substitutes' levels hold all of the spill.</summary>
    private const int LongestRun = 7;

    /// <summary>Until then each period counts in proportion to its age, as young forecasts and shares are further off.</summary>
    private const int YoungSteps = 60;

    /// <summary>A level forgets sooner than this, but a short memory would share its errors, and so bias the score.</summary>
    private const double Remembered = 0.99;

    /// <summary>How far the substitutes' levels fall for each unit of τ that is taken out of their sales.</summary>
    private Average absorbed;

    private (Gradient Whole, double Own)? today;
    private Average planned;
    private double score;
    private double squares;
    private int run;
    private int steps;

    public Spillover Spillover => spillover;

    /// <summary>The share by which the next period's spill is taken out.</summary>
    public double Planned { get; set; }

    /// <summary>That of its kind of circle.</summary>
    public double Correlation { get; private set; }

    public int SoldOutDays { get; private set; }

    public Evidence Evidence => gauge.Read(planned, score, squares);

    public void Count(Sale? sale) =>
        (SoldOutDays, run) = sale switch
        {
            { Quantity: not null, SoldOut: true } => (SoldOutDays + 1, run + 1),
            { Quantity: not null } => (SoldOutDays, 0),
            _ => (SoldOutDays, run),
        };

    /// <summary>Notes a period in which its product and a substitute have a figure, and returns its own score.</summary>
    /// <param name="gradients">In its share, and in its substitutes' levels.</param>
    /// <param name="crowds">The crowd's scores; null if the forecasts are too young to judge by.</param>
    /// <param name="isBound">As <see cref="Crowd.IsBound"/>.</param>
    public double Observe(Gradients gradients, double[]? crowds, bool isBound)
    {
        var slope = ShareScale.Slope(Planned);
        var whole = gradients.Scaled(slope, slope).Net(absorbed.Value);
        absorbed = absorbed.Plus(gradients.Cross, Real.Plus(gradients.Own.Information), Remembered);

        // A product that hardly ever sells out has nothing for the crowd to mimic.
        if (crowds is null || run > LongestRun || absorbed.Sum < 1e-3 * absorbed.Weight)
            return 0;

        var own = gauge.Own(whole.Score, crowds, isBound);
        var keep = ++steps < YoungSteps ? Keep * (1 - 1.0 / (steps + 6)) : Keep;
        (today, score, squares) = ((whole, own), keep * score + own, keep * keep * squares + own * own);
        planned = planned.With(ShareScale.Of(Planned), own * own, keep);
        return own;
    }

    /// <summary>Teaches its gauge, given the sum of its circle's own scores.</summary>
    public void Teach(double circles, double[] crowds, double correlation)
    {
        Correlation = correlation;
        if (today is var (whole, own))
            gauge.Learn(whole, own, circles, crowds);
        today = null;
    }
}
