using System.Numerics;
using MixinRouting.Turns.Rules;
using static System.Runtime.InteropServices.CollectionsMarshal;

namespace MixinRouting.Snapping;

/// <summary>Finds the nodes of the largest strongly connected component, and of all that have at least a given size.</summary>
internal static class LargeComponents
{
    /// <summary>Without turn rules, each node is its own single state.</summary>
    public static IEnumerable<int> NodesIn<TWeight>(Graph<TWeight> graph, int minNodeCount)
        where TWeight : unmanaged, INumber<TWeight>
    {
        int[] nodeOfState = [.. Enumerable.Range(0, graph.NodeCount)];
        return Choose(graph.NodeCount, StrongComponents.Of(graph), nodeOfState, minNodeCount);
    }

    /// <summary>
    /// Under turn rules, the components are those of the states of the rules' automaton. Each state lies at one node. A route
    /// that starts at a node may go on in any way that a route passing through may, so legal routes join any two nodes that have
    /// a state in the same component.
    /// </summary>
    public static IEnumerable<int> NodesIn(TurnRules rules, int minNodeCount)
    {
        var graph = rules.Arcs;
        var automaton = rules.Automaton;
        var outgoing = graph.Outgoing;
        var nodeOfState = new int[automaton.StateCount];
        List<int> tails = [];
        List<int> heads = [];
        for (int state = RuleMatcher.Start + 1; state < automaton.StateCount; state++)
        {
            nodeOfState[state] = graph.Heads[automaton.LastArc(state)];
            foreach (var arc in outgoing[nodeOfState[state]])
            {
                int next = automaton.Step(state, arc.Id).State;
                if (next != RuleMatcher.Banned)
                {
                    tails.Add(state);
                    heads.Add(next);
                }
            }
        }

        var stateGraph = Graph.FromArcs(automaton.StateCount, AsSpan(tails), AsSpan(heads), new int[tails.Count]);
        return Choose(graph.NodeCount, StrongComponents.Of(stateGraph), nodeOfState, minNodeCount);
    }

    private static IEnumerable<int> Choose(int nodeCount, StrongComponents components, int[] nodeOfState, int minNodeCount)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(minNodeCount);
        int[] sizes = CountNodes(components, nodeOfState);
        int largest = Array.IndexOf(sizes, sizes.Max());

        // Every node reaches itself, even one without a state. And if no two nodes reach each other, none is better than another.
        var allNodes = Enumerable.Range(0, nodeCount);
        if (minNodeCount == 1 || sizes[largest] == 1)
        {
            return allNodes;
        }

        var isChosen = new bool[nodeCount];
        for (int state = 0; state < nodeOfState.Length; state++)
        {
            int component = components.ComponentOf(state);
            isChosen[nodeOfState[state]] |= component == largest || sizes[component] >= minNodeCount;
        }

        return allNodes.Where(node => isChosen[node]);
    }

    /// <summary>For each component, the number of its nodes. A node counts once, however many of its states are in it.</summary>
    private static int[] CountNodes(StrongComponents components, int[] nodeOfState)
    {
        // Each pair of a component and a node is packed into one number, so that sorting brings the repeats together.
        var pairs = new long[nodeOfState.Length];
        for (int state = 0; state < pairs.Length; state++)
        {
            pairs[state] = ((long)components.ComponentOf(state) << 32) | (uint)nodeOfState[state];
        }

        Array.Sort(pairs);
        var sizes = new int[components.Count];
        for (int i = 0; i < pairs.Length; i++)
        {
            bool isRepeat = i > 0 && pairs[i] == pairs[i - 1];
            if (!isRepeat)
            {
                int component = (int)(pairs[i] >> 32);
                sizes[component]++;
            }
        }

        return sizes;
    }
}
