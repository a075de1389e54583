using System.Text;

namespace FuzzyNewsboy.Cli;

/// <summary>What the user has settled about a file; null leaves it to be worked out.</summary>
internal sealed record ReadOptions(string? Sheet = null, DecimalMark? Decimal = null, Encoding? Encoding = null);

internal enum DecimalMark
{
    Point,
    Comma,
}
