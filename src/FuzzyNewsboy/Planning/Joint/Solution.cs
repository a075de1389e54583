namespace FuzzyNewsboy.Planning;

/// <summary>A network's orders, and how much better other orders could at most be: 0 once they are proven optimal.</summary>
internal readonly record struct Solution(double[] Orders, double Slack, Survey? Survey = null)
{
    public bool IsProven => Slack == 0;
}

/// <summary>How a network is to be searched.</summary>
/// <param name="Token">Cancels the search.</param>
/// <param name="Effort">What may be spent on proof, as <see cref="BoundSearch"/> counts it. It only tightens the slack.</param>
/// <param name="Free">The solution with no rules, if it is known. The search starts there.</param>
/// <param name="IsFair">Whether the orders will only show what packs cost, so that a profit to five digits will do.</param>
/// <param name="Near">Good orders at a like markup. A large network then only climbs, from those and from its bound's.</param>
internal readonly record struct Search(
    CancellationToken Token, int Effort = 0, Solution? Free = null, bool IsFair = false, double[]? Near = null);
