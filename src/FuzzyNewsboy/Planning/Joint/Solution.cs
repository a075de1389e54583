namespace FuzzyNewsboy.Planning;

/// <summary>A network's orders, and how much better other orders could at most be: 0 once they are proven optimal.</summary>
internal readonly record struct Solution(double[] Orders, double Slack)
{
    public bool IsProven => Slack == 0;
}
