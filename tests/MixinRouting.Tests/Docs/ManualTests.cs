using System.Text.RegularExpressions;

namespace MixinRouting.Tests.Docs;

/// <summary>Keeps the manual true: its examples are test code, and its links lead somewhere.</summary>
public partial class ManualTests
{
    private static readonly string Root = SharedData.RepositoryRoot;

    public static TheoryData<string> Pages =>
    [
        .. Directory.GetFiles(Path.Combine(Root, "docs"), "*.md")
            .Concat(Directory.GetFiles(Root, "*.md"))
            .Append(Path.Combine(Root, "samples", "README.md"))
            .Select(page => Path.GetRelativePath(Root, page)),
    ];

    [Theory, MemberData(nameof(Pages))]
    public void Every_example_stands_in_a_test(string page)
    {
        var tests = Directory.GetDirectories(Path.Combine(Root, "tests"))
            .Select(project => Path.Combine(project, "Docs")).Where(Directory.Exists)
            .SelectMany(folder => Directory.GetFiles(folder, "*.cs"))
            .Select(file => WithoutLayout(File.ReadAllText(file)))
            .ToList();
        var untested = Example().Matches(File.ReadAllText(Path.Combine(Root, page)))
            .Select(example => example.Groups[1].Value)
            .Where(example => !tests.Exists(test => test.Contains(WithoutLayout(example), StringComparison.Ordinal)));
        Assert.Empty(untested);
    }

    [Theory, MemberData(nameof(Pages))]
    public void Every_link_leads_to_a_file_and_its_heading(string page)
    {
        string path = Path.Combine(Root, page);
        foreach (Match link in LocalLink().Matches(Example().Replace(File.ReadAllText(path), "")))
        {
            string target = link.Groups[1].Length == 0 ? path : Path.Combine(Path.GetDirectoryName(path), link.Groups[1].Value);
            Assert.True(Path.Exists(target), $"{page} links to {link.Groups[1]}, which does not exist.");
            if (link.Groups[2].Success)
            {
                var headings = File.ReadLines(target).Where(line => line.StartsWith('#'));
                Assert.Contains(link.Groups[2].Value, headings.Select(AnchorOf));
            }
        }
    }

    // A using directive must open its file, and the formatter does not allow comments to be lined up.
    private static string WithoutLayout(string code)
    {
        string withoutUsings = Regex.Replace(code, @"^\s*using [\w.]+;", "", RegexOptions.Multiline);
        return Regex.Replace(withoutUsings, @"\s+", " ").Trim();
    }

    private static string AnchorOf(string heading)
    {
        string title = heading.TrimStart('#').Trim().ToLowerInvariant();
        return Regex.Replace(title, @"[^\w\- ]", "").Replace(' ', '-');
    }

    [GeneratedRegex("```csharp\n(.*?)```", RegexOptions.Singleline)]
    private static partial Regex Example();

    [GeneratedRegex(@"\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)")]
    private static partial Regex LocalLink();
}
