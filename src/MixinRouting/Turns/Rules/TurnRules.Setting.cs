namespace MixinRouting;

public sealed partial class TurnRules : IBindingSetting
{
    string? IBindingSetting.ObjectionToIgnoring(object graph, IReadOnlyList<IIndex> indexes)
    {
        bool concernsGraph = graph is Graph stored && HasSameArcsAs(stored);
        if (IsEmpty || !concernsGraph)
        {
            return null;
        }

        // A dynamic method takes its rules in the search's constructor, so its routes do not depend on the settings.
        bool hasDynamicMethod = indexes.OfType<RuledGraph>().Any();
        if (hasDynamicMethod)
        {
            return null;
        }

        return "The settings hold turn rules that nothing reads, so routes would ignore them. "
            + "Add [Mixin<TurnRestrictions<NodeSplitting>>] to a search, and pass the rules to its Prepare.";
    }
}
