namespace FuzzyNewsboy.Proofs;

/// <summary>A statement about terms.</summary>
internal readonly record struct Claim(Node Node)
{
    public static Claim True => new(Node.Of("true"));

    public IEnumerable<Claim> Conjuncts =>
        Node.Head == "and" ? Node.Arguments.SelectMany(part => new Claim(part).Conjuncts) : [this];

    public static Claim operator &(Claim x, Claim y) =>
        x == True ? y
        : y == True ? x
        : new(Node.Of("and", x.Node, y.Node));

    public static Claim operator |(Claim x, Claim y) => x == True || y == True ? True : new(Node.Of("or", x.Node, y.Node));

    public static Claim operator !(Claim x) => new(Node.Of("not", x.Node));

    public static Claim All(IEnumerable<Claim> claims) => claims.Aggregate(True, (all, next) => all & next);

    public Claim Implies(Claim other) => !this | other;

    public Claim IfAndOnlyIf(Claim other) => Implies(other) & other.Implies(this);

    /// <summary>No quotient by 0 reaches these values, or a test that chooses them. One that is discarded does no harm.</summary>
    public static Claim AreDefined(params Term[] terms)
    {
        var defined = new Dictionary<Node, Claim>();
        foreach (var node in terms.SelectMany(term => term.Node.Parts([])))
        {
            defined[node] = (node.Head, node.Arguments) switch
            {
                ("/", [var x, var y]) => defined[x] & defined[y] & new Term(y) != 0,
                ("ite", [var test, var x, var y]) => defined[test]
                    & new Claim(test).Implies(defined[x])
                    & (new Claim(test) | defined[y]),
                _ => All(node.Arguments.Select(argument => defined[argument])),
            };
        }

        return All(terms.Select(term => defined[term.Node]));
    }
}
