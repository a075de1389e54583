namespace FuzzyNewsboy.Cli;

/// <summary>The files of a history: those that were named, and the exports in each folder that was.</summary>
internal sealed class HistoryPaths
{
    private static readonly string[] Exports = [".csv", ".tsv", ".tab", ".txt", ".xlsx", ".xlsm", ".xls"];

    private readonly List<string> files = [];
    private readonly List<Message> remarks = [];

    /// <summary>Refuses, in the arguments' errors, what would lose the history or read standard input twice.</summary>
    public HistoryPaths(string[] given, string? catalogue, Destination destination, Arguments arguments)
    {
        foreach (var path in given)
        {
            if (path != InputPath.StandardInput && Directory.Exists(path))
                AddFolder(path, catalogue, destination);
            else
                files.Add(path);
        }

        if (given.Count(path => path == InputPath.StandardInput) > 1)
            arguments.Reject("standard input can be only one of the history's files");
        if (catalogue == InputPath.StandardInput && given.Contains(InputPath.StandardInput))
            arguments.Reject("the history and the catalogue cannot both be standard input");
        foreach (var file in files.Where(destination.Replaces))
            arguments.Reject($"--output would replace the history, {file}");
    }

    public InputFile[] Read(Terminal terminal)
    {
        terminal.Say(remarks);
        return [.. files.Select(path => InputPath.Read(path, terminal))];
    }

    private static bool IsExport(string path) => Exports.Contains(Path.GetExtension(path), StringComparer.OrdinalIgnoreCase);

    /// <summary>Less hidden files, and the locks that a spreadsheet keeps beside an open workbook.</summary>
    private static string[] Listing(string folder)
    {
        try
        {
            return
            [
                .. Directory
                    .EnumerateFileSystemEntries(folder, "*", new EnumerationOptions { IgnoreInaccessible = false })
                    .Where(path => Path.GetFileName(path) is not (['.', ..] or ['~', '$', ..]))
                    .Order(StringComparer.Ordinal),
            ];
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw Failure.Input($"cannot read {folder}: {failure.Message}");
        }
    }

    private void AddFolder(string folder, string? catalogue, Destination destination)
    {
        var entries = Listing(folder)
            .Where(path => catalogue is null || !RealPath.AreSame(path, catalogue))
            .ToLookup(path => IsExport(path) && !Directory.Exists(path));
        if (!entries.Contains(true))
            throw Failure.Input($"the folder {folder} has no file that ends in {string.Join(", ", Exports)}");

        files.AddRange(entries[true]);
        if (entries[false].Select(Path.GetFileName).ToArray() is [_, ..] others)
        {
            var more = others.Length > 5 ? $" and {others.Length - 5:N0} more" : "";
            Warn($"these are not CSV files or workbooks, and are not read: {string.Join(", ", others.Take(5))}{more}");
        }

        if (
            destination.Path is { } output
            && IsExport(output)
            && !destination.Replaces(catalogue)
            && RealPath.AreSame(output, Path.Combine(folder, Path.GetFileName(output)))
        )
        {
            Warn($"the next run would read {output} as part of the history; keep results in another folder");
        }

        void Warn(string text) => remarks.Add(new Message(MessageKind.Warning, text) { File = folder });
    }
}
