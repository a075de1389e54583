namespace FuzzyNewsboy.Checking;

/// <summary>The bridge to LanguageExt, kept apart so that callers who use constructors never load it.</summary>
internal static class Validated
{
    public static LanguageExt.Validation<InputError, T> Build<T>(this Checks checks, Func<T> build) =>
        checks.Passed ? LanguageExt.Validation<InputError, T>.Success(build()) : Fail<T>(checks.Errors);

    /// <summary>For rules that can only be checked by doing the work.</summary>
    public static LanguageExt.Validation<InputError, T> Attempt<T>(Func<T> build)
    {
        try
        {
            return LanguageExt.Validation<InputError, T>.Success(build());
        }
        catch (InvalidInputException invalid)
        {
            return Fail<T>(invalid.Errors);
        }
    }

    private static LanguageExt.Validation<InputError, T> Fail<T>(IEnumerable<InputError> errors) =>
        LanguageExt.Validation<InputError, T>.Fail(LanguageExt.Prelude.toSeq(errors).Strict());
}
