using System.IO.Hashing;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace MixinRouting.Turns.Rules;

/// <summary>The state after an arc, which may be <see cref="RuleMatcher.Banned"/>, and the cost of turning into the arc.</summary>
internal readonly record struct Transition(int State, int Cost);

/// <summary>
/// An automaton that follows a walk and matches all rules at once, in the manner of Aho and Corasick. A state stands for the
/// longest end of the walk that begins a rule, and falls back on the state of the next shorter end, so no overlap is missed.
/// State 0 is the start. State a + 1 is a walk of which only the last arc, a, matters. Longer ends follow.
/// </summary>
internal sealed class RuleMatcher
{
    public const int Start = 0;
    public const int Banned = -1;

    private const int NoRow = -1;

    /// <summary>By arc: the state after it as a walk's first arc, and its position among the arcs that leave its tail.</summary>
    private readonly (int State, int Slot)[] _arcs;

    /// <summary>By state: the last arc, and where its transitions begin if it is inside a rule.</summary>
    private readonly List<(int LastArc, int Row)> _states;

    private readonly List<Transition> _transitions = [];

    public RuleMatcher(Graph<int> graph, List<TurnRule> rules)
    {
        var tree = new RuleTree(rules);
        var pending = new Queue<(int State, Match Match)>();
        _arcs = new (int, int)[graph.ArcCount];
        _states = new(graph.ArcCount + 1) { (-1, NoRow) };
        var degrees = new int[graph.NodeCount];
        for (int arc = 0; arc < graph.ArcCount; arc++)
        {
            int byArcs = tree.Child(RuleTree.ArcRoot, arc);
            int byNodes = tree.Child(tree.Child(RuleTree.NodeRoot, graph.Tails[arc]), graph.Heads[arc]);
            bool isClosed = tree.IsForbidden(byArcs) || tree.IsForbidden(byNodes);
            _arcs[arc] = (isClosed ? Banned : arc + 1, degrees[graph.Tails[arc]]++);
            _states.Add((arc, NoRow));
            if (!isClosed && (tree.HasChildren(byArcs) || tree.HasChildren(byNodes)))
            {
                pending.Enqueue((arc + 1, new(byArcs, byNodes, Start)));
            }
        }

        AddRows(graph, tree, pending);
    }

    public int StateCount => _states.Count;

    /// <summary>The arc by which a walk gets into a state other than the start.</summary>
    public int LastArc(int state) => _states[state].LastArc;

    public bool IsInsideRule(int state) => _states[state].Row != NoRow;

    /// <summary>Goes on by an arc that starts where the walk ends.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Transition Step(int state, int arc)
    {
        int row = _states[state].Row;
        return row == NoRow ? new(_arcs[arc].State, 0) : _transitions[row + _arcs[arc].Slot];
    }

    /// <summary>States are numbered as the graph leads to them, so the tables do not depend on the order of the rules.</summary>
    public void AppendTo(XxHash3 hash)
    {
        foreach (var (state, slot) in _arcs)
        {
            hash.Append(MemoryMarshal.AsBytes([state, slot]));
        }

        foreach (var (lastArc, row) in _states)
        {
            hash.Append(MemoryMarshal.AsBytes([lastArc, row]));
        }

        foreach (var (state, cost) in _transitions)
        {
            hash.Append(MemoryMarshal.AsBytes([state, cost]));
        }
    }

    /// <summary>Works breadth first, so that a state's fallback has its row before the state needs it.</summary>
    private void AddRows(Graph<int> graph, RuleTree tree, Queue<(int State, Match Match)> pending)
    {
        var statesByNodes = new Dictionary<Match, int>();
        while (pending.TryDequeue(out var current))
        {
            int lastArc = LastArc(current.State);
            _states[current.State] = (lastArc, _transitions.Count);
            foreach (var arc in graph.Outgoing[graph.Heads[lastArc]])
            {
                _transitions.Add(Follow(current.Match, arc.Id, arc.Neighbor));
            }
        }

        Transition Follow(Match match, int arc, int head)
        {
            var (fallback, cost) = Step(match.Fallback, arc);
            var (byArcs, byNodes) = (tree.Child(match.ByArcs, arc), tree.Child(match.ByNodes, head));
            if (fallback == Banned || !tree.MayLeave(match.ByArcs, arc) || tree.IsForbidden(byArcs) || tree.IsForbidden(byNodes))
            {
                return new(Banned, 0);
            }

            var next = new Match(Unfinished(byArcs), Unfinished(byNodes), fallback);
            return new(StateOf(next, arc), Distances.Add(cost, tree.Cost(byArcs)));
        }

        int Unfinished(int position) => tree.HasChildren(position) ? position : RuleTree.Nowhere;

        int StateOf(Match match, int lastArc)
        {
            if (match is { ByArcs: RuleTree.Nowhere, ByNodes: RuleTree.Nowhere })
            {
                return match.Fallback;
            }

            // Walks over the same nodes share a state. Otherwise each pair of parallel arcs would double their number.
            if (match.ByArcs == RuleTree.Nowhere && !statesByNodes.TryAdd(match, _states.Count))
            {
                return statesByNodes[match];
            }

            pending.Enqueue((_states.Count, match));
            _states.Add((lastArc, NoRow));
            return _states.Count - 1;
        }
    }

    /// <summary>Where one end of a walk stands under both roots of the tree, and the state of the shorter ends.</summary>
    private readonly record struct Match(int ByArcs, int ByNodes, int Fallback);
}
