using System.Reflection;

namespace FuzzyNewsboy.Proofs;

/// <summary>The theorems, each about the terms that the kernel's own formulas return. This part holds their variables.</summary>
internal static partial class Theorems
{
    public static readonly Term Q = Term.Named("Q"),
        Q1 = Term.Named("Q1"),
        λ = Term.Named("optimism"),
        τ = Term.Named("tau"),
        S = Term.Named("spill");

    /// <summary>A product, which in a pair is the substitute.</summary>
    public static readonly Paper.Trapezoid D = Demand("2");
    public static readonly Paper.Money M = Money("2");

    /// <summary>The premium product.</summary>
    private static readonly Paper.Trapezoid D1 = Demand("1");
    private static readonly Paper.Money M1 = Money("1");

    public static IEnumerable<string> Names =>
        typeof(Theorems)
            .GetProperties()
            .Where(property => property.PropertyType == typeof(Theorem))
            .Select(property => property.Name);

    /// <summary>The paper's own product, which has no salvage or penalty.</summary>
    public static Paper.Money Plain => M with { Salvage = 0, Penalty = 0 };

    public static Theorem Named(string name) =>
        (Theorem)typeof(Theorems).GetProperty(name)!.GetValue(null, BindingFlags.DoNotWrapExceptions, null, null, null)!;

    /// <summary>Equal corners are allowed, which makes vertical sides, triangles and crisp demands.</summary>
    public static Claim IsValid(Paper.Trapezoid demand) =>
        demand.Low.IsBetween(0, demand.CoreLow) & demand.CoreHigh.IsBetween(demand.CoreLow, demand.High) & λ.IsBetween(0, 1);

    public static Claim IsValid(Paper.Money money) =>
        money.Cost >= 0 & money.Price >= 0 & money.Penalty >= 0 & money.Salvage <= money.Cost & money.Salvage <= money.Price;

    private static Paper.Trapezoid Demand(string suffix) =>
        new(
            Term.Named("low" + suffix),
            Term.Named("coreLow" + suffix),
            Term.Named("coreHigh" + suffix),
            Term.Named("high" + suffix),
            λ
        );

    private static Paper.Money Money(string suffix) =>
        new(Term.Named("c" + suffix), Term.Named("p" + suffix), Term.Named("s" + suffix), Term.Named("g" + suffix));

    private static Term[] Figures(Mismatch<Term> fit) => [fit.Sales, fit.Leftover, fit.Shortage];

    private static Step Each(params Step[] steps) => new(Claim.All(steps.Select(step => step.Claim)), steps);
}
