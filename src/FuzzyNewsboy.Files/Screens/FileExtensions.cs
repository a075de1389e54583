using FuzzyNewsboy.Files.Input;

namespace FuzzyNewsboy.Files;

/// <summary>What a screen asks of a file while a person works on it.</summary>
internal static class FileExtensions
{
    /// <summary>The sheets that <see cref="ReadOptions.Sheet"/> could name; none for text, or for what cannot be read.</summary>
    public static IReadOnlyList<string> Sheets(this InputFile file) =>
        Diagnostics
            .Collect<string[]>(file.Name, diagnostics =>
                [.. FileKinds.Sources(file, new ReadOptions(), diagnostics).Select(source => source.Sheet).OfType<string>()]
            )
            .Value ?? [];
}
