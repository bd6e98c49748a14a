using MixinRouting.Turns.Rules;
using static System.Runtime.InteropServices.CollectionsMarshal;

namespace MixinRouting.Turns.Layers;

/// <summary>The input's nodes under their own ids, followed by a copy for each state in which a rule binds a legal walk.</summary>
/// <param name="Graph">The legal steps between them. An arc's weight is its turn cost alone.</param>
/// <param name="InputNodes">By node, the input node that it stands for.</param>
/// <param name="InputArcs">By arc, the input arc that it stands for.</param>
internal sealed record CopyGraph(Graph<int> Graph, int[] InputNodes, int[] InputArcs)
{
    public static CopyGraph Of(Graph<int> input, TurnAutomaton automaton, CancellationToken cancellationToken)
    {
        LayerDraft.RequireRoom(input, automaton, automaton.Binds);
        List<int> inputNodes = [.. Enumerable.Range(0, input.NodeCount)];
        List<int> states = [.. new int[input.NodeCount]];
        var copies = new int[automaton.StateCount];
        List<int> tails = [], heads = [], costs = [], inputArcs = [];
        var outgoing = input.Outgoing;
        for (int node = 0; node < states.Count; node++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            foreach (var arc in outgoing[inputNodes[node]])
            {
                var (state, cost) = automaton.Step(states[node], arc.Id);
                if (state != RuleMatcher.Banned)
                {
                    tails.Add(node);
                    heads.Add(automaton.Binds(state) ? CopyFor(state, arc.Neighbor) : arc.Neighbor);
                    costs.Add(cost);
                    inputArcs.Add(arc.Id);
                }
            }
        }

        var graph = MixinRouting.Graph.FromArcs<int>(states.Count, AsSpan(tails), AsSpan(heads), AsSpan(costs));
        return new(graph, [.. inputNodes], [.. inputArcs]);

        int CopyFor(int state, int inputNode)
        {
            if (copies[state] == 0)
            {
                copies[state] = states.Count;
                states.Add(state);
                inputNodes.Add(inputNode);
            }

            return copies[state];
        }
    }
}
