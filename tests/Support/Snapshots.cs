using System.Runtime.CompilerServices;

namespace FuzzyNewsboy.Tests;

internal static class Snapshots
{
    /// <summary>A failed snapshot reports its difference, and opens no diff tool.</summary>
    [ModuleInitializer]
    internal static void Configure() => DiffEngine.DiffRunner.Disabled = true;
}
