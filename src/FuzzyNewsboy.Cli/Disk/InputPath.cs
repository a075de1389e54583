namespace FuzzyNewsboy.Cli;

/// <summary>Reads the file that an argument names.</summary>
internal static class InputPath
{
    public const string StandardInput = "-";

    public static InputFile Read(string path, Terminal terminal)
    {
        if (path != StandardInput && Directory.Exists(path))
            throw Failure.Input($"{path} is a folder, not a file");

        var name = path == StandardInput ? "standard input" : path;
        try
        {
            // Sharing lets a workbook be read while a spreadsheet has it open.
            using var file =
                path == StandardInput
                    ? null
                    : new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, bufferSize: 0);
            return InputFile.From(name, file ?? terminal.Input);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or ArgumentException)
        {
            var isMissing = failure is FileNotFoundException or DirectoryNotFoundException;
            throw Failure.Input($"cannot read {name}: {(isMissing ? "there is no such file" : failure.Message)}");
        }
    }
}
