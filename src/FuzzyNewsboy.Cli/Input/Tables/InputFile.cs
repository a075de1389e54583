namespace FuzzyNewsboy.Cli;

/// <summary>A file's bytes, read once, so that every pass sees the same data even if the output replaces the file.</summary>
internal sealed record InputFile(string Name, ArraySegment<byte> Bytes)
{
    public static InputFile Read(string path, Terminal terminal)
    {
        if (path == "-")
            return From("standard input", terminal.Input);
        if (Directory.Exists(path))
            throw Failure.Input($"{path} is a folder, not a file");
        try
        {
            // Sharing lets a workbook be read while a spreadsheet has it open.
            using var file = new FileStream(
                path,
                FileMode.Open,
                FileAccess.Read,
                FileShare.ReadWrite | FileShare.Delete,
                bufferSize: 0
            );
            return From(path, file);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw Failure.Input(
                $"cannot read {path}: {(failure is FileNotFoundException or DirectoryNotFoundException ? "there is no such file" : failure.Message)}"
            );
        }
    }

    public MemoryStream Open() => new(Bytes.Array ?? [], Bytes.Offset, Bytes.Count, writable: false);

    private static InputFile From(string name, Stream stream)
    {
        var known = stream.CanSeek ? stream.Length : 0;
        using var bytes = new MemoryStream(known <= Limits.FileBytes ? (int)known : throw TooLarge(name));
        var buffer = new byte[1 << 16];
        for (int count; (count = stream.Read(buffer)) > 0;)
        {
            if (bytes.Length + count > Limits.FileBytes)
                throw TooLarge(name);
            bytes.Write(buffer, 0, count);
        }

        return new InputFile(name, new ArraySegment<byte>(bytes.GetBuffer(), 0, (int)bytes.Length));
    }

    private static Failure TooLarge(string name) =>
        Failure.Input($"{name} is larger than the limit of {Limits.FileBytes:N0} bytes");
}
