using System.Runtime.InteropServices;

namespace MixinRouting.Turns.Rules;

/// <summary>
/// Schmid's path tree: rules that begin alike share a branch. Rules over arcs and rules over nodes each have a root.
/// </summary>
internal sealed class RuleTree
{
    /// <summary>The position of a walk that matches no rule. It has no children and says nothing.</summary>
    public const int Nowhere = 0;

    public const int ArcRoot = 1;
    public const int NodeRoot = 2;

    private const int AnyArc = -1;
    private const int NoArc = -2;

    private readonly Dictionary<(int Parent, int Id), int> _children;
    private readonly List<Entry> _entries = [new(), new(), new()];

    public RuleTree(List<TurnRule> rules)
    {
        _children = new(rules.Sum(rule => rule.Ids.Length));
        foreach (var (kind, ids, cost) in rules)
        {
            int position = kind == TurnRuleKind.ForbiddenWalk ? NodeRoot : ArcRoot;
            for (int step = 0; step < ids.Length; step++)
            {
                if (kind == TurnRuleKind.OnlyPath && step > 0)
                {
                    ref int onlyArc = ref At(position).OnlyArc;
                    onlyArc = onlyArc == AnyArc || onlyArc == ids[step] ? ids[step] : NoArc;
                }

                position = AddChild(position, ids[step]);
            }

            At(position).IsForbidden |= kind is TurnRuleKind.ForbiddenPath or TurnRuleKind.ForbiddenWalk;
            At(position).Cost = Distances.Add(At(position).Cost, cost);
        }
    }

    public int Child(int position, int id) => HasChildren(position) ? _children.GetValueOrDefault((position, id)) : Nowhere;

    public bool HasChildren(int position) => At(position).HasChildren;

    /// <summary>Whether a walk that gets here has completed a forbidden one.</summary>
    public bool IsForbidden(int position) => At(position).IsForbidden;

    /// <summary>Whether the only-turns that pass here let a walk go on by an arc.</summary>
    public bool MayLeave(int position, int arc) => At(position).OnlyArc == AnyArc || At(position).OnlyArc == arc;

    public int Cost(int position) => At(position).Cost;

    private ref Entry At(int position) => ref CollectionsMarshal.AsSpan(_entries)[position];

    private int AddChild(int position, int id)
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
        public int Cost;
        public bool IsForbidden;
        public bool HasChildren;
    }
}
