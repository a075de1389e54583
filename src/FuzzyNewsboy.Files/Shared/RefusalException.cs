namespace FuzzyNewsboy.Files;

/// <summary>
/// Ends a piece of work, with one last error unless its <see cref="Diagnostics"/> have them all. It never leaves the library.
/// </summary>
internal sealed class RefusalException(string? problem = null, int row = 0) : Exception(problem)
{
    public string? Problem { get; } = problem;

    /// <summary>The row at fault; 0 for none.</summary>
    public int Row => row;
}
