namespace MixinRouting.Tests;

/// <summary>Public data sets that are not part of the repository: under MIXINROUTING_DATA, or ../shared/data beside it.</summary>
internal static class SharedData
{
    public static string RepositoryRoot { get; } = FindRepositoryRoot();

    public static string PathOf(string file) =>
        Path.Combine(
            Environment.GetEnvironmentVariable("MIXINROUTING_DATA") ?? Path.Combine(RepositoryRoot, "..", "shared", "data"),
            file);

    public static string SkipReason(string[] files) =>
        files.FirstOrDefault(file => !Path.Exists(PathOf(file))) is { } missing
            ? $"Needs the data file {missing}; set MIXINROUTING_DATA to the folder that holds it."
            : null;

    private static string FindRepositoryRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "MixinRouting.sln")))
        {
            folder = folder.Parent;
        }

        return folder.FullName;
    }
}

/// <summary>A fact that is skipped, visibly, where its data files are missing.</summary>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class DataFactAttribute : FactAttribute
{
    public DataFactAttribute(params string[] files) => Skip = SharedData.SkipReason(files);
}

/// <summary>A theory that is skipped, visibly, where its data files are missing.</summary>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class DataTheoryAttribute : TheoryAttribute
{
    public DataTheoryAttribute(params string[] files) => Skip = SharedData.SkipReason(files);
}
