using System.Runtime.InteropServices;

namespace MixinRouting.Turns.Rules;

/// <summary>
/// Schmid's path tree, which is a trie of the rules: those that begin alike share a branch. Rules over arcs and rules over nodes
/// each have a root. The tree's nodes are called positions, to tell them from the graph's.
/// </summary>
internal sealed class RuleTree
{
    /// <summary>The position of a walk that matches no rule. It has no children, bans or costs.</summary>
    public const int Nowhere = 0;

    public const int ArcRoot = 1;
    public const int NodeRoot = 2;

    // The values of Entry.OnlyArc where no only-turn passes, and where two only-turns disagree.
    private const int AnyArc = -1;
    private const int NoArc = -2;

    private readonly Dictionary<(int Parent, int Id), int> _children;

    /// <summary>An entry for each position. The first three are those of <see cref="Nowhere"/> and the two roots.</summary>
    private readonly List<Entry> _entries = [new(), new(), new()];

    public RuleTree(List<TurnRule> rules)
    {
        _children = new(capacity: rules.Sum(rule => rule.Ids.Length));

        // A floating-point sum depends on the order of its terms, and the order of the rules must not matter.
        bool sumsMayRound = rules.Exists(rule => rule.Cost.Brief == TurnCost.NotBrief);
        foreach (var rule in sumsMayRound ? [.. rules.OrderBy(rule => rule.Cost.AsDouble)] : rules)
        {
            Add(rule);
        }
    }

    /// <summary>The position after one more arc or node, which is <see cref="Nowhere"/> if no rule goes that way.</summary>
    public int Child(int position, int id) => HasChildren(position) ? _children.GetValueOrDefault((position, id)) : Nowhere;

    public bool HasChildren(int position) => At(position).HasChildren;

    /// <summary>Whether a walk that gets here has completed a forbidden path or walk.</summary>
    public bool IsForbidden(int position) => At(position).IsForbidden;

    /// <summary>Whether the only-turns that pass here let a walk go on by an arc.</summary>
    public bool MayLeave(int position, int arc) => At(position).OnlyArc == AnyArc || At(position).OnlyArc == arc;

    /// <summary>The sum of the turn costs whose rules end here.</summary>
    public TurnCost Cost(int position) => At(position).Cost;

    private ref Entry At(int position) => ref CollectionsMarshal.AsSpan(_entries)[position];

    private void Add(TurnRule rule)
    {
        int position = rule.Kind == TurnRuleKind.ForbiddenWalk ? NodeRoot : ArcRoot;
        for (int step = 0; step < rule.Ids.Length; step++)
        {
            // An only-turn binds a walk once that has taken the rule's first arc.
            if (rule.Kind == TurnRuleKind.OnlyPath && step > 0)
            {
                AllowOnly(position, rule.Ids[step]);
            }

            position = FindOrAddChild(position, rule.Ids[step]);
        }

        ref var end = ref At(position);
        end.IsForbidden |= rule.Kind is TurnRuleKind.ForbiddenPath or TurnRuleKind.ForbiddenWalk;
        end.Cost = end.Cost.Plus(rule.Cost);
    }

    private void AllowOnly(int position, int arc) => At(position).OnlyArc = MayLeave(position, arc) ? arc : NoArc;

    private int FindOrAddChild(int position, int id)
    {
        ref int child = ref CollectionsMarshal.GetValueRefOrAddDefault(_children, (position, id), out bool exists);
        if (!exists)
        {
            child = _entries.Count;
            _entries.Add(new());
            At(position).HasChildren = true;
        }

        return child;
    }

    private struct Entry()
    {
        public int OnlyArc = AnyArc;
        public TurnCost Cost;
        public bool IsForbidden;
        public bool HasChildren;
    }
}
