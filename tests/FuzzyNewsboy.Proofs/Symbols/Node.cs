using System.Collections.Concurrent;
using System.Globalization;
using Fractions;

namespace FuzzyNewsboy.Proofs;

/// <summary>An SMT-LIB expression. Equal ones are one object, so a value that a formula works out twice is one value.</summary>
internal sealed class Node
{
    private static readonly ConcurrentDictionary<(string, Node?, Node?, Node?), Node> Known = new();

    private Node(string head, Node[] arguments) => (Head, Arguments) = (head, arguments);

    /// <summary>An operator, a variable's name, or a whole number.</summary>
    public string Head { get; }

    public Node[] Arguments { get; }

    public bool IsClaim => Head is "true" or "and" or "or" or "not" or "=" or "<" or "<=";

    public static Node Of(string head, Node? first = null, Node? second = null, Node? third = null) =>
        Known.GetOrAdd((head, first, second, third), _ => new(head, [.. new[] { first, second, third }.OfType<Node>()]));

    /// <summary>Every node below this one, each after its arguments. A hidden node's own arguments are left out.</summary>
    public List<Node> Parts(IReadOnlyCollection<Node> hidden)
    {
        var (seen, parts) = (new HashSet<Node>(), new List<Node>());
        Visit(this);
        return parts;

        void Visit(Node node)
        {
            if (!seen.Add(node))
                return;
            Array.ForEach(hidden.Contains(node) ? [] : node.Arguments, Visit);
            parts.Add(node);
        }
    }

    /// <summary>The variables, and the hidden nodes that count as such.</summary>
    public IEnumerable<Node> Unknowns(IReadOnlyCollection<Node> hidden) =>
        Parts(hidden).Where(node => node.Arguments is [] ? char.IsLetter(node.Head[0]) && !node.IsClaim : hidden.Contains(node));

    /// <summary>The exact value, given those of the variables; 1 or 0 for a claim. Here x/0 is 0.</summary>
    public Fraction Value(Dictionary<Node, Fraction> known)
    {
        if (known.TryGetValue(this, out var value))
            return value;

        return known[this] = Head switch
        {
            "+" => At(0) + At(1),
            "-" => At(0) - At(1),
            "*" => At(0) * At(1),
            "/" => At(1).IsZero ? 0 : At(0) / At(1),
            "ite" => At(At(0).IsZero ? 2 : 1),
            "and" => At(0).IsZero ? 0 : At(1),
            "or" => At(0).IsZero ? At(1) : 1,
            "not" => 1 - At(0),
            "=" => At(0) == At(1) ? 1 : 0,
            "<" => At(0) < At(1) ? 1 : 0,
            "<=" => At(0) <= At(1) ? 1 : 0,
            "true" => 1,
            _ => Fraction.FromString(Head, CultureInfo.InvariantCulture),
        };

        Fraction At(int index) => Arguments[index].Value(known);
    }
}
