using System.ComponentModel;
using System.Diagnostics;
using System.Globalization;
using System.Text.RegularExpressions;

namespace FuzzyNewsboy.Proofs;

/// <summary>Asks z3, through SMT-LIB, whether a claim can hold over the reals.</summary>
internal static partial class Solver
{
    private const int MostSeconds = 120;

    /// <summary>Why the proofs cannot run; null if they can, or if they must.</summary>
    public static string? Missing { get; } =
        Environment.GetEnvironmentVariable("FUZZY_NEWSBOY_PROOFS") == "required" || IsInstalled()
            ? null
            : "The proofs were NOT run: they need the z3 solver on the PATH (on Debian: apt-get install z3).";

    /// <summary>"sat", "unsat", or whatever else the solver said, such as "unknown" or "timeout".</summary>
    public static string Check(Claim claim, params Node[] hidden) => Run(Script(claim, hidden)).Trim();

    /// <summary>Values of the variables at which the claim holds, by name.</summary>
    public static Dictionary<string, double> Example(Claim claim)
    {
        var names = claim.Node.Unknowns([]).Select(node => node.Head);
        var answer = Run($"(set-option :pp.decimal true)\n{Script(claim, [])}(get-value ({string.Join(' ', names)}))");
        Assert.StartsWith("sat", answer, StringComparison.Ordinal);
        return Values()
            .Matches(answer)
            .ToDictionary(
                value => value.Groups[1].Value,
                value => (value.Groups[2].Success ? -1 : 1) * double.Parse(value.Groups[3].Value, CultureInfo.InvariantCulture)
            );
    }

    private static string Script(Claim claim, Node[] hidden)
    {
        var (unknowns, names, lines) = (
            claim.Node.Unknowns(hidden).ToHashSet(),
            new Dictionary<Node, string>(),
            new List<string>()
        );
        foreach (var node in claim.Node.Parts(hidden))
        {
            var name = names[node] = node.Arguments is [] ? node.Head : $"t{names.Count}";
            if (unknowns.Contains(node))
                lines.Add($"(declare-const {name} Real)");
            else if (node.Arguments is not [])
                lines.Add($"(define-fun {name} () {(node.IsClaim ? "Bool" : "Real")} ({node.Head} {Arguments(node)}))");
        }

        return $"(set-logic QF_NRA)\n{string.Join('\n', lines)}\n(assert {names[claim.Node]})\n(check-sat)\n";

        string Arguments(Node node) => string.Join(' ', node.Arguments.Select(argument => names[argument]));
    }

    private static string Run(string script)
    {
        var start = new ProcessStartInfo("z3", ["-in", $"-T:{MostSeconds}"])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
        };
        using var solver = Process.Start(start)!;
        solver.StandardInput.Write(script);
        solver.StandardInput.Close();
        return solver.StandardOutput.ReadToEnd();
    }

    private static bool IsInstalled()
    {
        try
        {
            return Run("") == "";
        }
        catch (Win32Exception)
        {
            return false;
        }
    }

    [GeneratedRegex(@"\((\w+) (\(- )?([\d.]+)")]
    private static partial Regex Values();
}
