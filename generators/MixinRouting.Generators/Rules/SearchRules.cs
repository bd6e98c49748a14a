using MixinRouting.Generators.Model;

namespace MixinRouting.Generators.Rules;

/// <summary>Finds the problems of a search. The analyzer reports them, and the generator emits no loop after an error.</summary>
internal static class SearchRules
{
    public static IReadOnlyList<Problem> Check(SearchModel search)
    {
        if (!search.Declaration.CanBeExtended)
        {
            return search.Problems;
        }

        var composition = search.Compose();
        List<Problem> problems = [.. search.Problems, .. composition.Problems.Select(each => Remedies.Explain(each, search))];
        if (problems.Count > 0)
        {
            // While the declaration or a mixin is faulty, the other rules could report mere consequences of that fault.
            return problems;
        }

        problems.AddRange(MissingIncomingArcs(search, composition));
        problems.AddRange(MissingRequirements(composition).FirstOfEach(problem => problem.Arguments));
        problems.AddRange(ClashRules.Find(composition).Select(clash => Remedies.Explain(clash, search)));
        problems.AddRange(Repeats(search));
        return problems;
    }

    public static IEnumerable<Problem> MissingRequirements(Composition composition) =>
        from member in composition.Members
        from required in member.Requires
        where !composition.Members.Any(other => other.Kinds.Contains(required.Type.Code))
        select MissingRequirement(member, required);

    private static Problem MissingRequirement(MemberModel member, Relation required)
    {
        string name = required.Type.Display;
        string remedy = required.IsInterface ? "add an aspect that implements it" : $"add [Mixin<{name}>]";
        return new(Descriptors.RequirementMissing, member.Mixin.Position, [member.Type.Display, name, remedy])
        {
            Suggestion = required.IsInterface ? null : required.Type.Code,
        };
    }

    /// <summary>A bidirectional search follows arcs backward, which a graph type of the user's may not support.</summary>
    private static IEnumerable<Problem> MissingIncomingArcs(SearchModel search, Composition composition) =>
        from aspect in composition.With(Hooks.MeetingRule)
        where !search.Graph.HasIncomingArcs
        let remedy = $"let the graph implement IReversibleGraph<{search.Graph.Weight}>, or search in one direction"
        select new Problem(
            Descriptors.GraphDoesNotFit,
            aspect.Mixin.Position,
            [aspect.Description, "incoming arcs", search.Declaration.Type.Display, search.Graph.Type.Display, remedy]);

    private static IEnumerable<Problem> Repeats(SearchModel search) =>
        from listed in search.Mixins
        group listed.Mixin by listed.Mixin.Type.Code into same
        from repeat in same.Skip(1)
        select new Problem(Descriptors.ListedTwice, repeat.Position, [repeat.Type.Display]) { Removable = [repeat.Position] };
}
