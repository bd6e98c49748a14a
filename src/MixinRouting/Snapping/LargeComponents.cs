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
        int[] sizes = CountNodes(nodeCount, components, nodeOfState);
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
    private static int[] CountNodes(int nodeCount, StrongComponents components, int[] nodeOfState)
    {
        // The states of each component form a linked list, so that one component after the other can mark its nodes.
        const int None = -1;
        var firstStates = new int[components.Count];
        var nextStates = new int[nodeOfState.Length];
        Array.Fill(firstStates, None);
        for (int state = 0; state < nodeOfState.Length; state++)
        {
            ref int first = ref firstStates[components.ComponentOf(state)];
            nextStates[state] = first;
            first = state;
        }

        var sizes = new int[components.Count];
        var lastComponents = new int[nodeCount];
        Array.Fill(lastComponents, None);
        for (int component = 0; component < sizes.Length; component++)
        {
            for (int state = firstStates[component]; state != None; state = nextStates[state])
            {
                ref int lastComponent = ref lastComponents[nodeOfState[state]];
                sizes[component] += lastComponent == component ? 0 : 1;
                lastComponent = component;
            }
        }

        return sizes;
    }
}
