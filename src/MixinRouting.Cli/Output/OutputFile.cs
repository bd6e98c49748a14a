using MixinRouting.Primitives;

namespace MixinRouting.Cli.Output;

/// <summary>A file that a command will write. It appears whole or not at all.</summary>
internal sealed class OutputFile
{
    /// <summary>Checks at once what can be checked, so that a mistake does not show only after long work.</summary>
    public OutputFile(string path, IEnumerable<string> inputs)
    {
        Path = TargetOf(path);
        if (Directory.Exists(Path))
        {
            throw new ToolException($"'{path}' is a folder, not a file.");
        }

        if (!Directory.Exists(System.IO.Path.GetDirectoryName(Path)))
        {
            throw new ToolException($"There is no folder for '{path}'.");
        }

        if (inputs.Any(input => TargetOf(input) == Path))
        {
            throw ToolException.Usage($"'{path}' is an input of this command, and would be overwritten.");
        }
    }

    public string Path { get; }

    public bool IsDevice => IsDevicePath(Path);

    public void Write(Action<Stream> write, CancellationToken cancellationToken)
    {
        // The content is made first, so that a failure sends nothing to a device, and Ctrl+C does not wait for slow work.
        using var content = new MemoryStream();
        write(content);
        cancellationToken.ThrowIfCancellationRequested();

        // Devices and pipes, which have no length, must be written to and not replaced.
        if (IsDevice || new FileInfo(Path) is { Exists: true, Length: 0 })
        {
            using var device = new FileStream(Path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite);
            content.WriteTo(device);
            return;
        }

        lock (Interruption.Writing)
        {
            AtomicFile.Write(Path, content.WriteTo, cancellationToken);
        }
    }

    private static bool IsDevicePath(string path) => System.IO.Path.GetDirectoryName(path) is "/dev" or "/dev/fd";

    /// <summary>Follows symbolic links, so that the file behind a link is replaced and the link stays.</summary>
    private static string TargetOf(string path)
    {
        var file = new FileInfo(path);
        bool followsLink = file.LinkTarget is not null && !IsDevicePath(path);
        return followsLink ? file.ResolveLinkTarget(returnFinalTarget: true)!.FullName : file.FullName;
    }
}
