namespace FuzzyNewsboy.Cli.Tests;

/// <summary>A folder that lasts for one test.</summary>
internal sealed class Scratch : IDisposable
{
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("fuzzy-newsboy-");

    public IEnumerable<string> Names => folder.EnumerateFileSystemInfos().Select(file => file.Name).Order();

    public string this[string name] => Path.Combine(folder.FullName, name);

    public string Write(string name, string text)
    {
        File.WriteAllText(this[name], text);
        return this[name];
    }

    public void Dispose() => folder.Delete(recursive: true);
}
