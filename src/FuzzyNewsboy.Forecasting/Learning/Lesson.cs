namespace FuzzyNewsboy.Forecasting;

/// <summary>What one figure teaches, once closed days, spikes and sold-out days are allowed for.</summary>
/// <param name="Closed">The chance that the day was closed, and so says nothing of an open day's demand.</param>
/// <param name="Demand">The sales, with a spike cut back. If they sold out, the mean demand from there up.</param>
/// <param name="Uncut">The same with no spike cut back.</param>
/// <param name="Score">Its error, in standard deviations.</param>
/// <param name="Surprise">The factor on the variance that it speaks for, as a squared error does; 1 on average.</param>
/// <param name="Information">What it tells, as a share of what an exact figure would.</param>
internal readonly record struct Lesson(
    double Closed,
    double Demand,
    double Uncut,
    double Score,
    double Surprise,
    double Information
)
{
    /// <summary>A figure further out than this many standard deviations teaches no more than one that is just so far.</summary>
    private const double SpikeScore = 2.4;

    private const double MostSurprise = 15;

    public double Open => 1 - Closed;

    public static Lesson AsExpected(double demand) => new(0, demand, demand, 0, 1, 1);

    /// <summary>The lesson of a trial.</summary>
    /// <param name="trial">The belief and the sales.</param>
    /// <param name="limit">The most that demand is taken to be if it sold out.</param>
    /// <param name="soldOutShare">How often its series sells out.</param>
    public static Lesson Of(Trial trial, double limit, double soldOutShare)
    {
        var (belief, quantity, soldOut) = trial;
        if (!soldOut)
            return belief.IsCount ? OfCount(belief, quantity, soldOutShare) : OfGamma(belief, quantity);

        var lesson = belief.IsCount ? OfCountFrom(belief, quantity, soldOutShare) : OfGammaFrom(belief, quantity);
        return lesson with { Demand = Math.Min(lesson.Demand, limit), Uncut = Math.Min(lesson.Uncut, limit) };
    }

    /// <summary>
    /// Teaches a filter whose mean, with an offset, is the log of demand. The step is that of a gamma prior on a Poisson rate, so
    /// a 0 is a figure like any other.
    /// </summary>
    /// <param name="filter">The filter to change.</param>
    /// <param name="inputs">Its inputs.</param>
    /// <param name="offset">What the rest of the model adds to its mean.</param>
    /// <param name="noise">The variance that this filter cannot explain, over the square of the mean.</param>
    public void Teach(Filter filter, ReadOnlySpan<double> inputs, double offset, double noise)
    {
        Span<double> gain = stackalloc double[filter.Width];
        var variance = filter.Gain(inputs, gain);
        var share = Open * variance / (Open * variance + noise);
        var ratio = Demand * Math.Exp(-offset - filter.Mean(inputs));
        filter.Move(gain, variance, Math.Log(1 + share * (ratio - 1)), share * Information);
    }

    private static Lesson OfCount(Belief belief, double quantity, double soldOutShare)
    {
        var cut = Math.Min(quantity, Ceiling(belief));
        var surprise = SurpriseOf(new Trial(belief, Math.Round(cut), SoldOut: false), Square(cut - belief.Mean), soldOutShare);
        return new(belief.ClosedGiven(quantity), cut, quantity, RootScore(belief, cut), surprise, 1);
    }

    private static Lesson OfGamma(Belief belief, double quantity)
    {
        var gamma = belief.Gamma;
        var score = Math.Clamp(gamma.Score(quantity), -SpikeScore, SpikeScore);
        return new(belief.ClosedGiven(quantity), gamma.ValueAt(score), quantity, score, gamma.Surprise(score, score * score), 1);
    }

    private static Lesson OfCountFrom(Belief belief, double sales, double soldOutShare)
    {
        var (least, count) = (Math.Round(Math.Min(sales, Ceiling(belief))), belief.Count);
        var (chance, mean, square) = count.From(least);
        var score = StandardNormal.Exceeded(Math.Clamp(chance, 1e-6, 1 - 1e-9));
        var surprise = SurpriseOf(
            new Trial(belief, least, SoldOut: true),
            square - belief.Mean * (2 * mean - belief.Mean),
            soldOutShare
        );
        return new(0, mean, Math.Max(mean, sales), RootScore(belief, mean), surprise, InformationAbove(score));
    }

    private static Lesson OfGammaFrom(Belief belief, double sales)
    {
        var gamma = belief.Gamma;
        var score = Math.Clamp(gamma.Score(Real.Plus(sales - belief.Rounding)), -8, SpikeScore);
        var meanScore = MeanAbove(score);
        var (mean, surprise) = (gamma.MeanAbove(score, meanScore), gamma.Surprise(meanScore, 1 + score * meanScore));
        return new(0, mean, Math.Max(mean, sales), meanScore, surprise, InformationAbove(score));
    }

    /// <summary>
    /// A count's squared error is the quickest guide to its variance, but would widen without end a series that often sells out.
    /// That one follows the slope of the likelihood instead. Both are 1 on average, and so is any mixture.
    /// </summary>
    private static double SurpriseOf(Trial trial, double squaredError, double soldOutShare)
    {
        var squared = Math.Min(squaredError / trial.Belief.Variance, MostSurprise + 4 / trial.Belief.Mean);
        if (soldOutShare < 0.01)
            return squared;

        var (mean, variance) = (trial.Belief.Mean, trial.Belief.Count.Variance);
        var (narrower, wider) = (new Count(mean, 0.98 * variance), new Count(mean, 1.02 * variance));
        var slope = Math.Log(Chance(wider) / Chance(narrower)) / Math.Log(wider.Variance / narrower.Variance);
        return Real.Lerp(
            squared,
            double.IsFinite(slope) ? Math.Clamp(1 + 2 * slope, -2, MostSurprise) : squared,
            4 * soldOutShare
        );

        double Chance(Count count) => trial.SoldOut ? 1 - count.Below(trial.Quantity) : count.At(trial.Quantity);
    }

    private static double InformationAbove(double score) => MeanAbove(score) is var mean ? mean * (mean - score) : 0;

    private static double RootScore(Belief belief, double count) =>
        2 * (Math.Sqrt(count + 0.375) - Math.Sqrt(belief.Mean + 0.375)) * Math.Sqrt(belief.Mean / belief.Variance);

    /// <summary>Where a spike in a count is cut. One sale of a slow seller, or two, is no spike.</summary>
    private static double Ceiling(Belief belief) =>
        Math.Max(2, Square(Math.Sqrt(belief.Mean) + SpikeScore / 2 * Math.Sqrt(belief.Variance / belief.Mean)));

    /// <summary>The mean of a standard normal above a score: the inverse Mills ratio.</summary>
    private static double MeanAbove(double score) =>
        Math.Exp(-score * score / 2) / Math.Sqrt(2 * Math.PI) / StandardNormal.Below(-score);

    private static double Square(double value) => value * value;
}
