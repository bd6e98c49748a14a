using System.Diagnostics;

namespace MixinRouting.Tests;

/// <summary>Headless Chromium, from the variable CHROMIUM or else from the PATH.</summary>
internal static class Chromium
{
    public static string Executable { get; } = Environment.GetEnvironmentVariable("CHROMIUM")
        ?? (from folder in (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
            from name in new[] { "chromium", "chromium.exe", "google-chrome" }
            select Path.Combine(folder, name)).FirstOrDefault(File.Exists);

    /// <summary>A page's markup after its scripts have run.</summary>
    public static async Task<string> RenderAsync(string path)
    {
        string[] arguments =
        [
            "--headless",
            "--disable-gpu",
            "--disable-quic",
            "--no-first-run",
            "--disable-background-networking",
            "--disable-component-update",
            "--disable-sync", $"--user-data-dir={path}.profile", "--window-size=1300,900", "--dump-dom", new Uri(path)
                .AbsoluteUri,
        ];

        // Chromium refuses to run as root with its sandbox on.
        bool isRoot = !OperatingSystem.IsWindows() && Environment.IsPrivilegedProcess;
        using var browser = Process.Start(new ProcessStartInfo(Executable, isRoot ? ["--no-sandbox", .. arguments] : arguments)
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        });
        using var patience = new CancellationTokenSource(TimeSpan.FromSeconds(100));
        using var stop = patience.Token.Register(() => browser.Kill(entireProcessTree: true));
        string[] output = await Task.WhenAll(browser.StandardOutput.ReadToEndAsync(), browser.StandardError.ReadToEndAsync());
        await browser.WaitForExitAsync();
        Assert.True(browser.ExitCode == 0, output[1]);
        return output[0];
    }
}

/// <summary>A fact that is skipped, visibly, where there is no browser.</summary>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class BrowserFactAttribute : FactAttribute
{
    public BrowserFactAttribute() =>
        Skip = Chromium.Executable is null ? "Needs Chromium on the PATH, or its path in CHROMIUM." : null;
}
