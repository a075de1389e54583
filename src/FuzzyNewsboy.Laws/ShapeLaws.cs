using System.Globalization;

namespace FuzzyNewsboy.Laws;

/// <summary>Checks a demand shape against every <see cref="Law"/>.</summary>
public static class ShapeLaws
{
    /// <summary>
    /// The laws that a shape breaks, each with a counterexample; empty if it passes. The probes are fixed, so the answer
    /// is repeatable. If the cuts or kinks are broken, the laws that build on them are not tried.
    /// </summary>
    public static IReadOnlyList<BrokenLaw> Check(FuzzyNumber shape)
    {
        ArgumentNullException.ThrowIfNull(shape);
        var foundations = Broken(
            (Law.FiniteCuts, () => CutLaws.Finite(shape)),
            (Law.OrderedKinks, () => CutLaws.OrderedKinks(shape))
        );
        if (foundations.Length == 0)
            foundations = Broken((Law.NestedCuts, () => CutLaws.Nested(shape)));
        if (foundations.Length > 0)
            return foundations;

        var derived = new DerivedLaws(shape);
        return Broken(
            (Law.MembershipMatchesCuts, derived.Membership),
            (Law.CredibilityMatchesCuts, derived.Credibility),
            (Law.OverridesMatchGeneralMethod, derived.Expectations),
            (Law.NoOrderBeatsTheBest, derived.BestOrder)
        );
    }

    private static BrokenLaw[] Broken(params (Law Law, Func<IEnumerable<FormattableString>> Counterexamples)[] laws) =>
        [
            .. from law in laws
            let example = First(law.Counterexamples)
            where example is not null
            select new BrokenLaw(law.Law, example),
        ];

    private static string? First(Func<IEnumerable<FormattableString>> counterexamples)
    {
        try
        {
            return counterexamples().FirstOrDefault()?.ToString(CultureInfo.InvariantCulture);
        }
        catch (Exception failure) when (failure is not OutOfMemoryException)
        {
            return $"checking it throws {failure.GetType().Name}: {failure.Message}";
        }
    }
}
