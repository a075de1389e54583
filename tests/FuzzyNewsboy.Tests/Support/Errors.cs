namespace FuzzyNewsboy.Tests;

internal static class Errors
{
    /// <summary>Asserts that the call throws exactly these errors.</summary>
    public static void Are(Func<object?> call, params string[] expected) =>
        Assert.Equal(expected, Assert.Throws<InvalidInputException>(call).Errors.Select(error => error.ToString()));

    /// <summary>Asserts that a constructor throws, and its <c>Create</c> returns, exactly these errors.</summary>
    public static void Are<T>(Func<T> construct, LanguageExt.Validation<InputError, T> created, params string[] expected)
    {
        Are(() => construct(), expected);
        Assert.Equal(expected, created.FailAsEnumerable().Select(error => error.ToString()));
    }

    /// <summary>Asserts that the call throws errors on exactly these arguments.</summary>
    public static void On(Func<object?> call, params string[] fields) =>
        Assert.Equal(fields, Assert.Throws<InvalidInputException>(call).Errors.Select(error => error.Field));

    public static T Valid<T>(LanguageExt.Validation<InputError, T> created) => Assert.Single(created.SuccessAsEnumerable());
}
