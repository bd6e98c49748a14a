using System.Text.RegularExpressions;
using MixinRouting.Generators.Model;

namespace MixinRouting.Generators.Tests.Matrix;

/// <summary>The tables of docs/compatibility.md come from the rules. MIXINROUTING_UPDATE_DOCS=1 rewrites them.</summary>
public class CompatibilityPageTests
{
    [Fact]
    public void The_tables_are_current()
    {
        string path = Manual.PathOf("compatibility.md"), page = File.ReadAllText(path);
        string withPairs = WithTable(page, "| Aspect | Refused beside |", PairRows());
        string current = WithTable(withPairs, "| Hook | Effects | Assumptions | At most one |", HookRows());
        if (Environment.GetEnvironmentVariable("MIXINROUTING_UPDATE_DOCS") == "1")
        {
            File.WriteAllText(path, page = current);
        }

        Assert.Equal(current, page);
    }

    private static string WithTable(string page, string header, IEnumerable<string> rows)
    {
        Assert.Contains(header, page);
        string rule = Regex.Replace(header, "[^|]+", " --- ");
        return Regex.Replace(
            page, Regex.Escape(header) + @"\n(\|.*\n)*", _ =>
                string.Concat(rows.Prepend(rule).Prepend(header).Select(row => row + "\n")));
    }

    private static IEnumerable<string> PairRows()
    {
        var pairs = Catalog.All.SelectMany(
            entry => Catalog.All.Where(other => other != entry), (entry, other) => (Entry: entry, Other: other))
            .ToList();
        var problems = Compositions.ProblemsOf([.. pairs.Select(pair => new[] { pair.Entry.Forms[0], pair.Other.Forms[0] })]);
        return
            from verdict in pairs.Zip(problems)
            group verdict by verdict.First.Entry into row
            let rules =
                from verdict in row
                from problem in verdict.Second
                group verdict.First.Other.Label by problem.Descriptor.Id into rule
                orderby rule.Key
                select $"**{rule.Key}** {string.Join(", ", rule)}"
            select $"| {row.Key.Label} | {string.Join("<br>", rules.DefaultIfEmpty("nothing"))} |";
    }

    private static IEnumerable<string> HookRows()
    {
        static string Cell(Enum flags) => flags.ToString() == "None" ? "" : Regex.Replace(flags.ToString(), @"\w+", "`$0`");

        return
            from hook in HookInfo.All
            where hook.Effects != 0 || hook.Assumes != 0 || hook.IsUnique
            let alone = hook.BackwardForm == Hooks.None
                ? ""
                : $", and `ForwardOnly` without `{HookInfo.Of(hook.BackwardForm).InterfaceName}`"
            let atMostOne = hook.IsUnique ? "yes" : ""
            select $"| `{hook.InterfaceName}` | {Cell(hook.Effects)}{alone} | {Cell(hook.Assumes)} | {atMostOne} |";
    }
}
