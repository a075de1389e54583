namespace FuzzyNewsboy.Tests;

/// <summary>Records progress, and perhaps cancels the work once it passes 0.3.</summary>
internal sealed class Reports(CancellationTokenSource? toCancel = null) : IProgress<double>
{
    public List<double> Shares { get; } = [];

    public void Report(double value)
    {
        Shares.Add(value);
        if (value > 0.3)
            toCancel?.Cancel();
    }
}
