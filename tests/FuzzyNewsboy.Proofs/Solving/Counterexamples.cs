using Fractions;

namespace FuzzyNewsboy.Proofs;

/// <summary>Looks for a theorem that a planted error makes false. Trying values is quick, and the solver confirms.</summary>
internal static class Counterexamples
{
    /// <summary>Small whole numbers and quarters, so that corners, prices and orders often coincide.</summary>
    public static Dictionary<Node, Fraction>[] Points { get; } =
    [.. Enumerable.Range(0, 400).Select(seed => Draw(new Random(seed)))];

    private static Theorem[] Sound { get; } = [.. Theorems.Names.Select(Theorems.Named)];

    /// <summary>Whether, with an error at the site, some theorem is false or has assumptions that nothing meets.</summary>
    public static bool BreaksAProof(int site)
    {
        var sound = Sound;
        Planted.Site = site;
        Theorem[] planted = [.. Theorems.Names.Select(Theorems.Named)];
        Planted.Site = null;

        Theorem[] changed = [.. planted.Where((theorem, k) => Denial(theorem) != Denial(sound[k]))];
        var refutations =
            from point in Points
            let known = new Dictionary<Node, Fraction>(point)
            from denial in changed.Select(Denial)
            where denial.Node.Value(known).IsPositive
            select denial & Claim.All(point.Select(pair => new Term(pair.Key) == Exactly(pair.Value)));
        return refutations.Any(claim => Solver.Check(claim) == "sat")
            || planted
                .Where((theorem, k) => theorem.Assumptions != sound[k].Assumptions)
                .Any(theorem => Solver.Check(theorem.Assumptions) == "unsat");
    }

    private static Claim Denial(Theorem theorem) => theorem.Assumptions & !theorem.Conclusion.Claim;

    private static Term Exactly(Fraction value) =>
        value.IsNegative ? 0 - Exactly(-value) : Term.Of((double)value.Numerator) / (double)value.Denominator;

    private static Dictionary<Node, Fraction> Draw(Random random)
    {
        Dictionary<string, Fraction> values = [];
        foreach (var suffix in "12")
        {
            var corner = 0;
            foreach (var name in new[] { "low", "coreLow", "coreHigh", "high" })
                values[name + suffix] = corner += 2 * random.Next(4);
            (values["c" + suffix], values["p" + suffix]) = (random.Next(1, 6), random.Next(1, 12));
            (values["s" + suffix], values["g" + suffix]) = (random.Next(-2, 2), Math.Max(0, random.Next(-3, 3)));
        }

        foreach (var name in new[] { "optimism", "tau", "higherTau", "alpha" })
            values[name] = new Fraction(random.Next(5), 4);
        (values["Q"], values["Q1"], values["spill"]) = (random.Next(18), random.Next(18), random.Next(8));
        (values["under"], values["narrowest"]) = (random.Next(-1, 6), new Fraction(1, 4));
        values["r"] = values["p2"] + random.Next(-1, 4) / 3 - random.Next(4) / 3;
        var point = values.ToDictionary(pair => Term.Named(pair.Key).Node, pair => pair.Value);

        // Orders that are a little off the best are beaten only by those close to it.
        if (random.Next(2) == 0 && Theorems.JointStocks is var (first, second))
            (point[Theorems.Q1.Node], point[Theorems.Q.Node]) = (Near(first), Near(second));
        return point;

        Fraction Near(Term order) =>
            new((int)Math.Round(8 * order.Node.Value(new(point)).ToDouble()) + random.Next(-3, 4) / 2, 8);
    }
}
