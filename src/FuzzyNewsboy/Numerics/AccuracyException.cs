namespace FuzzyNewsboy;

/// <summary>Thrown in place of a number that could not be computed to the documented tolerance.</summary>
public sealed class AccuracyException : ArithmeticException
{
    internal AccuracyException(string message)
        : base(message) { }
}
