using MixinRouting.Generators.Model;

namespace MixinRouting.Generators.Rules;

/// <summary>Finds all that is wrong with a search. The analyzer reports it, and the generator emits no loop for it.</summary>
internal static class SearchRules
{
    public static IReadOnlyList<Problem> Check(SearchModel search)
    {
        if (!search.Declaration.CanBeExtended)
        {
            return search.Problems;
        }

        var composition = search.Compose();
        List<Problem> problems = [.. search.Problems, .. composition.Problems];
        if (problems.Count > 0)
        {
            // With a mixin unread or misread, what the other rules find could be a mere consequence.
            return problems;
        }

        problems.AddRange(Unsupported(search, composition));
        problems.AddRange(MissingRequirements(composition).GroupBy(problem => problem.Arguments, (_, same) => same.First()));
        problems.AddRange(ClashRules.Find(composition).Select(clash => Remedies.Explain(clash, search)));
        problems.AddRange(Repeats(search));
        return problems;
    }

    private static IEnumerable<Problem> Unsupported(SearchModel search, Composition composition) =>
        from aspect in composition.With(Hooks.MeetingRule)
        where !search.Graph.HasIncomingArcs
        select new Problem(
            Descriptors.GraphDoesNotFit,
            aspect.Mixin.Position,
            [
                aspect.Description, "incoming arcs", search.Declaration.Type.Display, search.Graph.Type.Display,
                $"let the graph implement IReversibleGraph<{search.Graph.Weight}>, or search in one direction",
            ]);

    public static IEnumerable<Problem> MissingRequirements(Composition composition) =>
        from member in composition.Members
        from required in member.Requires
        where !composition.Members.Any(other => other.Kinds.Contains(required.Type.Code))
        let remedy = required.IsInterface ? "add an aspect that implements it" : $"add [Mixin<{required.Type.Display}>]"
        select new Problem(Descriptors.RequirementMissing, member.Mixin.Position, [member.Type.Display, required.Type.Display, remedy])
        {
            Suggestion = required.IsInterface ? null : required.Type.Code,
        };

    private static IEnumerable<Problem> Repeats(SearchModel search) =>
        from listed in search.Mixins
        group listed.Mixin by listed.Mixin.Type.Code into same
        from repeat in same.Skip(1)
        select new Problem(Descriptors.ListedTwice, repeat.Position, [repeat.Type.Display]) { Removable = [repeat.Position] };
}
