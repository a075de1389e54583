namespace FuzzyNewsboy.Cli;

/// <summary>Finds the file that a path leads to, through every link on the way.</summary>
internal static class RealPath
{
    private const int MostLinks = 64;

    /// <summary>Whether writing to one path would replace the file at the other.</summary>
    public static bool AreSame(string one, string other)
    {
        try
        {
            var (first, second) = (Of(one), Of(other));
            return first == second
                || (
                    first.Equals(second, StringComparison.OrdinalIgnoreCase)
                    && Path.Exists(first)
                    && Path.Exists(second)
                    && !AreListedApart(first, second)
                );
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or ArgumentException)
        {
            // Reading or writing such a path will fail too, and say why.
            return one.Length > 0 && one.Equals(other, StringComparison.OrdinalIgnoreCase);
        }
    }

    /// <summary>
    /// The full path, with no link in it. .NET resolves only a path's last part, and takes a link's ".." from the folder
    /// as it was named, which inside a linked folder is another than the system takes.
    /// </summary>
    public static string Of(string path)
    {
        var (real, rest, links) = ("", new Stack<string>(), 0);
        Follow(Path.GetFullPath(path));
        while (rest.TryPop(out var part))
        {
            var next = part == ".." ? Path.GetDirectoryName(real) ?? real : Path.Join(real, part == "." ? "" : part);
            if (new FileInfo(next).LinkTarget is not { } target)
                real = next;
            else if (++links <= MostLinks)
                Follow(target);
            else
                throw new IOException("its links form a loop");
        }

        return real;

        void Follow(string target)
        {
            var root = Path.GetPathRoot(target) ?? "";
            real = root.Length > 0 ? root : real;
            var parts = target[root.Length..]
                .Split([Path.DirectorySeparatorChar, Path.AltDirectorySeparatorChar], StringSplitOptions.RemoveEmptyEntries);
            for (var i = parts.Length - 1; i >= 0; i--)
                rest.Push(parts[i]);
        }
    }

    /// <summary>
    /// Whether two paths that differ only in case part ways in a folder that lists both spellings. Case may matter on one
    /// disk and not on the next, whatever the system.
    /// </summary>
    private static bool AreListedApart(string first, string second)
    {
        if (Path.GetDirectoryName(first) is not { } folder || Path.GetDirectoryName(second) is not { } otherFolder)
            return false;

        var (name, otherName) = (Path.GetFileName(first), Path.GetFileName(second));
        return (
                name != otherName
                && Directory
                    .EnumerateFileSystemEntries(folder)
                    .Count(entry => Path.GetFileName(entry) is var own && (own == name || own == otherName)) == 2
            ) || AreListedApart(folder, otherFolder);
    }
}
