using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using FuzzyNewsboy.Files.Input;

namespace FuzzyNewsboy.Files.Plain;

/// <summary>The lines below a one-line header, cut into parts that threads can take one each.</summary>
internal sealed class PlainText(byte[] bytes, List<int> starts, List<int> firstRows)
{
    /// <summary>Large enough to be worth a task, and small enough to stay in a core's cache.</summary>
    public const int PartBytes = 1 << 16;

    public byte[] Bytes => bytes;

    public int PartCount => starts.Count - 1;

    public int RowCount => firstRows[^1];

    /// <summary>A quick look that spares most other files, such as workbooks, from being opened twice.</summary>
    public static bool MayBe(ReadOnlySpan<byte> file) => !file[(file.IndexOf((byte)'\n') + 1)..].ContainsAny("\0;\t"u8);

    public static PlainText Of(Table table, int partBytes)
    {
        var below = table is { Source: DelimitedText { IsCommaSeparated: true } text, HasOneLineAbove: true }
            ? text.BelowFirstLine
            : null;
        Require(below is not null);

        var (bytes, starts, firstRows) = (below.Value.Array!, new List<int> { below.Value.Offset }, new List<int> { 0 });
        for (var rest = below.Value.AsSpan().TrimEnd("\r\n"u8); !rest.IsEmpty;)
        {
            var least = Math.Min(partBytes, rest.Length);
            var length = rest[least..].IndexOf((byte)'\n') is var more and >= 0 ? least + more + 1 : rest.Length;
            Require(length < Limits.RowCharacters / 2);
            starts.Add(starts[^1] + length);
            firstRows.Add(firstRows[^1] + rest[..(length - 1)].Count((byte)'\n') + 1);
            rest = rest[length..];
        }

        Require(starts.Count > 1);
        return new PlainText(bytes, starts, firstRows);
    }

    /// <summary>Gives up on the whole file, with no message, unless something that makes it plain holds.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Require([DoesNotReturnIf(false)] bool isPlain)
    {
        if (!isPlain)
            throw new RefusalException();
    }

    /// <summary>Where a part starts in <see cref="Bytes"/>.</summary>
    public int Start(int part) => starts[part];

    /// <summary>The number of rows before a part.</summary>
    public int FirstRow(int part) => firstRows[part];
}
