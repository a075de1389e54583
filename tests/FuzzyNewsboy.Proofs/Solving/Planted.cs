namespace FuzzyNewsboy.Proofs;

/// <summary>
/// The error planted in a <see cref="MarkedKernel"/>, which announces each of its operations just before it. The chosen one
/// gives 1 too much, or the opposite answer. The shipped kernel announces nothing, so nothing in it goes wrong.
/// </summary>
public static class Planted
{
    [ThreadStatic]
    private static bool isNext;

    [field: ThreadStatic]
    internal static int? Site { get; set; }

    public static void Announce(int site) => isNext = site == Site;

    internal static Term In(Term term) => Fires() ? term + 1 : term;

    internal static Claim In(Claim claim) => Fires() ? !claim : claim;

    private static bool Fires()
    {
        (var fires, isNext) = (isNext, false);
        return fires;
    }
}
