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
        var bytes = GC.AllocateUninitializedArray<byte>(known <= Limits.FileBytes ? (int)known + 1 : throw TooLarge());
        var length = 0;
        for (int count; (count = stream.Read(bytes, length, bytes.Length - length)) > 0;)
        {
            if ((length += count) > Limits.FileBytes)
                throw TooLarge();
            if (length == bytes.Length)
                Array.Resize(ref bytes, (int)Math.Clamp(2L * length, 1 << 16, Limits.FileBytes + 1));
        }

        return new InputFile(name, new ArraySegment<byte>(bytes, 0, length));
    }

    internal MemoryStream Open() => new(Bytes.Array ?? [], Bytes.Offset, Bytes.Count, writable: false);

    private static IOException TooLarge() =>
        new(FormattableString.Invariant($"it is larger than the limit of {Limits.FileBytes:N0} bytes"));
}
