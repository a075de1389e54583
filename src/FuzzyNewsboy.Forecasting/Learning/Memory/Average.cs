namespace FuzzyNewsboy.Forecasting;

/// <summary>A weighted mean in which older values count for less.</summary>
internal readonly record struct Average(double Sum, double Weight)
{
    public double Value => Weight > 0 ? Sum / Weight : 0;

    /// <summary>The mean with one more value, after keeping a share of the weight of the others.</summary>
    public Average With(double value, double weight = 1, double keep = 1) =>
        new(keep * Sum + weight * value, keep * Weight + weight);

    /// <summary>The same for a ratio of two sums.</summary>
    public Average Plus(double sum, double weight, double keep) => new(keep * Sum + sum, keep * Weight + weight);

    /// <summary>The mean, pulled towards a prior value that has a weight of its own.</summary>
    public double Towards(double prior, double weight) => (Sum + weight * prior) / (Weight + weight);

    /// <summary>A mean surprise as a factor on a variance. Single surprises can be below 0, but the factor cannot.</summary>
    public double AsFactor(double priorWeight) => Math.Max(Towards(1, priorWeight), 0.05);
}
