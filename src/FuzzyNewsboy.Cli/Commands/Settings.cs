using System.CommandLine;

namespace FuzzyNewsboy.Cli;

/// <summary>Standing options, from a file with one on each line: "--holidays DE", or "holidays = DE".</summary>
internal static class Settings
{
    /// <summary>The arguments, and then the file's options that the command has and the arguments leave out.</summary>
    /// <remarks>
    /// Only order takes its output from the file: a backtest's profits must not land where the suppliers' sheets go.
    /// </remarks>
    public static string[] Expand(string[] args, ParseResult parsed, Options o, Terminal terminal)
    {
        if (parsed.GetResult(o.Settings) is null || parsed.GetValue(o.Settings) is not { } path)
            return args;

        var (command, all) = (parsed.CommandResult.Command, parsed.RootCommandResult.Command.Subcommands);
        List<string> added = [];
        List<Message> errors = [];
        foreach (var (index, line) in Lines(path).Index().Where(line => line.Item is not ("" or ['#', ..])))
        {
            var end = line.IndexOfAny([' ', '\t', '=', ':']) is >= 0 and var gap ? gap : line.Length;
            var name = line is ['-', ..] ? line[..end] : $"--{line[..end].ToLowerInvariant().Replace('_', '-')}";
            var value = line[end..].Trim() is ['=' or ':', .. var rest] ? rest.Trim() : line[end..].Trim();
            value = value is ['"', .. var inside, '"'] ? inside : value;

            var known = all.Prepend(command).Select(own => Slips.Named(own, name)).OfType<Option>().FirstOrDefault();
            var isFlag = known?.ValueType == typeof(bool);
            var problem =
                known is null || known == o.Settings ? $"there is no such option as {name}{Slips.Suggestion(name, command)}"
                : isFlag && value.ToLowerInvariant() is not ("" or "true" or "false") ? $"{name} takes no value"
                : !isFlag && value.Length == 0 ? $"{name} needs a value"
                : null;
            if (problem is not null)
                errors.Add(new(MessageKind.BadOption, problem) { File = path, Rows = [index + 1] });
            else if (!command.Options.Contains(known!) || parsed.GetResult(known!) is { Implicit: false })
                continue;
            else if (command.Name != "order" && (known == o.Output || known == o.Format || known == o.Bom))
                terminal.Say([new(MessageKind.Note, $"{name} is taken from the settings only by order") { File = path }]);
            else
                added.AddRange(isFlag ? [$"{name}={(value.Length == 0 ? "true" : value)}"] : [name, Located(known!, value)]);
        }

        return errors.Count > 0 ? throw new Failure(errors) : [args[0], .. added, .. args[1..]];

        // A scheduler may start the command in any folder.
        string Located(Option option, string value) =>
            (option == o.HistoryFile || option == o.Output || option == o.Log || option == o.Into)
            && value != InputPath.StandardInput
                ? Path.Combine(Path.GetDirectoryName(path) ?? "", value)
                : value;
    }

    private static string[] Lines(string path)
    {
        try
        {
            return Array.ConvertAll(File.ReadAllLines(path), line => line.Trim());
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or ArgumentException)
        {
            var isMissing = failure is FileNotFoundException or DirectoryNotFoundException;
            throw Failure.Input($"cannot read {path}: {(isMissing ? "there is no such file" : failure.Message)}");
        }
    }
}
