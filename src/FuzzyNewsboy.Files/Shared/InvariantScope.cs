using System.Globalization;

namespace FuzzyNewsboy.Files;

/// <summary>Keeps the caller's culture out of messages and reports while it lasts.</summary>
internal sealed class InvariantScope : IDisposable
{
    private readonly CultureInfo callers = CultureInfo.CurrentCulture;

    public InvariantScope() => CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;

    public void Dispose() => CultureInfo.CurrentCulture = callers;
}
