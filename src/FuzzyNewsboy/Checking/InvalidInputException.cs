namespace FuzzyNewsboy;

/// <summary>Thrown for input that breaks a rule. It lists every error, not only the first.</summary>
public sealed class InvalidInputException : ArgumentException
{
    private const int ErrorsInMessage = 20;

    internal InvalidInputException(IReadOnlyList<InputError> errors)
        : base(Describe(errors), errors[0].Field) => Errors = ValueList.Of(errors);

    /// <summary>Everything that is wrong. Never empty.</summary>
    public IReadOnlyList<InputError> Errors { get; }

    private static string Describe(IReadOnlyList<InputError> errors) =>
        string.Join("\n", errors.Take(ErrorsInMessage))
        + (errors.Count > ErrorsInMessage ? $"\n… and {Checks.Show(errors.Count - ErrorsInMessage)} more" : "");
}
