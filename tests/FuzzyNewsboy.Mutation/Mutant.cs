using System.Text.Json;

namespace FuzzyNewsboy.Mutation;

/// <summary>One change in Stryker's report, which its number switches on.</summary>
internal sealed record Mutant(int Id, string File, (int Line, int Column) Start, (int Line, int Column) End, string Change)
{
    /// <summary>Those that compile. As in Stryker, a block is not emptied if it holds other mutants.</summary>
    public static Mutant[] In(string report, Layer layer)
    {
        using var json = JsonDocument.Parse(System.IO.File.ReadAllBytes(report));
        return
        [
            .. from file in json.RootElement.GetProperty("files").EnumerateObject()
            where layer.Owns(file.Name)
            let compiled = (
                from entry in file.Value.GetProperty("mutants").EnumerateArray()
                where Text(entry, "status") != "CompileError"
                select (Mutant: Of(file.Name, entry), IsBlock: Text(entry, "mutatorName") == "Block removal mutation")
            ).ToArray()
            from one in compiled
            where !one.IsBlock || !compiled.Any(other => one.Mutant.Holds(other.Mutant))
            orderby one.Mutant.Id
            select one.Mutant,
        ];
    }

    public override string ToString() => $"{Path.GetFileName(File)}:{Start.Line}:{Start.Column} {Change}";

    private static Mutant Of(string file, JsonElement entry)
    {
        var words = Text(entry, "replacement").Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        return new(int.Parse(Text(entry, "id"), null), file, Place("start"), Place("end"), string.Join(' ', words));

        (int, int) Place(string end)
        {
            var at = entry.GetProperty("location").GetProperty(end);
            return (at.GetProperty("line").GetInt32(), at.GetProperty("column").GetInt32());
        }
    }

    private static string Text(JsonElement entry, string name) => entry.GetProperty(name).ToString();

    private bool Holds(Mutant other) => other.Id != Id && Start.CompareTo(other.Start) <= 0 && other.End.CompareTo(End) <= 0;
}
