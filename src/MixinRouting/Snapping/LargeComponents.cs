using System.Numerics;
using MixinRouting.Turns.Rules;
using static System.Runtime.InteropServices.CollectionsMarshal;

namespace MixinRouting.Snapping;

/// <summary>Finds the nodes of the largest strongly connected component, and of all that have at least a given size.</summary>
internal static class LargeComponents
{
    public static IEnumerable<int> NodesIn<TWeight>(Graph<TWeight> graph, int minNodeCount)
        where TWeight : unmanaged, INumber<TWeight> =>
        Select(graph.NodeCount, StrongComponents.Of(graph), [.. Enumerable.Range(0, graph.NodeCount)], minNodeCount);

    /// <summary>
    /// Takes the components of the rules' states, of which each lies at one node. A route that starts at a node may do all that
    /// one passing through may, so legal routes join any two nodes that have a state in the same component.
    /// </summary>
    public static IEnumerable<int> NodesIn(TurnRules rules, int minNodeCount)
    {
        var (graph, automaton) = (rules.Graph, rules.Automaton);
        var outgoing = graph.Outgoing;
        var nodeOfState = new int[automaton.StateCount];
        List<int> tails = [], heads = [];
        for (int state = RuleMatcher.Start + 1; state < automaton.StateCount; state++)
        {
            nodeOfState[state] = graph.Heads[automaton.LastArc(state)];
            foreach (var arc in outgoing[nodeOfState[state]])
            {
                if (automaton.Step(state, arc.Id).State is not RuleMatcher.Banned and var next)
                {
                    tails.Add(state);
                    heads.Add(next);
                }
            }
        }

        var states = Graph.FromArcs(automaton.StateCount, AsSpan(tails), AsSpan(heads), new int[tails.Count]);
        return Select(graph.NodeCount, StrongComponents.Of(states), nodeOfState, minNodeCount);
    }

    private static IEnumerable<int> Select(int nodeCount, StrongComponents components, int[] nodeOfState, int minNodeCount)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(minNodeCount);

        // A component's size counts nodes, of which each may have several states in it.
        var memberships = new long[nodeOfState.Length];
        for (int state = 0; state < memberships.Length; state++)
        {
            memberships[state] = ((long)components.ComponentOf(state) << 32) | (uint)nodeOfState[state];
        }

        Array.Sort(memberships);
        var sizes = new int[components.Count];
        for (int i = 0; i < memberships.Length; i++)
        {
            sizes[memberships[i] >> 32] += i == 0 || memberships[i] != memberships[i - 1] ? 1 : 0;
        }

        int largest = Array.IndexOf(sizes, sizes.Max());
        var isChosen = new bool[nodeCount];
        foreach (long membership in memberships)
        {
            isChosen[(int)membership] |= membership >> 32 == largest || sizes[membership >> 32] >= minNodeCount;
        }

        bool choosesAll = minNodeCount == 1 || sizes[largest] == 1;
        return Enumerable.Range(0, nodeCount).Where(node => choosesAll || isChosen[node]);
    }
}
