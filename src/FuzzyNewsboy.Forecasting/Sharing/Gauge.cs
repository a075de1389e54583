namespace FuzzyNewsboy.Forecasting;

/// <summary>How to read one link's scores, as learnt over all shops.</summary>
internal sealed class Gauge
{
    /// <summary>About the variance of a period's score.</summary>
    private const double UsualSquare = 0.15;

    /// <summary>The regression of its scores on the <see cref="Crowd"/>'s.</summary>
    private readonly Filter mimicry = new([new(0.02), new(0.1), new(0.2), new(0.2), new(0.1), new(0.15)]);

    /// <summary>The information in a squared score, which heavy tails put below 1.</summary>
    private Average worth;

    /// <summary>The variance of a circle's sum of scores, over the sum of their variances.</summary>
    private Average together;

    /// <summary>
    /// The part of a score that the crowd's scores cannot mimic (Neyman's orthogonal score), so that no error in the crowd passes
    /// for substitution.
    /// </summary>
    public double Own(double score, double[] crowds, bool isBound)
    {
        var own = score - mimicry.Mean(crowds);
        if (!isBound)
            return own;

        // The same regression, with that term's coefficient held at 0.
        Span<double> unit = stackalloc double[Crowd.Size],
            gain = stackalloc double[mimicry.Width];
        unit[Crowd.OthersStock] = 1;
        return own + mimicry.Mean(unit) / mimicry.Gain(unit, gain) * Vectors.Dot(crowds, gain);
    }

    /// <param name="whole">The gradient in its share.</param>
    /// <param name="own">Its own part.</param>
    /// <param name="circles">The sum of the own parts of its circle's links, whose shares are alike and err together.</param>
    /// <param name="crowds">The crowd's scores.</param>
    public void Learn(Gradient whole, double own, double circles, double[] crowds)
    {
        worth = worth.Plus(whole.Information, whole.Score * whole.Score, Channel.Keep);
        together = together.Plus(own * circles, own * own, Channel.Keep);
        mimicry.Learn(crowds, Own(whole.Score, crowds, isBound: false) / UsualSquare, 1 / UsualSquare);
    }

    /// <summary>
    /// One Newton step from the shares that were planned with, and its sandwich variance. Steps weigh by their squared scores, as
    /// the information is too noisy to tell shops apart by.
    /// </summary>
    /// <param name="planned">The shares, by those weights.</param>
    /// <param name="score">The sum of the scores.</param>
    /// <param name="squares">The variance of that sum.</param>
    public Evidence Read(Average planned, double score, double squares)
    {
        var (own, joint) = (Math.Clamp(worth.Towards(0.85, 30), 0.3, 1.2), Math.Max(0.2, together.Towards(1, 30)));
        var slope = own * joint * planned.Weight;
        var variance = Math.Max(1, joint) * squares;
        return variance > 0 ? slope / variance * new Evidence(slope, slope * planned.Value + score) : default;
    }
}
