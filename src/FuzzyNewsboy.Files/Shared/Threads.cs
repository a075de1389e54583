namespace FuzzyNewsboy.Files;

/// <summary>Spreads the parts of a file over the cores, and keeps their order.</summary>
internal static class Threads
{
    /// <summary>
    /// Does something to every part, and gives the results in order. Only a few are under way at once, and each borrows a
    /// workspace until the caller has moved on from it.
    /// </summary>
    public static IEnumerable<T> InOrder<T>(int parts, int? most, Func<T> workspace, Action<T, int> work)
        where T : class
    {
        // A browser has one thread, and would wait for ever on another.
        var window = OperatingSystem.IsBrowser() ? 1 : Math.Clamp(parts, 1, most ?? 4 * Environment.ProcessorCount);
        var (spaces, tasks) = (new T[window], new Task?[window]);
        for (var part = 0; part < parts + window; part++)
        {
            var (own, slot) = (part, part % window);
            tasks[slot]?.GetAwaiter().GetResult();
            if (part >= window)
                yield return spaces[slot];
            if (part >= parts)
                continue;

            var space = spaces[slot] ??= workspace();
            if (window == 1)
                work(space, part);
            else
                tasks[slot] = Task.Run(() => work(space, own));
        }
    }
}
