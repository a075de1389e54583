namespace FuzzyNewsboy.Fuzzy;

/// <summary>Calls into a distribution that is not ours, and the errors that describe one.</summary>
internal static class Foreign
{
    private const string Incomputable = "cannot be computed at these parameters";

    /// <summary>The answer, or NaN: distributions throw for what they do not support, and some throw by mistake.</summary>
    public static double Ask(Func<double, double> question, double x)
    {
        try
        {
            return question(x);
        }
        catch (Exception failure) when (failure is not OutOfMemoryException)
        {
            return double.NaN;
        }
    }

    public static double Ask(Func<double> question) => Ask(_ => question(), 0);

    public static Checks Refuse(object distribution, string problem = Incomputable) =>
        Checks.That.Add(new InputError(nameof(distribution), distribution.ToString() ?? "", problem));

    /// <summary>Throws the errors, but a failure to compute as the <see cref="AccuracyException"/> that it is.</summary>
    public static void OrThrow(this Checks checks, string figures)
    {
        if (checks.Errors is [{ Problem: Incomputable } error])
            throw new AccuracyException($"The {figures} of {error.Value} cannot be computed.");
        checks.OrThrow();
    }
}
