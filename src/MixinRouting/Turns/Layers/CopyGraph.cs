using MixinRouting.Turns.Rules;
using static System.Runtime.InteropServices.CollectionsMarshal;

namespace MixinRouting.Turns.Layers;

/// <summary>
/// The first step of node splitting. It has the input's nodes under their own ids, the originals. After them comes a copy of a
/// node for each state of the <see cref="TurnAutomaton"/> that binds and that a legal walk can reach.
/// </summary>
/// <param name="Graph">The legal steps between originals and copies. An arc's weight is its brief turn cost alone.</param>
/// <param name="InputNodes">For each node, the input node that it stands for.</param>
/// <param name="InputArcs">For each arc, the input arc that it stands for.</param>
/// <param name="ExactCostIds">For each arc whose cost is not brief, a negative number that only equal costs share.</param>
internal sealed record CopyGraph(Graph<int> Graph, int[] InputNodes, int[] InputArcs, Dictionary<int, int> ExactCostIds)
{
    /// <summary>Marks a state that has no copy yet. No copy has this id, since the originals come first.</summary>
    private const int NoCopy = 0;

    public static CopyGraph Of(Graph<int> input, TurnAutomaton automaton, CancellationToken cancellationToken)
    {
        LayerDraft.RequireRoom(input, automaton, automaton.Binds);
        List<int> inputNodes = [.. Enumerable.Range(0, input.NodeCount)];
        List<int> states = [.. Enumerable.Repeat(RuleMatcher.Start, input.NodeCount)];
        var copyOfState = new int[automaton.StateCount];
        List<int> tails = [];
        List<int> heads = [];
        List<int> costs = [];
        List<int> inputArcs = [];
        Dictionary<int, int> exactCostIds = [];
        Dictionary<TurnCost, int>? idsByCost = null;
        var outgoing = input.Outgoing;

        // New copies are appended to the lists of nodes, so the loop comes to them as well.
        for (int node = 0; node < states.Count; node++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            foreach (var arc in outgoing[inputNodes[node]])
            {
                var (state, cost) = automaton.Step(states[node], arc.Id);
                if (state != RuleMatcher.Banned)
                {
                    tails.Add(node);
                    heads.Add(automaton.Binds(state) ? FindOrAddCopy(state, arc.Neighbor) : arc.Neighbor);
                    costs.Add(cost);
                    inputArcs.Add(arc.Id);
                    if (cost == TurnCost.NotBrief)
                    {
                        exactCostIds.Add(costs.Count - 1, IdOf(automaton.ExactCost(states[node], arc.Id)));
                    }
                }
            }
        }

        var graph = MixinRouting.Graph.FromArcs<int>(states.Count, AsSpan(tails), AsSpan(heads), AsSpan(costs));
        return new(graph, [.. inputNodes], [.. inputArcs], exactCostIds);

        int IdOf(TurnCost cost)
        {
            idsByCost ??= [];
            idsByCost.TryAdd(cost, ~idsByCost.Count);
            return idsByCost[cost];
        }

        int FindOrAddCopy(int state, int inputNode)
        {
            if (copyOfState[state] == NoCopy)
            {
                copyOfState[state] = states.Count;
                states.Add(state);
                inputNodes.Add(inputNode);
            }

            return copyOfState[state];
        }
    }
}
