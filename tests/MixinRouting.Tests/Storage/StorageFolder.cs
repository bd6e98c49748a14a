namespace MixinRouting.Tests;

/// <summary>A base for tests that need an empty folder of their own.</summary>
public abstract class StorageFolder : IDisposable
{
    protected string Folder { get; } = Directory.CreateTempSubdirectory("mixinrouting-").FullName;

    protected string FilePath => Path.Combine(Folder, "saved.mxr");

    public void Dispose()
    {
        Directory.Delete(Folder, recursive: true);
        GC.SuppressFinalize(this);
    }
}
