namespace MixinRouting.Generators.Tests;

internal static class Manual
{
    public static string PathOf(string page)
    {
        string folder = AppContext.BaseDirectory;
        while (!Path.Exists(Path.Combine(folder, "docs", page)))
        {
            folder = Path.GetDirectoryName(folder)
                ?? throw new FileNotFoundException($"No folder above the tests has docs/{page}.");
        }

        return Path.Combine(folder, "docs", page);
    }
}
