using System.Numerics;

namespace FuzzyNewsboy.Proofs;

/// <summary>A term whose tests give a plain bool, so that a formula takes the branches that it takes for doubles.</summary>
internal readonly struct Branching(Term term)
    : IReal<Branching, bool>,
        IAdditionOperators<Branching, Branching, Branching>,
        ISubtractionOperators<Branching, Branching, Branching>,
        IMultiplyOperators<Branching, Branching, Branching>,
        IDivisionOperators<Branching, Branching, Branching>,
        IComparisonOperators<Branching, Branching, bool>
{
    /// <summary>The answers that this run of the formula has been given, in order.</summary>
    [ThreadStatic]
    private static List<(Claim Test, bool Answer)>? path;

    public static double Rounding => 0;

    public Term Term => term;

    public static implicit operator Branching(Term term) => new(term);

    public static Branching operator +(Branching x, Branching y) => x.Term + y.Term;

    public static Branching operator -(Branching x, Branching y) => x.Term - y.Term;

    public static Branching operator *(Branching x, Branching y) => x.Term * y.Term;

    public static Branching operator /(Branching x, Branching y) => x.Term / y.Term;

    public static bool operator <(Branching x, Branching y) => Decide(x.Term < y.Term);

    public static bool operator <=(Branching x, Branching y) => Decide(x.Term <= y.Term);

    public static bool operator >(Branching x, Branching y) => y < x;

    public static bool operator >=(Branching x, Branching y) => y <= x;

    public static bool operator ==(Branching x, Branching y) => Decide(x.Term == y.Term);

    public static bool operator !=(Branching x, Branching y) => !(x == y);

    public static Branching Of(double value) => Term.Of(value);

    public static Branching Min(Branching x, Branching y) => Term.Min(x.Term, y.Term);

    public static Branching Max(Branching x, Branching y) => Term.Max(x.Term, y.Term);

    public static Branching If(bool test, Branching then, Branching otherwise) =>
        test == (Planted.In(Claim.True) == Claim.True) ? then : otherwise;

    /// <summary>Runs a formula down every one of its paths, and joins the results into one term.</summary>
    public static Term OnEveryPath(Func<Branching> formula) => After([], formula);

    public override bool Equals(object? obj) => obj is Branching other && Term.Equals(other.Term);

    public override int GetHashCode() => Term.GetHashCode();

    private static Term After((Claim Test, bool Answer)[] settled, Func<Branching> formula)
    {
        path = [.. settled];
        var result = formula().Term;
        if (path.Count == settled.Length)
            return result;

        var test = path[settled.Length].Test;
        var (then, otherwise) = (After([.. settled, (test, true)], formula), After([.. settled, (test, false)], formula));
        return then.Equals(otherwise) ? then : Term.If(test, then, otherwise);
    }

    private static bool Decide(Claim test)
    {
        if (!path!.Exists(step => step.Test == test))
            path.Add((test, true));
        return path.Find(step => step.Test == test).Answer;
    }
}
