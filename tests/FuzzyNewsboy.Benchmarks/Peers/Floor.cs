namespace FuzzyNewsboy.Benchmarks;

/// <summary>The least that a run from file to file can do: read the one, and write as many bytes as the other has.</summary>
internal static class Floor
{
    /// <summary>As with the command line, the bytes are on the disk before they replace the last run's.</summary>
    public static void Run(string input, string output, long outputBytes)
    {
        var (bytes, partial) = (File.ReadAllBytes(input), $"{output}.partial");
        using (var file = File.Create(partial))
        {
            for (var left = outputBytes; left > 0; left = outputBytes - file.Position)
                file.Write(bytes, 0, (int)Math.Min(left, Math.Min(bytes.Length, 1 << 18)));
            file.Flush(flushToDisk: true);
        }

        File.Move(partial, output, overwrite: true);
    }
}
