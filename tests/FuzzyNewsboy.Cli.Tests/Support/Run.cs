using System.Text;
using System.Text.Json;

namespace FuzzyNewsboy.Cli.Tests;

/// <summary>One run of the command line, in this process.</summary>
internal sealed record Run(int ExitCode, byte[] Bytes, string Messages)
{
    public const string Example =
        "product,cost,price,low,likely,high,substitute,tau\nP-I,10,15,400,500,600,P-II,1\nP-II,6,10,600,700,800,,\n";

    public string Output => Encoding.UTF8.GetString(Bytes);

    public JsonElement Json => JsonSerializer.Deserialize<JsonElement>(Succeeded.Bytes);

    public double Profit => Json.GetProperty("total").GetProperty("profit").GetDouble();

    public Run Succeeded
    {
        get
        {
            Assert.True(ExitCode == 0, Messages);
            return this;
        }
    }

    /// <summary>Runs a command, split at its spaces, with the text as standard input.</summary>
    public static Run Of(string command, string input = "") => Of(command, Encoding.UTF8.GetBytes(input));

    public static Run Of(string command, byte[] input) => Of(command.Split(' ', StringSplitOptions.RemoveEmptyEntries), input);

    public static Run With(params string[] args) => Of(args, []);

    /// <summary>The same, as if the real date were this one.</summary>
    public static Run On(DateOnly today, string command, string input = "") =>
        Of(command.Split(' ', StringSplitOptions.RemoveEmptyEntries), Encoding.UTF8.GetBytes(input), today);

    public static Run Of(string[] args, byte[] input, DateOnly? today = null)
    {
        using MemoryStream stdin = new(input),
            stdout = new();
        using var stderr = new StringWriter { NewLine = "\n" };
        var terminal = new Terminal(stdin, stdout, () => stderr) { Today = () => today ?? new(2026, 3, 28) };
        return new Run(CommandLine.Run(args, terminal), stdout.ToArray(), stderr.ToString());
    }

    public JsonElement[] Each(string field, string array = "products") =>
        [.. Json.GetProperty(array).EnumerateArray().Select(row => row.GetProperty(field))];

    public double[] Numbers(string field, string array = "products") =>
        Array.ConvertAll(Each(field, array), value => value.GetDouble());

    public string[] Texts(string field) => Array.ConvertAll(Each(field), value => value.GetString() ?? "");

    /// <summary>Asserts the exit code, that nothing was output, and that the messages hold each fragment.</summary>
    public void Fails(int exitCode, params string[] fragments)
    {
        Assert.True(ExitCode == exitCode && Bytes.Length == 0, $"exit {ExitCode}: {Messages}{Output}");
        Assert.All(fragments, fragment =>
            Assert.True(Messages.Contains(fragment, StringComparison.Ordinal), $"no \"{fragment}\" in: {Messages}")
        );
    }

    public Run Warns(string fragment)
    {
        Assert.Contains(fragment, Succeeded.Messages, StringComparison.Ordinal);
        return this;
    }
}
