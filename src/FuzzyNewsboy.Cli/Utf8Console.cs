using System.Text;

namespace FuzzyNewsboy.Cli;

/// <summary>
/// A Windows console shows bytes in its own code page, and results are UTF-8. The page is the whole window's, so it is
/// put back afterwards.
/// </summary>
internal sealed class Utf8Console : IDisposable
{
    private readonly Encoding before;

    public Utf8Console()
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        before = Console.OutputEncoding;
        Use(new UTF8Encoding(encoderShouldEmitUTF8Identifier: false));
        Console.CancelKeyPress += (_, _) => Dispose();
    }

    public void Dispose() => Use(before);

    private static void Use(Encoding encoding)
    {
        try
        {
            Console.OutputEncoding = encoding;
        }
        catch (IOException)
        {
            // A scheduled task has no console to set.
        }
    }
}
