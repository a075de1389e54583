namespace FuzzyNewsboy.Cli;

/// <summary>A row that cannot be split into cells, after which the rest of the file cannot be trusted.</summary>
internal sealed class MalformedRowException(int row, string problem) : Exception(problem)
{
    public int Row => row;
}
