using System.Globalization;
using System.Numerics;

namespace FuzzyNewsboy.Proofs;

/// <summary>A real number that is not known. A formula that is run on terms returns its own expression.</summary>
internal readonly struct Term(Node node)
    : IReal<Term, Claim>,
        IAdditionOperators<Term, Term, Term>,
        ISubtractionOperators<Term, Term, Term>,
        IMultiplyOperators<Term, Term, Term>,
        IDivisionOperators<Term, Term, Term>,
        IComparisonOperators<Term, Term, Claim>
{
    /// <summary>Stands for the 1e-300 that keeps a reciprocal finite. Any width above 0 is proved to do.</summary>
    public static readonly Term Narrowest = Named("narrowest");

    public static double Rounding => 0;

    public Node Node => node ?? Node.Of("0");

    public static implicit operator Term(double value) => Of(value);

    public static Term operator +(Term x, Term y) => Planted.In(new Term(Node.Of("+", x.Node, y.Node)));

    public static Term operator -(Term x, Term y) => Planted.In(new Term(Node.Of("-", x.Node, y.Node)));

    public static Term operator *(Term x, Term y) => Planted.In(new Term(Node.Of("*", x.Node, y.Node)));

    public static Term operator /(Term x, Term y) => Planted.In(new Term(Node.Of("/", x.Node, y.Node)));

    public static Claim operator <(Term x, Term y) => Planted.In(new Claim(Node.Of("<", x.Node, y.Node)));

    public static Claim operator <=(Term x, Term y) => Planted.In(new Claim(Node.Of("<=", x.Node, y.Node)));

    public static Claim operator >(Term x, Term y) => y < x;

    public static Claim operator >=(Term x, Term y) => y <= x;

    public static Claim operator ==(Term x, Term y) => new(Node.Of("=", x.Node, y.Node));

    public static Claim operator !=(Term x, Term y) => !(x == y);

    public static Term Named(string name) => new(Node.Of(name));

    public static Term Of(double value) =>
        value switch
        {
            1e-300 => Narrowest,
            0.5 => new(Node.Of("/", Node.Of("1"), Node.Of("2"))),
            _ when value == (uint)value => new(Node.Of(value.ToString(CultureInfo.InvariantCulture))),
            _ => throw new NotSupportedException($"The constant {value} has no exact meaning yet."),
        };

    public static Term Min(Term x, Term y) => If(x <= y, x, y);

    public static Term Max(Term x, Term y) => If(x >= y, x, y);

    public static Term If(Claim test, Term then, Term otherwise) =>
        new(Node.Of("ite", Planted.In(test).Node, then.Node, otherwise.Node));

    public Claim IsBetween(Term low, Term high) => low <= this & this <= high;

    public override bool Equals(object? obj) => obj is Term other && Node == other.Node;

    public override int GetHashCode() => Node.GetHashCode();
}
