using System.Reflection;
using System.Runtime.Loader;

namespace FuzzyNewsboy.Benchmarks;

/// <summary>A release, built from this repository's history, to be timed beside today's code.</summary>
internal sealed class Release(string folder) : AssemblyLoadContext
{
    public string Tool => Path.Combine(folder, "fuzzy-newsboy");

    public static Release PublishIn(string scratch, string commit)
    {
        var source = Directory.CreateDirectory(Path.Combine(scratch, commit)).FullName;
        var archive = source + ".tar";
        Processes.Run("git", "archive", "-o", archive, commit, "src", "global.json", "README.md");
        Processes.Run("tar", "-xf", archive, "-C", source);
        Processes.Run("dotnet", "publish", Path.Combine(source, "src", "FuzzyNewsboy.Cli"), "-o", Path.Combine(source, "tool"));
        return new Release(Path.Combine(source, "tool"));
    }

    /// <summary>The same static method, run on the release's kernel. Only the framework's types may pass in and out.</summary>
    public T Rebind<T>(T method)
        where T : Delegate =>
        (Assemblies.FirstOrDefault(IsBenchmarks) ?? LoadFromAssemblyPath(typeof(Release).Assembly.Location))
            .GetType(method.Method.DeclaringType!.FullName!, throwOnError: true)!
            .GetMethod(method.Method.Name)!
            .CreateDelegate<T>();

    protected override Assembly? Load(AssemblyName assemblyName) =>
        assemblyName.Name == "FuzzyNewsboy" ? LoadFromAssemblyPath(Path.Combine(folder, "FuzzyNewsboy.dll")) : null;

    private static bool IsBenchmarks(Assembly assembly) => assembly.FullName == typeof(Release).Assembly.FullName;
}
