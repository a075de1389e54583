namespace FuzzyNewsboy;

/// <summary>How far a statement about fuzzy numbers can be believed, from 0 to 1.</summary>
public static class Plausibility
{
    /// <summary>The highest membership of any value in the range, whose ends may be infinite.</summary>
    public static double PossibilityOf(this FuzzyNumber number, Interval range) =>
        number.Membership(range.Clamp(number.Core.Low));

    /// <summary>One less the possibility of falling outside the range.</summary>
    public static double NecessityOf(this FuzzyNumber number, Interval range) =>
        Math.Min(1 - number.Phi(Math.BitDecrement(range.Low), optimism: 0), number.Phi(range.High, optimism: 1));

    /// <summary>The mean of the possibility and the necessity.</summary>
    public static double CredibilityOf(this FuzzyNumber number, Interval range) =>
        (number.PossibilityOf(range) + number.NecessityOf(range)) / 2;

    /// <summary>The possibility that the number is at least the other: Dubois and Prade's possibility of dominance.</summary>
    public static double PossibilityOfExceeding(this FuzzyNumber number, FuzzyNumber other) =>
        Bisection.Last(1, alpha => number.Cut(alpha).High >= other.Cut(alpha).Low);

    /// <summary>
    /// How surely every plausible value of the number reaches some plausible value of the other: their necessity of
    /// dominance.
    /// </summary>
    public static double NecessityOfExceeding(this FuzzyNumber number, FuzzyNumber other) =>
        Bisection.Last(1, alpha => number.Cut(1 - alpha).Low >= other.Cut(alpha).Low) is var level and > Real.Epsilon ? level : 0;

    /// <summary>
    /// How surely every plausible value of the number is above every plausible value of the other: their necessity of
    /// strict dominance.
    /// </summary>
    public static double NecessityOfStrictlyExceeding(this FuzzyNumber number, FuzzyNumber other) =>
        1 - other.PossibilityOfExceeding(number);

    /// <summary>
    /// The mean of <see cref="PossibilityOfExceeding"/> and <see cref="NecessityOfStrictlyExceeding"/>.
    /// It and the credibility of the reverse add up to 1.
    /// </summary>
    public static double CredibilityOfExceeding(this FuzzyNumber number, FuzzyNumber other) =>
        (number.PossibilityOfExceeding(other) + number.NecessityOfStrictlyExceeding(other)) / 2;
}
