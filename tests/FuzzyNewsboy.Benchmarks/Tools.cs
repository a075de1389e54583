namespace FuzzyNewsboy.Benchmarks;

/// <summary>The command line in each form that a user may have it. Each is made in Release, and gives its path.</summary>
internal static class Tools
{
    private const string Project = "src/FuzzyNewsboy.Cli";

    /// <summary>As the README installs it.</summary>
    public static string Published(string folder) => Made("publish", folder);

    /// <summary>Portable, as in the fallback package.</summary>
    public static string Built(string folder) => Made("build", folder);

    /// <summary>Packed for this platform, and installed from a local feed.</summary>
    public static string Installed(string folder)
    {
        // A version of its own keeps an earlier run's package, in NuGet's cache, from standing in for this one.
        var version = $"1.0.0-speed.{DateTimeOffset.UtcNow.ToUnixTimeSeconds()}";
        var (feed, tool) = (Path.Combine(folder, "feed"), Path.Combine(folder, "tool"));
        Processes.Run("dotnet", "pack", Project, "-o", feed, "-p:Native=true", $"-p:PackageVersion={version}");
        Processes.Run("dotnet", "tool", "install", $"FuzzyNewsboy.Cli@{version}", "--source", feed, "--tool-path", tool);
        return Path.Combine(tool, "fuzzy-newsboy");
    }

    private static string Made(string verb, string folder)
    {
        Processes.Run("dotnet", verb, Project, "-c", "Release", "-o", Path.Combine(folder, verb));
        return Path.Combine(folder, verb, "fuzzy-newsboy");
    }
}
