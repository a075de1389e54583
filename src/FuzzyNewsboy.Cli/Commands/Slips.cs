using System.CommandLine;
using Fastenshtein;

namespace FuzzyNewsboy.Cli;

/// <summary>
/// Finds misspelt commands and options, and options that lack their values. The parser would take the one for a file's
/// name and the next option for the other, and then blame the arguments that are right.
/// </summary>
internal static class Slips
{
    public static IEnumerable<string> In(string[] args, Command root)
    {
        if (args is not [[not '-', ..] name, ..] || args.Any(arg => Named(root, arg) is not null))
            yield break;
        if (root.Subcommands.FirstOrDefault(known => known.Name == name) is not { } command)
        {
            string[] names = [.. root.Subcommands.Select(known => known.Name)];
            var help = Suggestion(name, names) ?? $"; the commands are {string.Join(", ", names)}";
            yield return $"there is no command {name}{help}";
            yield break;
        }

        for (var i = 1; i < args.Length && args[i] != "--"; i++)
        {
            if (args[i] is not ['-', not (>= '0' and <= '9'), ..])
                continue;

            var parts = args[i].Split(['=', ':'], 2);
            if (Named(command, parts[0]) is not { } option)
            {
                if (Named(command, args[i][..2]) is null)
                    yield return $"{name} has no option {parts[0]}{Remedy(parts[0], command, root)}";
            }
            else if (option.ValueType != typeof(bool) && parts.Length == 1 && ++i < args.Length && IsOption(args[i]))
            {
                yield return $"{parts[0]} needs a value, but is followed by {args[i]}";
            }
        }

        bool IsOption(string arg) => arg is ['-', '-', >= 'A', ..] || Named(command, arg) is not null;
    }

    public static Option? Named(Command command, string name) =>
        command.Options.FirstOrDefault(option => option.Name == name || option.Aliases.Contains(name));

    public static string? Suggestion(string option, Command command) =>
        Suggestion(option, command.Options.Select(known => known.Name));

    private static string? Remedy(string option, Command command, Command root) =>
        root.Subcommands.Where(other => Named(other, option) is not null).Select(other => other.Name).ToArray() is [_, ..] others
            ? $"; it is for {string.Join(", ", others)}"
            : Suggestion(option, command);

    private static string? Suggestion(string given, IEnumerable<string> names)
    {
        var bare = given.TrimStart('-').ToLowerInvariant();
        var (nearest, edits) = names
            .Select(name => (Name: name, Bare: name.TrimStart('-')))
            .Select(own =>
                (
                    own.Name,
                    Edits: bare.Length > 2 && own.Bare.StartsWith(bare, StringComparison.Ordinal)
                        ? 1
                        : Levenshtein.Distance(bare, own.Bare)
                )
            )
            .MinBy(own => own.Edits);
        return edits <= (bare.Length < 4 ? 1 : 2) ? $"; did you mean {nearest}?" : null;
    }
}
