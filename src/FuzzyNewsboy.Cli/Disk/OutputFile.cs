using System.Runtime.InteropServices;

namespace FuzzyNewsboy.Cli;

/// <summary>
/// Writes a file beside its destination and then renames it, so a failed or interrupted run leaves the old file as it was.
/// </summary>
internal static class OutputFile
{
    public static void Write(string path, Action<Stream> write)
    {
        try
        {
            if (Directory.Exists(path))
                throw new IOException("it is a folder");
            if (!WroteToDevice(path, write))
                Replace(RealPath.Of(path), write);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or ArgumentException)
        {
            var cause = failure switch
            {
                DirectoryNotFoundException => "its folder does not exist",
                UnauthorizedAccessException => "permission is denied",
                _ => failure.Message,
            };
            throw Failure.Input($"cannot write {path}: {cause}");
        }
    }

    public static bool IsDevice(string path) => Path.GetDirectoryName(Path.GetFullPath(path)) is "/dev" or "/dev/fd";

    /// <summary>
    /// A pipe or a device cannot be replaced, only written to. Opening a file also shows that it may be changed.
    /// </summary>
    private static bool WroteToDevice(string path, Action<Stream> write)
    {
        if (!File.Exists(path) || (!IsDevice(path) && !File.Exists(RealPath.Of(path))))
            return false;

        using var existing = new FileStream(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite);
        if (existing.CanSeek && !IsDevice(path))
            return false;

        if (existing.CanSeek)
            existing.Seek(0, SeekOrigin.End);
        write(existing);
        return true;
    }

    /// <summary>The disk catches up while a large file is still being written, so the last flush is short.</summary>
    private static void WriteDurably(FileStream file, Action<Stream> write)
    {
        using var done = new ManualResetEventSlim();
        var handle = file.SafeFileHandle;
        var flushing = Task.Factory.StartNew(Flush, TaskCreationOptions.LongRunning);
        try
        {
            write(file);
        }
        finally
        {
            done.Set();
            flushing.GetAwaiter().GetResult();
        }

        file.Flush(flushToDisk: true);

        void Flush()
        {
            while (!done.Wait(millisecondsTimeout: 50))
                RandomAccess.FlushToDisk(handle);
        }
    }

    private static void Replace(string path, Action<Stream> write)
    {
        var partial = Path.Combine(Path.GetDirectoryName(path) ?? "", $".{Path.GetRandomFileName()}.partial");
        using var onInterrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, _ => File.Delete(partial));
        using var onTerminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, _ => File.Delete(partial));
        try
        {
            using (var file = new FileStream(partial, FileMode.CreateNew, FileAccess.Write, FileShare.Delete))
            {
                if (!OperatingSystem.IsWindows() && File.Exists(path))
                    File.SetUnixFileMode(file.SafeFileHandle, File.GetUnixFileMode(path));
                WriteDurably(file, write);
            }

            File.Move(partial, path, overwrite: true);
        }
        finally
        {
            if (File.Exists(partial))
                File.Delete(partial);
        }
    }
}
