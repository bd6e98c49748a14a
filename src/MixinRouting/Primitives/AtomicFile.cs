namespace MixinRouting.Primitives;

/// <summary>
/// Writes a file under a temporary name and then renames it. Readers see the old file or the whole new one, and a failure leaves
/// nothing behind. The command-line tool compiles this source too, so it may use the base library only.
/// </summary>
internal static class AtomicFile
{
    private const int BufferBytes = 1 << 16;

    /// <summary>Creates or replaces a file. If the path is a symbolic link, the link itself is replaced.</summary>
    /// <param name="path">The file to write.</param>
    /// <param name="write">Writes the content to a stream that can seek.</param>
    /// <param name="cancellationToken">If it is cancelled before the content is complete, the old file stays.</param>
    public static void Write(string path, Action<Stream> write, CancellationToken cancellationToken)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        path = Path.GetFullPath(path);
        string folder = Path.GetDirectoryName(path) ?? path;
        if (!Directory.Exists(folder))
        {
            throw new DirectoryNotFoundException($"Cannot save '{path}': there is no folder '{folder}'.");
        }

        if (Directory.Exists(path))
        {
            throw new IOException($"Cannot save '{path}': it is a folder.");
        }

        // The temporary file lies beside the target, because a rename is atomic only within one file system.
        string temporary = Path.Combine(folder, $".{Guid.NewGuid():N}.tmp");
        var stream = new FileStream(temporary, FileMode.CreateNew, FileAccess.Write, FileShare.None, BufferBytes);
        try
        {
            using (stream)
            {
                write(stream);
                stream.Flush(flushToDisk: true);
            }

            cancellationToken.ThrowIfCancellationRequested();
            File.Move(temporary, path, overwrite: true);
        }
        catch
        {
            File.Delete(temporary);
            throw;
        }
    }
}
