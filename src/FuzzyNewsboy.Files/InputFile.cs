namespace FuzzyNewsboy.Files;

/// <summary>A file's bytes, read once, so that every pass sees the same data even if the output replaces the file.</summary>
public sealed class InputFile
{
    internal InputFile(string name, ArraySegment<byte> bytes) => (Name, Bytes) = (name, bytes);

    /// <summary>What messages call the file. Its format is told from its content, never from this.</summary>
    public string Name { get; }

    internal ArraySegment<byte> Bytes { get; }

    /// <summary>Reads a stream to its end, and leaves it open.</summary>
    /// <exception cref="IOException">The stream failed, or holds more than 2 GB.</exception>
    public static InputFile From(string name, Stream stream)
    {
        ArgumentNullException.ThrowIfNull(name);
        ArgumentNullException.ThrowIfNull(stream);
        var known = stream.CanSeek ? Math.Max(0, stream.Length - stream.Position) : 0;
        using var bytes = new MemoryStream(known <= Limits.FileBytes ? (int)known : throw TooLarge());
        var buffer = new byte[1 << 16];
        for (int count; (count = stream.Read(buffer)) > 0;)
        {
            if (bytes.Length + count > Limits.FileBytes)
                throw TooLarge();
            bytes.Write(buffer, 0, count);
        }

        return new InputFile(name, new ArraySegment<byte>(bytes.GetBuffer(), 0, (int)bytes.Length));
    }

    internal MemoryStream Open() => new(Bytes.Array ?? [], Bytes.Offset, Bytes.Count, writable: false);

    private static IOException TooLarge() =>
        new(FormattableString.Invariant($"it is larger than the limit of {Limits.FileBytes:N0} bytes"));
}
