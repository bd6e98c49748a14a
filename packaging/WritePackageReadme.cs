using System.IO;
using System.Text.RegularExpressions;
using Microsoft.Build.Framework;
using Microsoft.Build.Utilities;

/// <summary>
/// Rewrites the README for a package page, which resolves no relative link and shows pictures from a few hosts only.
/// MSBuild compiles this file when it packs.
/// </summary>
public sealed class WritePackageReadme : Task
{
    private const string WhereTheFilesAre =
        "\nThe files that this page names are in the package. NuGet unpacks it under `~/.nuget/packages`, "
        + "and any zip tool opens it.\n";

    // Code is matched too, so that brackets in it are not taken for a link.
    private static readonly Regex CodeOrRelativeLink = new Regex(
        @"(?<code>```[\s\S]*?```|`[^`\n]*`)|(?<picture>!)?\[(?<text>[^\[\]]*)\]\((?!https?:)(?<file>[^)#]*)(?<anchor>#[^)]*)?\)");

    // An address with a user name or a query does not match, because either may hold a password.
    private static readonly Regex WebAddress = new Regex(@"^https://(?<host>[\w.-]+)/(?<project>[\w./~-]+?)(\.git)?/?$");

    [Required]
    public string Source { get; set; }

    [Required]
    public string Destination { get; set; }

    /// <summary>The public address of the repository, or nothing.</summary>
    public string RepositoryUrl { get; set; }

    /// <summary>The commit that is packed. A copy without history has none.</summary>
    public string Commit { get; set; }

    public override bool Execute()
    {
        Match address = WebAddress.Match(RepositoryUrl ?? "");
        if (!string.IsNullOrEmpty(RepositoryUrl) && !address.Success)
        {
            Log.LogError(
                "RepositoryUrl is published in the package, so it must be a public address of the form "
                + "https://host/owner/name, without a user name. Give that address, or leave the property out.");
            return false;
        }

        string readme = File.ReadAllText(Source);
        string page = Rewrite(readme, address.Groups["host"].Value, address.Groups["project"].Value);
        Directory.CreateDirectory(Path.GetDirectoryName(Destination));
        File.WriteAllText(Destination, page);
        return true;
    }

    private string Rewrite(string readme, string host, string project)
    {
        string commit = string.IsNullOrEmpty(Commit) ? "HEAD" : Commit;

        // These two hosts are on nuget.org's list for pictures, and the addresses of their files are known.
        switch (host.ToLowerInvariant())
        {
            case "github.com":
                return WithAbsoluteLinks(
                    readme,
                    pages: $"https://github.com/{project}/blob/{commit}/",
                    pictures: $"https://raw.githubusercontent.com/{project}/{commit}/");
            case "gitlab.com":
                return WithAbsoluteLinks(
                    readme,
                    pages: $"https://gitlab.com/{project}/-/blob/{commit}/",
                    pictures: $"https://gitlab.com/{project}/-/raw/{commit}/");
            default:
                return WithFileNames(readme) + WhereTheFilesAre;
        }
    }

    private static string WithAbsoluteLinks(string readme, string pages, string pictures) => ReplaceLinks(readme, link =>
    {
        string text = link.Groups["text"].Value;
        string file = FileOf(link);
        string anchor = link.Groups["anchor"].Value;
        return link.Groups["picture"].Success ? $"![{text}]({pictures}{file})" : $"[{text}]({pages}{file}{anchor})";
    });

    private static string WithFileNames(string readme) => ReplaceLinks(readme, link =>
    {
        string text = link.Groups["text"].Value;
        string file = FileOf(link);
        return link.Groups["picture"].Success ? $"{text}: see `{file}`." : $"{text} (`{file}`)";
    });

    private static string ReplaceLinks(string readme, MatchEvaluator replace) =>
        CodeOrRelativeLink.Replace(readme, match => match.Groups["code"].Success ? match.Value : replace(match));

    private static string FileOf(Match link) => link.Groups["file"].Length > 0 ? link.Groups["file"].Value : "README.md";
}
