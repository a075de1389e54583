namespace FuzzyNewsboy.Forecasting;

/// <summary>A figure as the simple rules see it.</summary>
/// <param name="Demand">The sales; if they sold out, the mean demand from there up.</param>
/// <param name="Blur">The variance of that demand.</param>
/// <param name="Weight">The chance that the period was open.</param>
/// <param name="ModelsLoss">What the model lost on it.</param>
internal readonly record struct Figure(double Demand, double Blur, double Weight, double ModelsLoss)
{
    public static Figure Of(in Observation today)
    {
        var (lesson, belief) = (today.Lesson, today.Outlook.Modelled);
        var blur = (1 - lesson.Information) * belief.Variance;
        return new(lesson.Uncut, blur, lesson.Open, new Guess(belief.Mean, belief.RelativeVariance).Loss(lesson.Uncut, blur));
    }
}

/// <summary>The mean of an open period's demand, and its variance over the square of that.</summary>
internal readonly record struct Guess(double Mean, double Variance)
{
    /// <summary>Past this square of a score the loss grows only as a log, as real tails are heavy.</summary>
    private const double HeavyFrom = 6;

    /// <summary>How many standard deviations a demand is away.</summary>
    public double Distance(double demand) => 2 * Math.Abs(Math.Sqrt(demand / Mean) - 1) / Math.Sqrt(Variance);

    /// <summary>Less the log of Nelder and Pregibon's extended quasi-likelihood, which suits counts and amounts alike.</summary>
    public double Loss(double demand, double blur)
    {
        var deviance = 2 * ((demand > 0 ? demand * Math.Log(demand / Mean) : 0) - demand + Mean) + blur / Mean;
        var square = deviance / (Variance * Mean);
        return ((square > HeavyFrom ? HeavyFrom * (1 + Math.Log(square / HeavyFrom)) : square) + Math.Log(Variance * Mean)) / 2;
    }
}
